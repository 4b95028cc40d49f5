import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';
import { type ReasonFlags, reasonOf, withReason } from './reason.ts';

export default (cli: Cli): Command =>
  withReason(
    writeCommand('release', 'Give an item back, for someone else to claim', 'release FEAT-001 --reason "Out of time"'),
    'Why, left as a comment',
  )
    .argument('<id>')
    .option('--to <status>', 'Where it goes, instead of ready')
    .option('--take-over', 'Release it although someone else holds it')
    .action(async (id: string, flags: ReasonFlags & { to?: string; takeOver?: boolean }) => {
      const input = { reason: await reasonOf(cli, flags), to: flags.to, takeOver: flags.takeOver };
      await cli.answerWrite(await (await cli.service()).team.release(id, { ...input, ...cli.writeOptions }));
    });
