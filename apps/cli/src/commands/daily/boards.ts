import { boardNamed } from '@yurtle-kanban/board';
import type { BoardConfig } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { unlessNoBoard } from '../../lists.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

export default presenter<'boards'>({
  async text({ cli, board, answer }) {
    const sizes = new Map<BoardConfig, number>();
    for (const each of answer) {
      const filter = board.config.multiBoard ? { board: each.name } : {};
      sizes.set(each, (await cli.run('list', { ...filter, limit: 1 })).answer.total);
    }
    const columns: TableColumn<BoardConfig>[] = [
      {
        title: 'Name',
        text: (each) => each.name + (each.name === boardNamed(board.config).name ? ' *' : ''),
        paint: () => cli.colors.bold,
      },
      { title: 'Theme', text: (each) => each.theme.name },
      { title: 'Items', text: (each) => String(sizes.get(each)), align: 'right' },
      { title: 'Path', text: (each) => each.path },
    ];
    return unlessNoBoard(board, `${table(cli, columns, answer)}\n${cli.colors.dim('* the default board')}`);
  },
});
