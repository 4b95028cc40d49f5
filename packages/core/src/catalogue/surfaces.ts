import { KanbanError } from '@yurtle-kanban/board';
import { camelCase, type Surface } from '@yurtle-kanban/board/catalogue';
import type { Entry, Settings } from './entry.ts';
import { ENTRY_NAMES, type EntryName, loadEntry, loadPluginEntries } from './names.ts';

export const SURFACE_NAMES: Record<Surface, string> = {
  cli: 'on the command line',
  mcp: 'over MCP',
  http: 'over HTTP',
};

/** Every entry, or those that one surface offers. */
export async function loadEntries(surface?: Surface, settings?: Settings): Promise<[EntryName, Entry][]> {
  const entries = await Promise.all(
    ENTRY_NAMES.map(async (name): Promise<[EntryName, Entry]> => [name, await loadEntry(name)]),
  );
  return [...entries, ...(await loadPluginEntries(settings))].filter(
    ([, { withheld }]) => !(surface && withheld?.[surface]),
  );
}

/** The entry that a client names, if its surface offers it. */
export async function loadOffered(surface: Surface, given: string, settings?: Settings): Promise<[EntryName, Entry]> {
  const name = given.trim().replaceAll(' ', '.') as EntryName;
  const entry = await loadEntry(name, settings);
  refuse(surface, name, entry.withheld?.[surface]);
  return [name, entry];
}

export function refuseWithheld(surface: Surface, { params }: Entry, input: object): void {
  for (const key of Object.keys(input)) refuse(surface, key, params[camelCase(key)]?.withheld?.[surface]);
}

function refuse(surface: Surface, name: string, reason: string | undefined): void {
  if (reason)
    throw new KanbanError('invalid_input', `${name} is not offered ${SURFACE_NAMES[surface]}`, { hint: `${reason}.` });
}

/** For `mayRun`: what a surface withholds stays out of reach inside a plan too. */
export function offeredOnly(surface: Surface, settings?: Settings): (name: string, input: object) => Promise<void> {
  return async (name, input) => refuseWithheld(surface, (await loadOffered(surface, name, settings))[1], input);
}
