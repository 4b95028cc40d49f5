import { allocatedId, readAllocations } from '../items/allocations.ts';
import type { Snapshot } from '../snapshot.ts';

export function reservedIds(snapshot: Snapshot): string[] {
  return readAllocations(snapshot).flatMap((record) => allocatedId(record) ?? []);
}
