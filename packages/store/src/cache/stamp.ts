import type { Stats } from 'node:fs';

/** What changes when a file or folder does: its size, its times of modification and change, and its inode. */
export type Stamp = readonly [size: number, mtimeMs: number, ctimeMs: number, ino: number];

export const STAMP_SIZE: Stamp['length'] = 4;

/** Undefined for what changed within the file system's last clock tick, since it could change again and keep its times. */
export function settledStamp({ size, mtimeMs, ctimeMs, ino }: Stats, now: number): Stamp | undefined {
  const tick = ctimeMs % 1000 === 0 ? 2100 : 50;
  return ctimeMs + tick < now ? [size, mtimeMs, ctimeMs, ino] : undefined;
}

/** Whether the stamp at this place among the numbers is still true. */
export function stampHolds(numbers: ArrayLike<number>, at: number, { size, mtimeMs, ctimeMs, ino }: Stats): boolean {
  return numbers[at] === size && numbers[at + 1] === mtimeMs && numbers[at + 2] === ctimeMs && numbers[at + 3] === ino;
}
