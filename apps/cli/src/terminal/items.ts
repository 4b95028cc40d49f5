import { groupBy, nativeStatus } from '@yurtle-kanban/board';
import type { Board, Item } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { priorityPaint, statusPaint } from './colors.ts';
import { escapeLine } from './escape.ts';
import { type TableColumn, table } from './table.ts';

/** Where items are shown, and the board that they are from. */
export interface Screen {
  cli: Cli;
  board: Board;
}

/** The usual table of items. `extra` columns stand before the title. */
export function itemTable(
  { cli, board }: Screen,
  items: readonly Item[],
  extra: readonly TableColumn<Item>[] = [],
  idOf = (item: Item): string => item.id,
): string {
  const { colors } = cli;
  const columns: TableColumn<Item>[] = [
    { title: 'ID', text: idOf, paint: () => colors.bold },
    { title: 'Status', text: (item) => nativeStatus(board, item), paint: (item) => statusPaint(colors, item.status) },
    {
      title: 'Priority',
      text: (item) => item.priority ?? '',
      paint: (item) => priorityPaint(colors, item.priority),
      optional: true,
    },
    { title: 'Assignee', text: (item) => item.assignee ?? '', optional: true },
    ...extra,
    { title: 'Title', text: (item) => item.title },
  ];
  return table(cli, columns, items);
}

/** One table for each group, under its name and size. */
export function groupedItemTables(
  screen: Screen,
  items: readonly Item[],
  groupOf: (item: Item) => string,
  extra: readonly TableColumn<Item>[],
): string {
  const sections = [...groupBy(items, groupOf)].map(
    ([name, group]) =>
      `${screen.cli.colors.bold(escapeLine(name))} (${group.length})\n${itemTable(screen, group, extra)}`,
  );
  return sections.join('\n\n');
}
