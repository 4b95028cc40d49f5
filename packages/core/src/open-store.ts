import { BoardStore, type OpenOptions, type Project } from '@yurtle-kanban/store';

/** A store, with the things that it needs from the packages beside and below it. */
export function openStore(project: Project, options: OpenOptions): BoardStore {
  const store: BoardStore = new BoardStore(project, options, {
    ask: async (...question) => (await import('./graph/ask.ts')).askAboutItem(store, ...question),
  });
  return store;
}
