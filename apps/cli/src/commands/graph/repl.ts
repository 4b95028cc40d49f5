import { ENGINE_PARAMS } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, withRevision } from '../../command.ts';
import { addInputs } from '../../entries/flags.ts';
import { readUserFile } from '../../free-text.ts';
import { ReplReader } from './repl-reader.ts';
import { runTerminal } from './repl-terminal.ts';

export default (cli: Cli): Command => {
  const repl = withRevision(command('repl', 'Type SPARQL queries and see their results', 'repl', 'repl < queries.rq'));
  const typedInput = addInputs(repl, ENGINE_PARAMS, true);
  return repl.action(async () => {
    const reader = new ReplReader(cli, await typedInput(cli));
    if (cli.host.stdin.isTerminal) return runTerminal(cli, reader, { input: process.stdin, output: process.stdout });
    for (const line of (await readUserFile(cli, '-')).split(/\r\n?|\n/)) if (!reader.ended) await reader.read(line);
    await reader.submit();
    if (reader.failures > 0) cli.exitCode = 1;
  });
};
