import type { Item } from '@yurtle-kanban/board';
import { markdownTable, markdownText } from '@yurtle-kanban/board/reports';
import type { Subject } from '../subject.ts';
import { countTable, firstCharacters, report } from './parts.ts';

export function boardTable({ view: { name, columns }, now }: Subject): string {
  const height = Math.max(0, ...columns.map(({ items }) => items.length));
  const rows = Array.from({ length: height }, (_, row) => columns.map(({ items }) => card(items[row])));
  return report(name, now, [
    markdownTable(
      columns.map((column) => markdownText(column.name)),
      rows,
    ),
    '## Statistics',
    countTable(
      'Status',
      columns.map((column) => [column.name, column.items.length]),
    ),
  ]);
}

function card(item: Item | undefined): string {
  return item ? `**${markdownText(item.id)}** ${markdownText(firstCharacters(item.title, 20))}...` : '';
}
