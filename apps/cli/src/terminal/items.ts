import { groupBy, nativeStatus } from '@yurtle-kanban/board';
import type { Item } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { priorityPaint, statusPaint } from './colors.ts';
import { escapeLine } from './escape.ts';
import { type TableColumn, table } from './table.ts';

/** The usual table of items. `extra` columns stand before the title. */
export async function itemTable(
  cli: Cli,
  items: readonly Item[],
  extra: readonly TableColumn<Item>[] = [],
): Promise<string> {
  const board = await (await cli.service()).lastLoaded();
  const { colors } = cli;
  const columns: TableColumn<Item>[] = [
    { title: 'ID', text: (item) => item.id, paint: () => colors.bold },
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
export async function groupedItemTables(
  cli: Cli,
  items: readonly Item[],
  groupOf: (item: Item) => string,
  extra: readonly TableColumn<Item>[],
): Promise<string> {
  const sections: string[] = [];
  for (const [name, group] of groupBy(items, groupOf)) {
    sections.push(`${cli.colors.bold(escapeLine(name))} (${group.length})\n${await itemTable(cli, group, extra)}`);
  }
  return sections.join('\n\n');
}
