import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { integer, writeCommand } from '../../command.ts';

export function checkCommand(cli: Cli, name: 'check' | 'uncheck'): Command {
  return writeCommand(name, `${name === 'check' ? 'Tick' : 'Untick'} an acceptance criterion`, `${name} FEAT-001 2`)
    .argument('<id>')
    .argument('<number>', 'Which criterion, counting from 1', integer)
    .action(async (id: string, number: number) => {
      await cli.answerWrite(await (await cli.service()).process[name](id, number, cli.writeOptions));
    });
}
