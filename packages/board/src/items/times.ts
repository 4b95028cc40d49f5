import { formatDay, parseTime } from '../time.ts';
import type { Item } from './item.ts';

/** When a done item got there. One that was edited to done has only its last activity to go by. */
export function completedAt(item: Item): number | null {
  return parseTime(item.lastMove?.status === 'done' ? (item.lastMove.statusAt ?? item.lastMove.at) : item.updated);
}

/** The local day on which a finished item was closed. */
export function closedDay(item: Item): string | null {
  return item.finished ? localDay(completedAt(item)) : null;
}

export function updatedDay(item: Pick<Item, 'updated'>): string | null {
  return localDay(parseTime(item.updated));
}

/** When an item entered its status, as far as its file tells. */
export function statusSince(
  item: Pick<Item, 'status' | 'lastMove' | 'created'>,
): { time: number; source: 'history' | 'created' } | undefined {
  const moved = item.lastMove?.status === item.status ? parseTime(item.lastMove.statusAt ?? item.lastMove.at) : null;
  if (moved !== null) return { time: moved, source: 'history' };
  const created = parseTime(item.created);
  return created === null ? undefined : { time: created, source: 'created' };
}

function localDay(time: number | null): string | null {
  return time === null ? null : formatDay(new Date(time));
}
