import type { DevBlocker, PathEntry, PathOptions } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { readCommand } from '../../../command.ts';
import { type TableColumn, table } from '../../../terminal/table.ts';

const READINESS_COLORS = {
  ready_for_training: 'green',
  training_in_progress: 'yellow',
  blocked_by_dev: 'red',
  needs_analysis: 'magenta',
  training_complete: 'cyan',
  no_dev_dependency: 'gray',
} as const;

const BLOCKER_COLUMNS: TableColumn<DevBlocker>[] = [
  { title: 'ID', text: (blocker) => blocker.expedition_id },
  { title: 'Status', text: (blocker) => blocker.status },
  { title: 'Assignee', text: (blocker) => blocker.assignee, optional: true },
  { title: 'Unblocks', text: (blocker) => blocker.unblocks_experiments.join(', ') },
  { title: 'Title', text: (blocker) => blocker.title },
];

export default (cli: Cli): Command =>
  readCommand(
    'critical-path',
    'Order the experiments by what can start and what depends on them',
    'hdd critical-path --ready-for-training',
    'hdd critical-path --dev-blockers',
  )
    .option('--agent <name>', 'Only experiments assigned to this name')
    .option('--ready-for-training', 'Only experiments whose development work is done and that have yet to run')
    .option('--dev-blockers', 'Instead, list the development items that experiments wait for')
    .action(async ({ agent, readyForTraining, devBlockers }: PathOptions & { devBlockers?: boolean }) => {
      const { research } = await cli.service();
      const answer = <Row>(rows: Row[], columns: TableColumn<Row>[], none: string): Promise<void> =>
        cli.answer({ json: () => rows, text: () => (rows.length > 0 ? table(cli, columns, rows) : none) });
      if (devBlockers)
        await answer(await research.getDevBlockers(), BLOCKER_COLUMNS, 'No experiment waits for development work.');
      else
        await answer(
          await research.getCriticalPath({ agent, readyForTraining }),
          pathColumns(cli),
          'No experiments found.',
        );
    });

function pathColumns({ colors }: Cli): TableColumn<PathEntry>[] {
  const waitsFor = (entry: PathEntry): string[] =>
    Object.entries(entry.implements_status).flatMap(([id, status]) => (status === 'done' ? [] : `${id} (${status})`));
  return [
    { title: 'ID', text: (entry) => entry.experiment_id, paint: () => colors.bold },
    {
      title: 'Readiness',
      text: ({ readiness }) => readiness.replaceAll('_', ' '),
      paint: ({ readiness }) => colors[READINESS_COLORS[readiness]],
    },
    { title: 'Tests', text: (entry) => entry.hypothesis_id, optional: true },
    { title: 'Impact', text: (entry) => String(entry.downstream_impact), align: 'right' },
    { title: 'Runs', text: (entry) => String(entry.runs), align: 'right' },
    { title: 'Waits for', text: (entry) => waitsFor(entry).join(', '), optional: true },
    { title: 'Compute', text: (entry) => entry.compute_requirement, optional: true },
    { title: 'Assignee', text: (entry) => entry.assignee, optional: true },
    { title: 'Title', text: (entry) => entry.title },
  ];
}
