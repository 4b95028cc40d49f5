import { KanbanError, type MoveInput } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import { InvalidArgumentError } from 'commander';
import type { Cli } from '../../cli.ts';
import { withAlias, writeCommand } from '../../command.ts';

interface Flags extends Omit<MoveInput, 'id' | 'status' | 'assignee'> {
  assign?: string;
  exportBoard?: string;
}

export default (cli: Cli): Command => {
  const move = writeCommand(
    'move',
    "Change an item's status",
    'move FEAT-001 in_progress --assign sam',
    'move BUG-003 done --resolution duplicate --superseded-by BUG-001',
  )
    .argument('<id>')
    .argument('<status>', "backlog, ready, in_progress, review, done, blocked, or the theme's name for one")
    .option('-a, --assign <name>', 'Assign it too')
    .option('-f, --force', 'Pass over transitions, WIP limits and gates')
    .option('--skip-gates', 'Pass over gates')
    .option('--self-reviewed', 'Satisfy gates that ask for a self-review')
    .option('--take-over', "Move someone else's work in progress, and become its assignee")
    .option('--closed-by <url>', 'Record what closed it, such as a pull request')
    .option('--resolution <resolution>', 'completed, superseded, duplicate or wont_do')
    .option('--superseded-by <id>', 'The item that replaces it', once)
    .option('-e, --export-board <file>', 'Then write the expedition-index export to this file')
    .action(async (id: string, status: string, flags: Flags) => {
      const { assign, force, skipGates, selfReviewed, takeOver, closedBy, resolution, supersededBy } = flags;
      const options = {
        assignee: assign,
        force,
        skipGates,
        selfReviewed,
        takeOver,
        closedBy,
        resolution,
        supersededBy,
      };
      const service = await cli.service();
      const result = await service.moveItem(id, status, { ...options, ...writeOptions(cli, flags) });
      if (flags.exportBoard === undefined) return cli.answerWrite(result);
      const { file } = await service.exchange.exportTo(flags.exportBoard, 'expedition-index').catch((cause) => {
        throw cause instanceof KanbanError
          ? new KanbanError(cause.code, `${result.message}, but the export failed. ${cause.message}`, { cause })
          : cause;
      });
      return cli.answerWrite(result, { lines: [`Exported to ${flags.exportBoard}`], json: { exported: file } });
    });
  return withAlias(move, '--assignee <name>', 'assign');
};

/** The export shows the working tree, which a pushed move may leave as it was. */
function writeOptions({ writeOptions: options }: Cli, { exportBoard }: Flags): Cli['writeOptions'] {
  if (exportBoard === undefined) return options;
  if (options.push) throw new KanbanError('invalid_input', '--export-board cannot go with --push');
  return { ...options, push: false };
}

function once(value: string, earlier: string | undefined): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('It can be given only once.');
}
