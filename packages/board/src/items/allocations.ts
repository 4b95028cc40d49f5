import * as ids from '@yurtle-kanban/ids';
import type { Snapshot } from '../snapshot.ts';
import { withIdErrors } from './ids.ts';

export function reservedIds(snapshot: Snapshot): string[] {
  return withIdErrors(() => ids.reservedIds(snapshot));
}

export function readAllocations(snapshot: Snapshot): unknown[] {
  return withIdErrors(() => ids.readAllocations(snapshot));
}
