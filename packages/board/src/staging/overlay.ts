import { scanOrder } from '../config/boards.ts';
import type { Config } from '../config/model.ts';
import { compareKeys } from '../items/order.ts';
import type { Snapshot } from '../snapshot.ts';

/** `concat` is many times quicker than `flat`, but a call takes only so many arguments. */
const MANY_PARTS = 20_000;

export function overlay(below: Snapshot, contents: Map<string, Uint8Array | null>): Snapshot {
  return {
    read: (path) => (contents.has(path) ? (contents.get(path) ?? undefined) : below.read(path)),
    prefetch: (paths) => below.prefetch?.(paths.filter((path) => !contents.has(path))),
    list(folder) {
      const names = new Set(below.list(folder));
      for (const [path, content] of contents) {
        const name = path.startsWith(folder) && path.slice(folder.length).replace(/\/.*/s, '/');
        if (name && content) names.add(name);
        else if (name && !name.endsWith('/')) names.delete(name);
      }
      return [...names].sort();
    },
  };
}

/** Merges a few new files into many sorted ones, by binary search. */
export function inScanOrder<Each>(
  config: Config,
  sorted: readonly Each[],
  added: Each[],
  pathOf: (each: Each) => string,
): readonly Each[] {
  if (added.length === 0) return sorted;
  const keyOf = scanOrder(config);
  const compare = (a: Each, b: Each): number => compareKeys(keyOf(pathOf(a)), keyOf(pathOf(b)));
  const parts: Each[][] = [];
  let start = 0;
  for (const file of added.sort(compare)) {
    let [low, high] = [start, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(sorted[middle] as Each, file) < 0) low = middle + 1;
      else high = middle;
    }
    parts.push(sorted.slice(start, low), [file]);
    start = low;
  }
  return parts.length > MANY_PARTS
    ? parts.flat().concat(sorted.slice(start))
    : ([] as Each[]).concat(...parts, sorted.slice(start));
}
