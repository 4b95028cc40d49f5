import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';

export default (cli: Cli): Command =>
  writeCommand('restore', 'Bring an archived item back', 'restore FEAT-001')
    .argument('<id>')
    .action(async (id: string) => cli.answerWrite(await (await cli.service()).process.restore(id, cli.writeOptions)));
