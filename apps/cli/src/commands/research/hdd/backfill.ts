import type { Backfilled } from '@yurtle-kanban/core';
import { messageOf } from '../../../entries/present.ts';
import { presenter } from '../../../entries/presenter.ts';
import { type TableColumn, table } from '../../../terminal/table.ts';

const COLUMNS: TableColumn<Backfilled>[] = [
  { title: 'ID', text: ({ id }) => id },
  { title: 'Type', text: ({ type }) => type },
  { title: 'Triples', text: ({ triples }) => String(triples.length), align: 'right' },
  { title: 'Added', text: ({ triples }) => triples.join('; ') },
];

export default presenter<'hdd.backfill'>({
  async text(shown) {
    const [items, message] = [shown.answer.data, await messageOf(shown)];
    return items.length > 0 ? `${table(shown.cli, COLUMNS, items)}\n\n${message}` : message;
  },
});
