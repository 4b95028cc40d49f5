import { asKanbanError, type ErrorCode, KanbanError } from '@yurtle-kanban/core';
import { CommanderError } from 'commander';
import { Cli } from './cli.ts';
import type { Host } from './host.ts';
import { buildProgram, helpPage } from './program.ts';
import { escapeLine, escapeLines } from './terminal/escape.ts';

/** What git said keeps its lines. In other messages a line break can only come from the user's text. */
const QUOTES_GIT: ErrorCode[] = ['git_failed', 'declined', 'unreachable', 'busy'];

/** Runs one command and gives its exit code. */
export async function main(args: readonly string[], host: Host): Promise<number> {
  const cli = new Cli(host, args);
  try {
    refuseUndecodedArguments(args);
    const asksForHelp = args.length === 0 || ['help', '--help', '-h'].includes(args[0] ?? '');
    const page = asksForHelp && (await helpPage(cli, args[0] === 'help' ? args[1] : undefined));
    if (page) {
      cli.print(page);
      return 0;
    }
    const words = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
    await (await buildProgram(cli, words[0])).parseAsync(words, { from: 'user' });
    return cli.exitCode;
  } catch (error) {
    // Commander ends --help and --version by throwing.
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    return report(cli, asKanbanError(error) ?? bug(error));
  } finally {
    await cli.close();
    cli.countHiddenWarnings();
  }
}

function report(cli: Cli, error: KanbanError): number {
  const { red, dim } = cli.errorColors;
  const message = (QUOTES_GIT.includes(error.code) ? escapeLines : escapeLine)(error.message);
  if (cli.wantsJson) cli.printJson(error.toJSON());
  else cli.host.stderr.write(`${red('Error:')} ${message}\n${error.hint ? `${dim(escapeLines(error.hint))}\n` : ''}`);
  return cli.exitCodeFor(error);
}

function bug(cause: unknown): KanbanError {
  const hint = `This is a bug in yurtle-kanban. Please report it with these lines:\n${cause instanceof Error ? cause.stack : ''}`;
  return new KanbanError('internal', cause instanceof Error ? cause.message : String(cause), { hint, cause });
}

/** Node turns bytes that are not UTF-8 into U+FFFD, and storing that would lose the text. */
function refuseUndecodedArguments(args: readonly string[]): void {
  const damaged = args.find((arg) => arg.includes('\uFFFD'));
  if (damaged === undefined) return;
  throw new KanbanError('invalid_input', `An argument is not valid UTF-8: ${damaged}`, {
    hint: "Set the terminal's encoding to UTF-8.",
  });
}
