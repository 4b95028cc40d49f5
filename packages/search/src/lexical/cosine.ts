import { BODY_MASK, COUNTS_MASK, TERM_SHIFT, type TermIndex, TITLE_SHIFT } from './term-index.ts';

/** How a row becomes a vector: each entry's value is the weight of its term times the weight of its counts. */
export interface Weighting {
  readonly byTerm: Float64Array;
  readonly byCounts: Float64Array;
}

export const TITLE_ONLY: Float64Array = weighCounts((inTitle) => Math.min(inTitle, 1));
export const WHOLE_TEXT: Float64Array = weighCounts(
  (inTitle, inBody) => 2 * Math.min(inTitle, 1) + (inBody > 0 ? 1 + Math.log(inBody) : 0),
);

/** Adds the entries, as a vector of the given length, to `target`. */
export function addVector(target: Float64Array, entries: Uint32Array, weighting: Weighting, length = 1): void {
  const values = Array.from(entries, (entry) => entryValue(entry, weighting));
  const scale = length / (Math.sqrt(values.reduce((sum, value) => sum + value * value, 0)) || 1);
  entries.forEach((entry, at) => {
    const term = entry >>> TERM_SHIFT;
    target[term] = (target[term] as number) + (values[at] as number) * scale;
  });
}

/** By row: the product of `target` and the row's unit vector. */
export function cosines(index: TermIndex, target: Float64Array, { byTerm, byCounts }: Weighting): Float64Array {
  const { entries, starts } = index;
  const scores = new Float64Array(index.hashes.length);
  for (let row = 0; row < scores.length; row++) {
    let product = 0;
    let squares = 0;
    for (let at = starts[row] as number, end = starts[row + 1] as number; at < end; at++) {
      const entry = entries[at] as number;
      const term = entry >>> TERM_SHIFT;
      const value = (byTerm[term] as number) * (byCounts[entry & COUNTS_MASK] as number);
      product += value * (target[term] as number);
      squares += value * value;
    }
    scores[row] = product / (Math.sqrt(squares) || 1);
  }
  return scores;
}

function entryValue(entry: number, { byTerm, byCounts }: Weighting): number {
  return (byTerm[entry >>> TERM_SHIFT] as number) * (byCounts[entry & COUNTS_MASK] as number);
}

function weighCounts(weigh: (inTitle: number, inBody: number) => number): Float64Array {
  return new Float64Array(COUNTS_MASK + 1).map((_, counts) => weigh(counts >>> TITLE_SHIFT, counts & BODY_MASK));
}
