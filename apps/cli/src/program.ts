import { KanbanError } from '@yurtle-kanban/core';
import { Command, type CommanderError, type Option } from 'commander';
import type { Cli } from './cli.ts';
import type { CommandGroup } from './command.ts';
import { agentCommands } from './commands/agents/index.ts';
import { dailyCommands, planningCommands, setupCommands } from './commands/daily/index.ts';
import { exchangeCommands } from './commands/exchange/index.ts';
import { graphCommands } from './commands/graph/index.ts';
import { mergeCommands } from './commands/merge/index.ts';
import { processCommands, upkeepCommands } from './commands/process/index.ts';
import { researchCommands } from './commands/research/index.ts';
import { searchCommands } from './commands/search/index.ts';
import { teamCommands } from './commands/team/index.ts';
import { webCommands } from './commands/web/index.ts';
import { VERSION } from './version.ts';

const GROUPS: Record<string, CommandGroup> = {
  'Daily work:': { ...dailyCommands, ...webCommands },
  'Planning:': { ...planningCommands, ...processCommands },
  'Questions:': { ...graphCommands, ...searchCommands },
  'Teams:': { ...teamCommands, ...mergeCommands },
  'Research:': researchCommands,
  'Agents and other tools:': { ...agentCommands, ...exchangeCommands },
  'Setup:': { ...setupCommands, ...upkeepCommands },
};

/** The program with the one command that is named, or with all of them when none is. */
export async function buildProgram(cli: Cli, name?: string): Promise<Command> {
  const program = new Command('yurtle-kanban')
    .description('A kanban board for people and AI agents whose database is git')
    .version(VERSION, '--version', 'Show the version')
    .helpCommand(false)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .enablePositionalOptions()
    .addHelpText(
      'after',
      '\nStart with:\n  yurtle-kanban init\n  yurtle-kanban create feature "Add dark mode"\n  yurtle-kanban board',
    )
    .hook('preAction', (_, command) => cli.adopt(command));
  const all = Object.entries(GROUPS).flatMap(([heading, group]) =>
    Object.entries(group).map(([key, load]) => ({ heading, key, load })),
  );
  const named = all.filter(({ key }) => key === name);
  for (const { heading, load } of named.length > 0 || name === '--version' ? named : all)
    program.addCommand((await load(cli)).helpGroup(heading));
  connect(program, cli);
  return program;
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
