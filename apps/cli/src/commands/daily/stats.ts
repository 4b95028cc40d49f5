import type { ColumnView } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { wipCount } from '../../terminal/board.ts';
import { bar } from '../../terminal/charts.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

export default presenter<'stats'>({
  text({ cli, board, answer: view }) {
    const most = Math.max(...view.columns.map(({ count }) => count));
    const columns: TableColumn<ColumnView>[] = [
      { title: 'Column', text: ({ name }) => name },
      {
        title: 'Items',
        text: wipCount,
        align: 'right',
        paint: ({ exceeded }) => (exceeded.length > 0 ? cli.colors.red : String),
      },
      { title: '', text: ({ count }) => bar(count, most), paint: ({ status }) => statusPaint(cli.colors, status) },
    ];
    const title = cli.colors.bold(escapeLine(view.name));
    return unlessNoBoard(board, `${title}\n${table(cli, columns, view.columns)}\nTotal: ${view.totalItems}`);
  },
});
