import type { ColumnView } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { filterOf, type ListFlags, unlessNoBoard, withFilters } from '../../lists.ts';
import { wipCount } from '../../terminal/board.ts';
import { bar } from '../../terminal/charts.ts';
import { statusPaint } from '../../terminal/colors.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { type TableColumn, table } from '../../terminal/table.ts';

export default (cli: Cli): Command =>
  withFilters(readCommand('stats', 'Count the items in each column', 'stats', 'stats --tag ui --json')).action(
    async (flags: ListFlags) => {
      const view = await (await cli.service()).getBoard(filterOf(flags), { cards: 0 });
      const most = Math.max(...view.columns.map(({ count }) => count));
      const columns: TableColumn<ColumnView>[] = [
        { title: 'Column', text: ({ name }) => name },
        {
          title: 'Items',
          text: wipCount,
          align: 'right',
          paint: ({ exceeded }) => (exceeded.length > 0 ? cli.colors.red : String),
        },
        {
          title: '',
          text: ({ count }) => bar(count, most),
          paint: ({ status }) => statusPaint(cli.colors, status),
        },
      ];
      await cli.answer({
        json: () => ({
          board: view.id,
          by_status: Object.fromEntries(view.columns.map(({ id, count }) => [id, count])),
          total: view.totalItems,
        }),
        text: () =>
          unlessNoBoard(
            cli,
            `${cli.colors.bold(escapeLine(view.name))}\n${table(cli, columns, view.columns)}\nTotal: ${view.totalItems}`,
          ),
      });
    },
  );
