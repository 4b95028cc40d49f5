import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { readUserFile } from '../../free-text.ts';
import { type EngineFlags, engineOptions, withEngineOptions } from './query-options.ts';
import { ReplSession } from './repl-session.ts';
import { runTerminal } from './repl-terminal.ts';

export default (cli: Cli): Command =>
  withEngineOptions(
    readCommand('repl', 'Type SPARQL queries and see their results', 'repl', 'repl < queries.rq'),
  ).action(async (flags: EngineFlags) => {
    const session = new ReplSession(cli, engineOptions(flags));
    if (cli.host.stdin.isTerminal) return runTerminal(cli, session, { input: process.stdin, output: process.stdout });
    for (const line of (await readUserFile(cli, '-')).split(/\r\n?|\n/)) if (!session.ended) await session.read(line);
    await session.submit();
    if (session.failures > 0) cli.exitCode = 1;
  });
