import { bestPositions, blend, highest, scale } from '../scores.ts';
import { STOP_TERMS } from '../text/stop-words.ts';
import { bm25, rarity } from './bm25.ts';
import { addVector, cosines, type Weighting, WHOLE_TEXT } from './cosine.ts';
import { queryOf } from './query-terms.ts';
import { COUNTS_MASK, findTerm, rowOf, TERM_SHIFT, type TermIndex, TITLE_SHIFT } from './term-index.ts';

export interface Ranking {
  /** By position, from 0 (nothing in common) to 1. */
  readonly scores: Float64Array;
  /** What to look for in a snippet. */
  readonly terms: ReadonlySet<string>;
}

const FEEDBACK_DOCUMENTS = 5;
const FEEDBACK_SHARE = 0.5;
/** A power of the score: a document a little behind the best match has much less say. */
const FEEDBACK_FALL = 4;
const TITLE_SHARE = 0.25;

/**
 * Ranks the documents that hold a word of the text. Those that also resemble the best matches move up, which finds
 * the report that says the same in other words. The best match itself stays first.
 */
export function rankByText(index: TermIndex, text: string): Ranking {
  const query = queryOf(index, text);
  const terms = termsAt(index, query.keys());
  const matches = scale(bm25(index, query));
  const leaders = bestPositions(matches, FEEDBACK_DOCUMENTS);
  if (leaders.length < 2) return { scores: matches, terms };

  const weighting = bySubject(index);
  const subject = new Float64Array(index.terms.length);
  for (const row of leaders)
    addVector(subject, rowOf(index, row), weighting, (matches[row] as number) ** FEEDBACK_FALL);
  const feedback = scale(cosines(index, subject, weighting));
  for (let row = 0; row < matches.length; row++) {
    if (matches[row] === 0 || matches[row] === 1) feedback[row] = matches[row] as number;
  }
  return { scores: blend(matches, feedback, FEEDBACK_SHARE), terms };
}

/** By position: above 0 where a document holds a word of the text. */
export function matchesOf(index: TermIndex, text: string): Float64Array {
  return bm25(index, queryOf(index, text));
}

/** Ranks the other documents by their likeness to one: TF-IDF cosine, with a search for its title mixed in. */
export function rankByExample(index: TermIndex, position: number): Ranking {
  const weighting = bySubject(index);
  const entries = rowOf(index, position).filter((entry) => weighting.byTerm[entry >>> TERM_SHIFT] !== 0);
  const subject = new Float64Array(index.terms.length);
  addVector(subject, entries, weighting);
  const likeness = cosines(index, subject, weighting);
  const title = entries
    .filter((entry) => (entry & COUNTS_MASK) >>> TITLE_SHIFT > 0)
    .map((entry) => entry >>> TERM_SHIFT);
  const matches = bm25(index, new Map(Array.from(title, (term) => [term, 1])));
  likeness[position] = 0;
  matches[position] = 0;
  return { scores: blend(likeness, scale(matches, highest(likeness)), TITLE_SHARE), terms: termsAt(index, title) };
}

function bySubject(index: TermIndex): Weighting {
  const byTerm = new Float64Array(index.terms.length).map((_, term) => rarity(index, term));
  for (const stopTerm of STOP_TERMS) {
    const term = findTerm(index, stopTerm);
    if (term !== undefined) byTerm[term] = 0;
  }
  return { byTerm, byCounts: WHOLE_TEXT };
}

function termsAt(index: TermIndex, numbers: Iterable<number>): Set<string> {
  return new Set(Array.from(numbers, (term) => index.terms[term] as string));
}
