import type { DevBlocker, PathEntry } from '@yurtle-kanban/core';
import type { Cli } from '../../../cli.ts';
import { present } from '../../../entries/present.ts';
import { presenter } from '../../../entries/presenter.ts';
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

export default presenter<'hdd.critical-path', { devBlockers?: boolean }>({
  flags: (command) => command.option('--dev-blockers', 'Instead, list the development items that experiments wait for'),
  text: ({ cli, answer }) => (answer.length > 0 ? table(cli, pathColumns(cli), answer) : 'No experiments found.'),
  act: (request, usual) =>
    request.flags.devBlockers ? present('hdd.blockers', blockers, { ...request, input: {} }) : usual(),
});

const blockers = presenter<'hdd.blockers'>({
  text: ({ cli, answer }) =>
    answer.length > 0 ? table(cli, BLOCKER_COLUMNS, answer) : 'No experiment waits for development work.',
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
