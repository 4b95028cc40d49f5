import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';

export default (cli: Cli): Command =>
  writeCommand('archive', 'Take an item off the board and keep its file', 'archive FEAT-001')
    .argument('<id>')
    .action(async (id: string) => cli.answerWrite(await (await cli.service()).process.archive(id, cli.writeOptions)));
