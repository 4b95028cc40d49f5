import type { Query } from './query-terms.ts';
import { BODY_MASK, COUNTS_MASK, TERM_SHIFT, type TermIndex, TITLE_SHIFT } from './term-index.ts';

// The usual BM25 constants: how soon repeats stop adding, and how much a long text is held against a match.
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.75;
const TITLE_WEIGHT = 3;
/** What a title gains by being the query and nothing else. */
const SAME_TITLE_BONUS = 0.3;

/** BM25F over the title and the rest, by row. */
export function bm25(index: TermIndex, query: Query): Float64Array {
  const { entries, starts, titleLengths, bodyLengths } = index;
  const weights = new Float64Array(index.terms.length);
  for (const [term, weight] of query) weights[term] = weight * rarity(index, term);
  const titleScale = LENGTH_EFFECT / mean(titleLengths);
  const bodyScale = LENGTH_EFFECT / mean(bodyLengths);
  const querySize = Math.max(query.size, 1);
  const scores = new Float64Array(index.hashes.length);
  for (let row = 0; row < scores.length; row++) {
    const titleLength = titleLengths[row] as number;
    const perTitleTerm = TITLE_WEIGHT / (1 - LENGTH_EFFECT + titleScale * titleLength);
    const perBodyTerm = 1 / (1 - LENGTH_EFFECT + bodyScale * (bodyLengths[row] as number));
    let score = 0;
    let inTitle = 0;
    for (let at = starts[row] as number, end = starts[row + 1] as number; at < end; at++) {
      const entry = entries[at] as number;
      const weight = weights[entry >>> TERM_SHIFT] as number;
      if (weight === 0) continue;
      const titleCount = (entry & COUNTS_MASK) >>> TITLE_SHIFT;
      const count = titleCount * perTitleTerm + (entry & BODY_MASK) * perBodyTerm;
      score += (weight * count) / (count + SATURATION);
      inTitle += titleCount;
    }
    const overlap = inTitle / Math.max(titleLength, querySize);
    scores[row] = score * (1 + SAME_TITLE_BONUS * overlap * overlap);
  }
  return scores;
}

/** Inverse document frequency. */
export function rarity({ hashes, frequencies }: TermIndex, term: number): number {
  const frequency = frequencies[term] as number;
  return Math.log(1 + (hashes.length - frequency + 0.5) / (frequency + 0.5));
}

function mean(lengths: Uint32Array): number {
  let sum = 0;
  for (let row = 0; row < lengths.length; row++) sum += lengths[row] as number;
  return sum / lengths.length || 1;
}
