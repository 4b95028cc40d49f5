import { fieldText } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import { parseTime } from '../time.ts';

/** `lease` is the length that a renewal repeats, and `lease_until` its end. */
export const LEASE_KEYS = ['lease', 'lease_until'] as const;

export type Leased = Pick<Item, 'status' | 'metadata' | 'lastMove'>;

/** When the claim on an item runs out. Null if it never does. */
export function leaseEnd(item: Leased): number | null {
  const end = item.status === 'in_progress' ? parseTime(fieldText(item.metadata.lease_until)) : null;
  // A tool that knows no leases can leave one behind. It says nothing of work that started after its end.
  return end !== null && end >= (parseTime(item.lastMove?.statusAt ?? item.lastMove?.at) ?? end) ? end : null;
}

export function hasExpiredLease(item: Leased, now: Date): boolean {
  return (leaseEnd(item) ?? Number.POSITIVE_INFINITY) <= now.getTime();
}
