import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { integer, writeCommand } from '../../command.ts';

export default (cli: Cli): Command =>
  writeCommand(
    'rank',
    'Set the place of an item in the queue, where 1 is the top',
    'rank FEAT-004 1 --summary "Most requested"',
  )
    .argument('<id>')
    .argument('<rank>', 'A whole number from 1 up', integer)
    .option('-s, --summary <text>', 'Why it is worth doing')
    .action(async (id: string, rank: number, { summary }: { summary?: string }) => {
      await cli.answerWrite(await (await cli.service()).rankItem(id, rank, { summary, ...cli.writeOptions }));
    });
