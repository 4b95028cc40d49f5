import { splitList } from '@yurtle-kanban/board';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Cli } from './cli.ts';

/** Commands by name, each loaded only when it is used. */
export type CommandGroup = Record<string, (cli: Cli) => Promise<Command>>;

/** Loads a command from a module whose default export builds it. */
export function lazy(load: () => Promise<{ default: (cli: Cli) => Command }>): CommandGroup[string] {
  return async (cli) => (await load()).default(cli);
}

/** A command that only holds subcommands. Each example is what follows the program's name. */
export function parentCommand(name: string, description: string, ...examples: [string, ...string[]]): Command {
  const lines = examples.map((example) => `  yurtle-kanban ${example}`);
  return new Command(name)
    .description(description)
    .helpCommand(false)
    .addHelpText('after', `\nExample${examples.length > 1 ? 's' : ''}:\n${lines.join('\n')}`);
}

export function command(...definition: Parameters<typeof parentCommand>): Command {
  return parentCommand(...definition).option('--json', 'Answer in JSON');
}

/** A command that shows the board, now or in the past. */
export function readCommand(...definition: Parameters<typeof parentCommand>): Command {
  return command(...definition).option('--at <rev>', 'Read the board as it was at a git revision');
}

/** A command that changes the board. `cli.writeOptions` holds its flags. */
export function writeCommand(...definition: Parameters<typeof parentCommand>): Command {
  return command(...definition)
    .optionsGroup('Recording:')
    .option('--agent <name>', 'Act as this agent, instead of YURTLE_AGENT or the git user')
    .option('--push', "Write to the remote's board")
    .option('--no-push', 'Stay local, whatever sync.push says')
    .option('--commit', 'Commit the change (the default for edits)')
    .option('--no-commit', 'Leave the change uncommitted')
    .option('-m, --message <text>', "The commit's message")
    .optionsGroup('Options:');
}

/** Accepts a second spelling of an option, which the help leaves out. Giving both is a usage error. */
export function withAlias(target: Command, flags: string, canonical: string): Command {
  const alias = new Option(flags).hideHelp().conflicts(canonical);
  return target.addOption(alias).on(`option:${alias.name()}`, () => {
    target.hook('preAction', () => void target.setOptionValue(canonical, target.getOptionValue(alias.attributeName())));
  });
}

export function integer(text: string): number {
  if (/^[+-]?\d{1,15}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('It should be a whole number.');
}

export function positiveInteger(text: string): number {
  if (integer(text) >= 1) return integer(text);
  throw new InvalidArgumentError('It should be 1 or more.');
}

/** Gathers an option that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Gathers an option that may be repeated and may hold commas. An empty value gives an empty list. */
export function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitList(value)];
}
