import type { Board } from '../board.ts';
import { fieldText } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import { durationOf, parseTime } from '../time.ts';
import { agentNamed, silenceUntil } from './roster.ts';

/** `lease` is the length that a renewal repeats, and `lease_until` its end. */
export const LEASE_KEYS = ['lease', 'lease_until'] as const;

export type Leased = Pick<Item, 'status' | 'metadata' | 'lastMove' | 'assignee'>;

/** When the claim on an item runs out. Null if it never does. */
export function leaseEnd(item: Leased): number | null {
  const end = item.status === 'in_progress' ? parseTime(fieldText(item.metadata.lease_until)) : null;
  // A tool that knows no leases can leave one behind. It says nothing of work that started after its end.
  return end !== null && end >= (parseTime(item.lastMove?.statusAt ?? item.lastMove?.at) ?? end) ? end : null;
}

/**
 * When others may take the item. A registered holder's heartbeats put that off, and its silence brings it forward.
 * Null if they never may.
 */
export function holdEnd(board: Board, item: Leased): number | null {
  const end = leaseEnd(item);
  const holder = end === null ? undefined : agentNamed(board, item.assignee);
  if (end === null || !holder) return end;
  const length = durationOf(fieldText(item.metadata.lease) ?? '') ?? 0;
  const [claimed, seen] = [end - length, Date.parse(holder.seenAt)];
  // A lease that is shorter than the pause between heartbeats must not run out in that pause.
  const renewed = seen + Math.max(length, silenceUntil('late', holder));
  const isRenewed = seen >= claimed || length === 0;
  return Math.min(isRenewed ? Math.max(end, renewed) : end, Math.max(seen, claimed) + silenceUntil('gone', holder));
}

export function hasExpiredLease(board: Board, item: Leased, now: Date): boolean {
  return (holdEnd(board, item) ?? Number.POSITIVE_INFINITY) <= now.getTime();
}
