// What the plugin host is given of the catalogue.
import { type Config, KanbanError } from '@yurtle-kanban/board';
import { checkInput } from '@yurtle-kanban/board/catalogue';
import { defineWrite } from '@yurtle-kanban/board/operations';
import type { Core, CoreEntry } from '@yurtle-kanban/plugins/host';
import type { BoardStore } from '@yurtle-kanban/store';
import { isWrite, type RunOptions, type Settings } from '../catalogue/entry.ts';
import { type EntryName, loadEntry } from '../catalogue/names.ts';
import { runEntry, runWrite } from '../catalogue/run.ts';
import { requirePlannable } from '../entries/apply.ts';
import { fetchWith } from '../network/fetch.ts';
import { SURROUNDINGS } from './surroundings.ts';

export function coreOf(store: BoardStore): Core {
  return {
    ...SURROUNDINGS,
    store,
    fetch: fetchWith(store.env),
    secret: async (name, board) =>
      (await (await import('@yurtle-kanban/secrets')).readSecrets(store, [name], board))[name] as string,
    entry: (name, config) => entryFor(store, name, config),
    async land(name, plan, options, isShared) {
      const recording = isShared ? ('shared' as const) : undefined;
      const write = defineWrite({ description: name, params: {}, neverWaits: true, recording, plan });
      return (await runWrite({ store, options }, name as EntryName, write, {})).answer as never;
    },
  };
}

async function entryFor(store: BoardStore, name: string, config: Config | undefined): Promise<CoreEntry> {
  const settings: Settings = { getConfig: async () => config ?? store.config() };
  const entry = await loadEntry(name, settings);
  const beyond = new KanbanError('refused', `A plugin cannot run ${name}, which reaches beyond the board`);
  const isImport = name.startsWith('import.');
  if ((entry.effect === 'admin' && name !== 'sync' && !isImport) || /^(secret|share)\./.test(name)) throw beyond;
  // An import that is given bytes reads no file.
  const refuseFiles = (given: { from?: unknown }): void => {
    if (isImport && !(given.from instanceof Uint8Array)) throw beyond;
  };
  return {
    onlyReads: entry.effect === 'read',
    async run(given, options: RunOptions, board) {
      await options.mayRun?.(name, given);
      refuseFiles(given);
      if (!board) return (await runEntry(store, name as EntryName, given, options)).json();
      if (!('answer' in entry))
        throw new KanbanError('refused', `${name} is about this clone, so only a task can run it`);
      const input = checkInput(entry.params, given);
      const answer = await entry.answer({ store, options, board }, input);
      return entry.json ? entry.json(answer, board, input) : answer;
    },
    async plan(context, given, options: RunOptions) {
      await options.mayRun?.(name, given);
      refuseFiles(given);
      const write = (name === 'apply' || isImport) && isWrite(entry) ? entry : requirePlannable(name, entry);
      const input = checkInput(write.params, given);
      const call = { store, options, entryNamed: (other: string) => loadEntry(other, settings) };
      return ('bind' in write ? await write.bind(call, input) : write.plan)(context, input);
    },
  };
}
