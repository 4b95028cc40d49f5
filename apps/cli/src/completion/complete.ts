import { BUILT_IN_THEMES, knownTypes, PRIORITIES, placeNames, RESOLUTIONS, STATUSES } from '@yurtle-kanban/board';
import type { Board } from '@yurtle-kanban/core';
import type { Argument, Command, Option } from 'commander';
import type { Cli } from '../cli.ts';

/** What a value may be, by the name that it has in the help. */
const VALUES: [placeholder: RegExp, choices: (board: Board, command: Command) => readonly string[]][] = [
  [
    /(^|-)ids?$|^old$/,
    ({ items, archived }, command) => (command.name() === 'restore' ? archived : items).map(({ id }) => id),
  ],
  [/^status(es)?$/, ({ config }) => [...STATUSES, ...config.boards.flatMap(placeNames)]],
  [/^columns?$/, ({ config }) => config.boards.flatMap(({ columns }) => columns.map(({ id }) => id))],
  [/^types?$/, ({ config }) => knownTypes(config)],
  [/^priorit(y|ies)$/, () => PRIORITIES],
  [/^resolutions?$/, () => RESOLUTIONS],
  [/^tags?$/, ({ items }) => items.flatMap(({ tags }) => tags)],
  [/^(assign|assignee|agent)$/, ({ items }) => items.flatMap(({ assignee }) => assignee ?? [])],
  [/^(theme|preset)$/, () => BUILT_IN_THEMES],
  [/^board$/, ({ config }) => config.boards.map(({ name }) => name)],
];

/** Anyone can write a tag, and a shell would run what is special in it once the line is entered. */
const HARMLESS = /^[\p{L}\p{N}_@.-]+$/u;

/** The ways to finish the last of the words that follow the program's name. */
export async function completeWords(cli: Cli, words: readonly string[]): Promise<string[]> {
  const current = words.at(-1) ?? '';
  const { command, option, position } = locate(
    await cli.buildProgram(words.length > 1 ? words[0] : undefined),
    words.slice(0, -1),
  );
  const help = command.createHelp();
  let choices: readonly string[];
  if (option)
    choices = await valuesOf(cli, command, option, [option.name(), /[<[](.+?)[>\]]/.exec(option.flags)?.[1] ?? '']);
  else if (current.startsWith('-')) choices = help.visibleOptions(command).flatMap(({ long }) => long ?? []);
  else if (command.commands.length > 0) choices = help.visibleCommands(command).map((each) => each.name());
  else {
    const argument = command.registeredArguments[position];
    choices = argument
      ? await valuesOf(cli, command, argument, [command.name() === 'board' ? 'board' : argument.name()])
      : [];
  }
  return [...new Set(choices)].filter(
    (choice) => HARMLESS.test(choice) && choice.toLowerCase().startsWith(current.toLowerCase()),
  );
}

/** The command that the words reach, and the option or argument that the next word fills. */
function locate(
  program: Command,
  words: readonly string[],
): { command: Command; option: Option | undefined; position: number } {
  let [command, position] = [program, 0];
  let option: Option | undefined;
  for (const word of words) {
    const subcommand = command.commands.find((each) => each.name() === word);
    if (option) option = undefined;
    else if (word.startsWith('-'))
      option = command.options.find(({ long, short, required }) => required && [long, short].includes(word));
    else if (subcommand) command = subcommand;
    else position++;
  }
  return { command, option, position };
}

async function valuesOf(
  cli: Cli,
  command: Command,
  slot: Option | Argument,
  names: string[],
): Promise<readonly string[]> {
  if (cli.server) return slot.argChoices ?? [];
  const choices = VALUES.find(([placeholder]) => names.some((name) => placeholder.test(name)))?.[1];
  return slot.argChoices ?? choices?.(await (await cli.service()).load(), command) ?? [];
}
