import { refuseIfOff, unknownChoice } from '@yurtle-kanban/board';
import { splitName } from '@yurtle-kanban/plugins/survey';
import type { Entry, Settings } from '../catalogue/entry.ts';
import { entryOf, shippedCommands } from './entries.ts';
import { SHIPPED } from './shipped.ts';

export async function pluginEntry(
  name: string,
  settings: Settings | undefined,
  ours: readonly string[],
): Promise<Entry> {
  const shipped = await shippedCommands(splitName(name)[0]);
  const config = shipped.length > 0 ? undefined : await settings?.getConfig();
  const commands = [...shipped, ...(config?.additions?.commands ?? [])];
  const command = commands.find((each) => each.name === name);
  if (command) return entryOf(command);
  if (config) refuseIfOff(config, splitName(name)[0]);
  const known = [...ours, ...commands.map((each) => each.name)];
  throw unknownChoice('operation', name, known, 'not_found');
}

export async function pluginEntries(settings: Settings | undefined, word?: string): Promise<[string, Entry][]> {
  const shipped = await Promise.all((word === undefined ? Object.keys(SHIPPED) : [word]).map(shippedCommands));
  const added = (await settings?.getConfig())?.additions?.commands ?? [];
  const commands = new Map([...shipped.flat(), ...added].map((command) => [command.name, command]));
  const wanted = [...commands.values()].filter(({ name }) => word === undefined || splitName(name)[0] === word);
  return Promise.all(wanted.map(async (each): Promise<[string, Entry]> => [each.name, await entryOf(each)]));
}
