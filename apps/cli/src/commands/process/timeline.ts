import { presenter, type Shown } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { table } from '../../terminal/table.ts';

export default presenter<'timeline'>({ text: describe });

function describe({ cli, board, answer: { rows, reason } }: Shown<'timeline'>): string {
  if (rows.length === 0) return unlessNoBoard(board, 'No epic or milestone is open.');
  const listed = table(
    cli,
    [
      { title: 'ID', text: ({ id }) => id ?? '' },
      { title: 'Done', text: ({ progress }) => `${progress.done}/${progress.total}` },
      { title: 'Due', text: ({ due, at_risk }) => `${due ?? ''}${at_risk ? ' (at risk)' : ''}` },
      { title: '85 in 100', text: ({ done_by }) => done_by.find(({ chance }) => chance === 85)?.date ?? '' },
      { title: 'Title', text: ({ title }) => title },
    ],
    rows,
  );
  return reason ? `${listed}\n${cli.colors.dim(`${reason}.`)}` : listed;
}
