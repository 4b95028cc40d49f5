import { completedAt, formatDay, type Item, parseTime } from '@yurtle-kanban/board';

/** The local day on which a finished item was closed. */
export function closedDay(item: Item): string | null {
  return item.finished ? localDay(completedAt(item)) : null;
}

export function updatedDay(item: Item): string | null {
  return localDay(parseTime(item.updated));
}

function localDay(time: number | null): string | null {
  return time === null ? null : formatDay(new Date(time));
}
