import { REMOVED_FOLDER } from '../config/files.ts';
import { allocatedId, readAllocations } from '../items/allocations.ts';
import type { Snapshot } from '../snapshot.ts';

export function reservedIds(snapshot: Snapshot): string[] {
  return readAllocations(snapshot).flatMap((record) => allocatedId(record) ?? []);
}

/** The IDs that no item has, and that are taken all the same: reserved ones, and those of removed items. */
export function retiredIds(snapshot: Snapshot): string[] {
  return reservedIds(snapshot).concat(snapshot.list(REMOVED_FOLDER));
}
