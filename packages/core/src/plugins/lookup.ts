import { unknownChoice } from '@yurtle-kanban/board';
import { refusalOf, splitName } from '@yurtle-kanban/plugins/survey';
import { CATALOGUE } from '../catalogue/entries.ts';
import type { Entry } from '../catalogue/entry.ts';
import type { EntryName, Settings } from '../catalogue/names.ts';
import { entryOf, shippedCommands } from './entries.ts';
import { SHIPPED } from './shipped.ts';

export async function pluginEntry(name: string, settings: Settings | undefined): Promise<Entry> {
  const shipped = await shippedCommands(splitName(name)[0]);
  const config = shipped.length > 0 ? undefined : await settings?.getConfig();
  const commands = [...shipped, ...(config?.additions?.commands ?? [])];
  const command = commands.find((each) => each.name === name);
  if (command) return entryOf(command);
  const unknown = unknownChoice(
    'operation',
    name,
    [...Object.keys(CATALOGUE), ...commands.map((each) => each.name)],
    'not_found',
  );
  const off = name.includes('.') && config?.warnings.find(({ type }) => type === 'plugin');
  throw off ? Object.assign(unknown, { hint: refusalOf(off).message }) : unknown;
}

export async function pluginEntries(settings: Settings | undefined, word?: string): Promise<[EntryName, Entry][]> {
  const shipped = await Promise.all((word === undefined ? Object.keys(SHIPPED) : [word]).map(shippedCommands));
  const added = (await settings?.getConfig())?.additions?.commands ?? [];
  const commands = new Map([...shipped.flat(), ...added].map((command) => [command.name, command]));
  const wanted = [...commands.values()].filter(({ name }) => word === undefined || splitName(name)[0] === word);
  return Promise.all(
    wanted.map(async (command) => [command.name as EntryName, await entryOf(command)] as const),
  ) as Promise<[EntryName, Entry][]>;
}
