import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';
import { type ReasonFlags, requiredReasonOf, withReason } from './reason.ts';

export default (cli: Cli): Command =>
  withReason(
    writeCommand(
      'bounce',
      'Return an unclear item to the backlog, until its text is changed',
      'bounce FEAT-001 --reason "Which screens does it cover?"',
    ),
    'What is unclear',
  )
    .argument('<id>')
    .option('--take-over', 'Bounce it although someone else holds it')
    .action(async (id: string, flags: ReasonFlags & { takeOver?: boolean }) => {
      const reason = await requiredReasonOf(cli, flags);
      const { team } = await cli.service();
      await cli.answerWrite(await team.bounce(id, reason, { takeOver: flags.takeOver, ...cli.writeOptions }));
    });
