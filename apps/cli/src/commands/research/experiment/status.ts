import type { RunJson } from '@yurtle-kanban/core';
import type { Cli } from '../../../cli.ts';
import { presenter } from '../../../entries/presenter.ts';
import { escapeLine } from '../../../terminal/escape.ts';
import { type TableColumn, table } from '../../../terminal/table.ts';
import { pairsText } from './pairs.ts';

export default presenter<'experiment.status'>({
  text: ({ cli, input, answer: runs }) =>
    runs.length > 0
      ? table(cli, columns(cli), runs)
      : `No runs yet. Open one with: yurtle-kanban experiment run ${escapeLine(input.id)} --being NAME`,
});

function columns({ colors }: Cli): TableColumn<RunJson>[] {
  return [
    { title: 'Run', text: ({ run }) => run, paint: () => colors.bold },
    {
      title: 'Status',
      text: ({ status }) => status,
      paint: ({ status }) => (status === 'complete' ? colors.green : status === 'failed' ? colors.red : colors.yellow),
    },
    { title: 'Being', text: ({ being }) => being },
    { title: 'By', text: ({ run_by: by }) => by, optional: true },
    { title: 'Parameters', text: ({ params }) => pairsText(params), optional: true },
    { title: 'Metrics', text: ({ metrics }) => pairsText(metrics), optional: true },
    { title: 'Outcome', text: ({ outcome, summary }) => [outcome, summary].filter(Boolean).join(': '), optional: true },
  ];
}
