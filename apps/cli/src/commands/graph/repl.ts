import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { readUserFile } from '../../free-text.ts';
import { type EngineFlags, engineOptions, withEngineOptions } from './query-options.ts';
import { ReplReader } from './repl-reader.ts';
import { runTerminal } from './repl-terminal.ts';

export default (cli: Cli): Command =>
  withEngineOptions(
    readCommand('repl', 'Type SPARQL queries and see their results', 'repl', 'repl < queries.rq'),
  ).action(async (flags: EngineFlags) => {
    const reader = new ReplReader(cli, engineOptions(flags));
    if (cli.host.stdin.isTerminal) return runTerminal(cli, reader, { input: process.stdin, output: process.stdout });
    for (const line of (await readUserFile(cli, '-')).split(/\r\n?|\n/)) if (!reader.ended) await reader.read(line);
    await reader.submit();
    if (reader.failures > 0) cli.exitCode = 1;
  });
