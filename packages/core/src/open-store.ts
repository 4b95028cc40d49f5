import { isPluginPart } from '@yurtle-kanban/board';
import type { Operation } from '@yurtle-kanban/board/operations';
import { BoardStore, findProject, type OpenOptions, type Project } from '@yurtle-kanban/store';
import { syncInBackground } from './background-sync.ts';
import { operationNamed } from './catalogue/run.ts';
import { wire } from './plugins/wiring.ts';

/** A store, with the things that it needs from the packages beside and below it. */
export function openStore(project: Project, options: OpenOptions): BoardStore {
  const store: BoardStore = new BoardStore(project, options, {
    ask: async (board, check, id) =>
      isPluginPart(check)
        ? (await import('./plugins/checks.ts')).passesCheck(store, board, check, id)
        : (await import('./graph/ask.ts')).askAboutItem(store, board, check, id),
    async operationFor(name, input) {
      return operationNamed(store, name, input) as Promise<Operation<unknown, unknown>>;
    },
    withPlugins: async (config) => (await import('./plugins/survey.ts')).withPlugins(store, config),
    syncInBackground: () => syncInBackground(store),
  });
  wire(store, {
    surroundings: async () => (await import('./plugins/surroundings.ts')).SURROUNDINGS,
    core: async () => (await import('./plugins/core.ts')).coreOf(store),
  });
  return store;
}

/** For `init`: the project whose board holds the folder, else the folder. A branch's name asks for a board of the folder's own. */
export async function openStoreToSetUp(
  folder: string,
  options: OpenOptions,
  branch: string | undefined,
): Promise<BoardStore> {
  const env = options.env ?? process.env;
  if (branch !== undefined) return openStore(findProject(folder, env, 'this folder alone'), options);
  const [near, top] = [findProject(folder, env, 'folder'), findProject(folder, env)];
  const around = openStore(top, options);
  return near.root === top.root || (await around.config()).sync.ownBranch ? around : openStore(near, options);
}
