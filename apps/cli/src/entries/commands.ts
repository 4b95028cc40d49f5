import { ENTRY_NAMES, type Entry, type EntryName, loadEntry, SHIPPED } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Cli } from '../cli.ts';
import { parentCommand } from '../command.ts';
import { FAMILIES, OWN_COMMANDS, SYNONYMS } from '../commands/families.ts';
import { entryCommand } from './entry-command.ts';

/** Every word that may follow the program's name, with some whose entries turn out to have no command. */
export const COMMAND_WORDS: readonly string[] = [
  ...new Set([
    ...ENTRY_NAMES.map(firstWord),
    ...Object.keys(SYNONYMS),
    ...Object.keys(OWN_COMMANDS),
    ...Object.keys(SHIPPED),
  ]),
];

/** Builds one command, with its subcommands. It loads no other. */
export async function commandNamed(cli: Cli, word: string): Promise<Command | undefined> {
  if (word in Object.prototype) return undefined;
  const own = OWN_COMMANDS[word];
  if (own) return (await own()).default(cli);
  const { of: meant = word, reword = String } = SYNONYMS[word] ?? {};
  const family = FAMILIES[word];
  const commands: Command[] = [];
  let main: Command | undefined;
  for (const [name, entry] of await entriesUnder(cli, meant)) {
    if (entry.command || entry.withheld?.cli) continue;
    const command = await entryCommand(cli, name, { ...entry, examples: entry.examples?.map((each) => reword(each)) });
    if (name === meant) main = command;
    else commands.push(command);
  }
  // Such as `comment ID TEXT` beside `comment edit`. The flags after a subcommand are its own.
  if (main) return commands.reduce((each, command) => each.enablePositionalOptions().addCommand(command), main);
  if (commands.length === 0) return undefined;
  const about = family ? '' : (await cli.configIfAny())?.additions?.descriptions[word];
  const [description = about || `See: yurtle-kanban ${word} --help`, ...examples] = family ?? [];
  const parent = commands.reduce(
    (each, command) => each.addCommand(command),
    parentCommand(word, description, ...examples),
  );
  if (word === 'merge-driver')
    parent.addCommand((await import('../commands/merge/run.ts')).default(cli), { hidden: true });
  return parent;
}

/** Only a word that plugins can add to makes it read the config. */
async function entriesUnder(cli: Cli, word: string): Promise<[EntryName, Entry][]> {
  const entries: [EntryName, Entry][] = [];
  for (const name of ENTRY_NAMES.filter((each) => firstWord(each) === word))
    entries.push([name, await loadEntry(name)]);
  if (entries.length > 0 && word !== 'import' && word !== 'export') return entries;
  return (await import('./plugin-commands.ts')).withPluginEntries(cli, word, entries);
}

function firstWord(name: string): string {
  return name.split('.')[0] as string;
}
