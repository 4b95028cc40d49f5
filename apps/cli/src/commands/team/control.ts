import { formatTime } from '@yurtle-kanban/board';
import type { ControlStatus, WriteResult } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand, readCommand, writeCommand } from '../../command.ts';
import { fields } from '../../terminal/table.ts';
import { noteOldFetch } from './old-fetch.ts';
import { type ReasonFlags, reasonOf, requiredReasonOf, withReason } from './reason.ts';

const HALT = 'control halt --reason "Release freeze"';

export default (cli: Cli): Command => {
  const halt = withReason(writeCommand('halt', 'Stop everyone from starting work', HALT), 'Why').action(
    async (flags: ReasonFlags) => {
      const reason = await requiredReasonOf(cli, flags);
      await answerControl(cli, await (await cli.service()).team.halt(reason, cli.writeOptions));
    },
  );
  const resume = withReason(writeCommand('resume', 'Let work start again', 'control resume'), 'Why').action(
    async (flags: ReasonFlags) => {
      const reason = await reasonOf(cli, flags);
      await answerControl(cli, await (await cli.service()).team.resume(reason, cli.writeOptions));
    },
  );
  const status = readCommand('status', 'Show whether the board is halted', 'control status').action(async () => {
    const control = await (await cli.service()).team.getControl();
    const { fetchedAt, ...rest } = control;
    await cli.answer({
      json: () => ({ ...rest, fetched_at: fetchedAt && formatTime(fetchedAt) }),
      text: () => describe(cli, control),
    });
    noteOldFetch(cli, control);
  });
  return parentCommand('control', 'Halt or resume the whole board', HALT, 'control resume')
    .addCommand(halt)
    .addCommand(resume)
    .addCommand(status);
};

async function answerControl(cli: Cli, result: WriteResult): Promise<void> {
  await cli.answerWrite(result);
  if (result.recorded === 'pushed' || result.files.length === 0) return;
  const { source } = await (await cli.service()).team.getControl();
  if (source === 'remote') cli.note("This counts once it is pushed: until then origin's board decides");
}

function describe(cli: Cli, { mode, reason, by, at, error, source, fetchedAt }: ControlStatus): string {
  const fetched = fetchedAt ? `, fetched ${formatTime(fetchedAt)}` : '';
  return fields(cli, [
    ['Board', mode === 'halt' ? 'halted' : 'running', mode === 'halt' ? cli.colors.red : cli.colors.green],
    ['Reason', error ?? reason],
    ['By', by],
    ['Since', at],
    ['Read from', source === 'remote' ? `origin${fetched}` : 'the working tree'],
  ]);
}
