import { boardNamed } from '@yurtle-kanban/board';
import type { BoardConfig } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

export default presenter<'boards'>({
  text({ cli, board, answer }) {
    const columns: TableColumn<BoardConfig>[] = [
      {
        title: 'Name',
        text: (each) => each.name + (each === boardNamed(board.config) ? ' *' : ''),
        paint: () => cli.colors.bold,
      },
      { title: 'Theme', text: (each) => each.theme.name },
      { title: 'Items', text: (each) => String(board.handlesOn(each).length), align: 'right' },
      { title: 'Path', text: (each) => each.path },
    ];
    return unlessNoBoard(board, `${table(cli, columns, answer)}\n${cli.colors.dim('* the default board')}`);
  },
});
