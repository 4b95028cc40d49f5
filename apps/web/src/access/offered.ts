import { allows } from '@yurtle-kanban/access/authorise';
import type { Config } from '@yurtle-kanban/board';
import { type Entry, type EntryName, loadEntries } from '@yurtle-kanban/core/catalogue';
import type { Context } from 'hono';
import type { KeyJson } from '../contract.ts';

/** The entries that a request's key may run, and the settings that it may know. */
export async function catalogueFor(c: Context): Promise<{ entries: [EntryName, Entry][]; config: Config }> {
  const { caller, service } = c.var;
  const config = caller ? await service.getConfig() : (await service.run('config.show', {})).answer;
  const entries = (await loadEntries('http', { getConfig: async () => config })).filter(
    ([name, entry]) => !caller || allows(caller, name, entry),
  );
  return { entries, config };
}

export async function keyJson(c: Context): Promise<KeyJson | null> {
  const { caller } = c.var;
  return caller ? { ...caller, may_run: (await catalogueFor(c)).entries.map(([name]) => name) } : null;
}
