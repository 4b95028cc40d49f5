import { join } from 'node:path';
import type { Board } from '@yurtle-kanban/board';
import { RUNS_FOLDER, type RunsOf } from '@yurtle-kanban/hdd';
import type { ConfigCache } from '@yurtle-kanban/hdd/read';
import type { BoardStore } from '@yurtle-kanban/store';
import { Table } from '@yurtle-kanban/store/cache';
import type { FieldValue } from '@yurtle-kanban/yurtle/text';

/** Runs are not part of a scan, so their files are read for each call. Only the parsing of their YAML is cached. */
export async function withRuns<Answer>(
  store: BoardStore,
  { snapshot }: Board,
  view: (runsOf: RunsOf) => Answer,
): Promise<Answer> {
  if (snapshot.list(RUNS_FOLDER).length === 0) return view(() => []);
  const { runReader } = await import('@yurtle-kanban/hdd/read');
  const table = new Table<Record<string, FieldValue>>(join(store.project.cacheFolder, 'runs'));
  const used: string[] = [];
  const cache: ConfigCache = {
    get(text) {
      used.push(text);
      return table.get(text);
    },
    set: (text, config) => table.set(text, config),
  };
  const answer = view(runReader(snapshot, (message) => store.warn(message), cache));
  table.save(() => used);
  return answer;
}
