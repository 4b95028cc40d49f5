import { counted, type Item, type ListPage } from '@yurtle-kanban/board';
import { chosenLabel, chosenReader, findField, type Group, valueText } from '@yurtle-kanban/board/fields';
import { escapeLine } from './escape.ts';
import { itemTable, type Screen } from './items.ts';
import { type TableColumn, table } from './table.ts';

const USUAL = ['id', 'number', 'status', 'column', 'priority', 'assignee', 'title'];

/** A list as it was asked for: in its groups, and with its chosen fields or else the usual columns. */
export function listText(screen: Screen, page: ListPage, extra: readonly TableColumn<Item>[] = []): string {
  const { cli } = screen;
  const { fields, sort = [] } = page;
  if (fields) return inGroups(screen, page, (items) => table(cli, fieldColumns(screen, items, fields), items));
  // The usual columns would not show why the items stand in this order.
  const telling = [...new Set([...sort, 'due'])].filter((name) => !USUAL.includes(name));
  return inGroups(screen, page, (items) => {
    const more = fieldColumns(screen, items, telling)
      .filter(({ title }) => !extra.some((own) => own.title === title))
      .map((column) => ({ ...column, optional: true }));
    return itemTable(screen, items, [...extra, ...more]);
  });
}

/** The rows under the heading of each group, or all together when there are none. */
export function inGroups<Row>(
  screen: Screen,
  { items, groups, groupBy = '' }: ListPage<Row>,
  write: (rows: Row[]) => string,
): string {
  if (!groups) return write(items);
  return groups
    .filter(({ positions }) => positions.length > 0)
    .map((group) => `${heading(screen, groupBy, group)}\n${write(group.positions.map((at) => items[at] as Row))}`)
    .join('\n\n');
}

function heading({ cli, board }: Screen, field: string, { value, count: size, estimate }: Group): string {
  const label = chosenLabel(board, field);
  const title = typeof value === 'string' ? board.find(value)?.title : undefined;
  const isLink = title !== undefined && findField(board.config, field)?.kind === 'item';
  const plain = typeof value === 'string' ? value : `${label}: ${value}`;
  const name = value === null ? `No ${label.toLowerCase()}` : isLink ? `${value}: ${title}` : plain;
  return `${cli.colors.bold(escapeLine(name))} (${counted(size, 'item')}${estimate ? `, estimate ${estimate}` : ''})`;
}

function fieldColumns({ board }: Screen, items: readonly Item[], names: readonly string[]): TableColumn<Item>[] {
  return names.map((name) => {
    const read = chosenReader(board, name, items);
    return { title: chosenLabel(board, name), text: (item) => valueText(read(item)) };
  });
}
