import type { Lifecycle } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

type State = Lifecycle['states'][number];

export default presenter<'states'>({
  text: ({ cli, answer }) => answer.map((each) => describe(cli, each)).join('\n\n'),
});

function describe(cli: Cli, { board, theme, type, states }: Lifecycle): string {
  const move = ({ name, gates }: State['next'][number]): string =>
    gates.length > 0 ? `${name} [${gates.join(', ')}]` : name;
  const columns: TableColumn<State>[] = [
    { title: 'Status', text: ({ name }) => name, paint: ({ canonical }) => statusPaint(cli.colors, canonical) },
    { title: 'Means', text: ({ name, canonical }) => (name === canonical ? '' : canonical), optional: true },
    { title: 'Can move to', text: ({ next }) => next.map(move).join(', ') || '(final)' },
  ];
  return `${cli.colors.bold(escapeLine(`${board} (${theme}${type ? `, ${type}` : ''})`))}\n${table(cli, columns, states)}`;
}
