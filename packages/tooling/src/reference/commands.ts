import type { Command, Option } from '../../../../apps/cli/src/reference.ts';
import { commandsByTopic } from '../../../../apps/cli/src/reference.ts';
import { code, codes, linkToHeading, page, prose, sentences, table } from './markdown.ts';

/** A flag that this many commands have, in the same words, is explained once. */
const SHARED_FROM = 6;

export async function commandsPage(folder: string): Promise<string> {
  const topics = (await commandsByTopic(folder)).map(({ heading, commands }) => ({
    heading: heading.replace(/:$/, ''),
    commands: commands.flatMap(withSubcommands),
  }));
  const shared = sharedFlags(topics.flatMap(({ commands }) => commands));
  return page(
    'Commands',
    'The program is `yurtle-kanban`, or `yk` for short. [Everyday use](../daily.md#output-and-exit-codes) has its output and exit codes.',
    table(
      ['Topic', 'Commands'],
      topics.map(({ heading, commands }) => [heading, commands.map((each) => linkToHeading(nameOf(each))).join(', ')]),
    ),
    '## Shared flags',
    table(['Flag', 'Meaning'], [...shared.values()].map(flagRow)),
    ...topics.flatMap(({ heading, commands }) => [
      `## ${heading}`,
      ...commands.flatMap((command) => section(command, shared)),
    ]),
  );
}

/** A command that only holds others is left out. */
function withSubcommands(command: Command): Command[] {
  const onlyHolds = command.commands.length > 0 && command.options.length === 0;
  return [...(onlyHolds ? [] : [command]), ...command.commands.flatMap(withSubcommands)];
}

function nameOf(command: Command): string {
  return command.parent?.parent ? `${nameOf(command.parent)} ${command.name()}` : command.name();
}

const flagsOf = (command: Command): Option[] => command.options.filter(({ hidden }) => !hidden);
const wordingOf = (option: Option): string => flagRow(option).join(' ');

/** By `--flag`. Where two wordings of one flag are common, the commoner is the shared one. */
function sharedFlags(commands: readonly Command[]): Map<string, Option> {
  const all = commands.flatMap(flagsOf);
  const wordings = all.map(wordingOf);
  const uses = (option: Option): number => {
    const wording = wordingOf(option);
    return wordings.filter((each) => each === wording).length;
  };
  const common = all.map((option) => ({ option, uses: uses(option) })).filter((each) => each.uses >= SHARED_FROM);
  const shared = new Map<string, Option>();
  for (const { option } of common.sort((a, b) => b.uses - a.uses)) {
    if (!shared.has(longName(option))) shared.set(longName(option), option);
  }
  return shared;
}

const longName = (option: Option): string => option.long ?? option.flags;

function flagRow({ flags, description, argChoices }: Option): string[] {
  return [code(flags), meaning(description, argChoices)];
}

function meaning(description: string, choices: readonly string[] | undefined): string {
  return sentences(prose(description), choices && `One of ${codes(choices)}`);
}

function section(command: Command, shared: ReadonlyMap<string, Option>): string[] {
  const isShared = (option: Option): boolean => {
    const model = shared.get(longName(option));
    return model !== undefined && wordingOf(model) === wordingOf(option);
  };
  const words = command.registeredArguments.map((argument) => {
    const name = `${argument.name()}${argument.variadic ? '...' : ''}`;
    return [code(argument.required ? `<${name}>` : `[${name}]`), meaning(argument.description, argument.argChoices)];
  });
  const [flags, examples] = [flagsOf(command), examplesOf(command)];
  const alsoTakes = flags.filter(isShared).map(longName);
  return [
    `### ${nameOf(command)}`,
    sentences(prose(command.description())),
    examples.length > 0 ? ['```sh', ...examples, '```'].join('\n') : '',
    table(['Input', 'Meaning'], [...words, ...flags.filter((option) => !isShared(option)).map(flagRow)]),
    alsoTakes.length > 0 ? `[Shared flags](#shared-flags): ${codes(alsoTakes)}.` : '',
  ];
}

/** Commander gives the text that follows the help only by printing it. */
function examplesOf(command: Command): string[] {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const [, examples = ''] = help.split(/^Examples?:\n/m);
  return examples.split('\n').flatMap((line) => (line.startsWith('  ') ? line.trim() : []));
}
