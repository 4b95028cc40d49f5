import { KanbanError } from '@yurtle-kanban/core';
import { Command, type CommanderError, type Option } from 'commander';
import type { Cli } from './cli.ts';
import { COMMAND_WORDS, commandNamed } from './entries/commands.ts';
import { byTopic, FIRST_PAGE, isTopic, TOPICS } from './topics.ts';
import { VERSION } from './version.ts';

/** The program with the one command that is named, or with all of them when none is. */
export async function buildProgram(cli: Cli, name?: string): Promise<Command> {
  cli.buildProgram = (other) => buildProgram(cli, other);
  const program = new Command('yurtle-kanban')
    .description('A kanban board for people and AI agents whose database is git')
    .version(VERSION, '--version', 'Show the version')
    .helpCommand(false)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .enablePositionalOptions()
    .hook('preAction', (_, command) => cli.adopt(command));

  const named = name !== undefined && /^[a-z]/.test(name) && (await commandNamed(cli, name));
  if (named) program.addCommand(named);
  else if (name !== '--version') {
    if (name && !name.startsWith('-')) await (await import('./entries/plugin-commands.ts')).explainUnknown(cli, name);
    await addCommands(program, cli, [...byTopic(COMMAND_WORDS).map(withHeading), await pluginGroup(cli)]);
  }
  connect(program, cli);
  return program;
}

/** The page for `--help`, `help all` or `help TOPIC`. Undefined for the help of one command. */
export async function helpPage(cli: Cli, subject: string | undefined): Promise<string | undefined> {
  if (subject !== undefined && subject !== 'all' && !isTopic(subject)) return undefined;
  const program = await buildProgram(cli, '--version');
  const topics = byTopic(COMMAND_WORDS).filter(([name]) => subject === 'all' || subject === name);
  await addCommands(program, cli, subject ? topics.map(withHeading) : [['Commands:', FIRST_PAGE]]);
  if (subject === 'all') await addCommands(program, cli, [await pluginGroup(cli)]);
  const more = `More: yurtle-kanban help all, help COMMAND, or help with a topic:\n  ${Object.keys(TOPICS).join(', ')}`;
  return `${program.helpInformation()}\n${more}`;
}

async function addCommands(program: Command, cli: Cli, groups: [heading: string, words: string[]][]): Promise<void> {
  for (const [heading, words] of groups) {
    for (const word of words) {
      const command = await commandNamed(cli, word);
      if (command) program.addCommand(command.helpGroup(heading));
    }
  }
}

async function pluginGroup(cli: Cli): Promise<[string, string[]]> {
  const words = await (await import('./entries/plugin-commands.ts')).pluginWords(cli);
  return ['Plugins:', words.filter((word) => !COMMAND_WORDS.includes(word))];
}

function withHeading([name, words]: ReturnType<typeof byTopic>[number]): [string, string[]] {
  return [TOPICS[name].heading, words];
}

function connect(command: Command, cli: Cli): void {
  const { stdout, stderr } = cli.host;
  command
    .exitOverride((error) => {
      throw error.exitCode === 0 ? error : usageError(error, command);
    })
    .helpOption('-h, --help', 'Show this help');
  command.configureOutput({
    writeOut: stdout.write,
    writeErr: stderr.write,
    outputError: () => {},
    getOutHelpWidth: () => Math.min(cli.width, 110),
  });
  for (const subcommand of command.commands) connect(subcommand, cli);
}

function usageError({ code, message }: CommanderError, command: Command): KanbanError {
  if (code === 'commander.help') return new KanbanError('usage', 'Name one of the commands above');
  const [complaint = '', suggestion] = message.replace(/^error: /, '').split(/\n\((?=Did you mean)/);
  const hint = suggestion?.replace(/\)$/, '') ?? swallowedArgument(code, command) ?? `See: ${fullName(command)} --help`;
  return new KanbanError(
    'usage',
    complaint.replace(/^./, (first) => first.toUpperCase()),
    { hint },
  );
}

/** An option whose value may be left out takes the next word, even if that was meant as an argument. */
function swallowedArgument(code: string, command: Command): string | undefined {
  if (code !== 'commander.missingArgument') return undefined;
  const given = (option: Option): unknown => command.getOptionValue(option.attributeName());
  const option = command.options.find((each) => each.optional && typeof given(each) === 'string');
  return option && `${option.long} took "${given(option)}" as its value. If it should have none, put it last.`;
}

function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name()}` : command.name();
}
