import { formatTime, itemJson, itemsWithDetails } from '@yurtle-kanban/board';
import type { Subject } from './subject.ts';

export function boardJson({ board, view, items, now }: Subject): string {
  // The statistics count the theme's columns only, as scripts written for the Python tool expect.
  const columns = view.columns.filter(({ added }) => !added);
  const json = {
    board: { id: view.id, name: view.name, generated_at: formatTime(now) },
    columns: columns.map(({ id, name, order, status, extra, wipLimit, typeLimits }) => ({
      id,
      name,
      order,
      ...(extra && { status }),
      wip_limit: wipLimit,
      ...(typeLimits && { type_wip_limits: typeLimits }),
    })),
    items: itemsWithDetails(board, items).map(itemJson),
    statistics: {
      by_status: Object.fromEntries(columns.map((column) => [column.id, column.items.length])),
      total: columns.reduce((sum, column) => sum + column.items.length, 0),
    },
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
