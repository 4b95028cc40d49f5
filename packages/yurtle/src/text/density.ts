import { YurtleError } from './faults.ts';
import { hasSmallHeap } from './heap.ts';

/** Each of these takes far more memory or time to read than its few characters suggest. */
const LIMITS = [
  { most: 100_000, what: '100,000 headings, comments, checkboxes and wiki links', part: /^##|\[[\sxX]\]|\[\[/gm },
  { most: 2000, what: '2,000 data blocks', part: /[`~]{3}[ \t]*[ty]urtle/g },
];

/** Refuses a document that is within the size limit, but has too many parts for a small heap. */
export function checkDensity(text: string): void {
  for (const { most, what, part } of LIMITS) {
    if (text.length <= 2 * most || !hasSmallHeap()) continue;
    let count = 0;
    for (const _ of text.matchAll(part)) {
      if (++count > most)
        throw new YurtleError(
          `With a heap below 1 GB, the file may hold at most ${what}. Move some into another file.`,
        );
    }
  }
}
