import { Command, InvalidArgumentError } from 'commander';

/** A command that only holds subcommands. Each example is what follows the program's name. */
export function parentCommand(name: string, description: string, ...examples: string[]): Command {
  const target = new Command(name).description(description).helpCommand(false);
  if (examples.length === 0) return target;
  const lines = examples.map((example) => `  yurtle-kanban ${example}`);
  return target.addHelpText('after', `\nExample${examples.length > 1 ? 's' : ''}:\n${lines.join('\n')}`);
}

export function command(...definition: Parameters<typeof parentCommand>): Command {
  return parentCommand(...definition).option('--json', 'Answer in JSON');
}

/** For a command that shows the board, now or in the past. */
export function withRevision(target: Command): Command {
  return target
    .option('--at <rev>', 'Read the board as it was at a git revision')
    .option('--local', "Read this checkout's files alone");
}

/** For a command that changes the board. `cli.writeOptions` holds these flags. */
export function withRecording(target: Command): Command {
  return target
    .optionsGroup('Recording:')
    .option('--agent <name>', 'Act as this agent, instead of YURTLE_AGENT or the git user')
    .option('--push', "Write to the remote's board")
    .option('--no-push', 'Stay local, whatever sync.push says')
    .option('--commit', 'Commit the change (the default for edits)')
    .option('--no-commit', 'Leave the change uncommitted')
    .option('-m, --message <text>', "The commit's message")
    .optionsGroup('Options:');
}

/** The same for a command that stays, and makes many changes. */
export function withLastingRecording(target: Command): Command {
  return target
    .optionsGroup('Recording:')
    .option('--agent <name>', 'Act as this agent, instead of YURTLE_AGENT or the git user')
    .option('--push', "Write each change to the remote's board")
    .option('--no-push', 'Stay local, whatever sync.push says')
    .option('--commit', 'Commit each change (the default for edits)')
    .option('--no-commit', 'Leave changes uncommitted')
    .optionsGroup('Options:');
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
