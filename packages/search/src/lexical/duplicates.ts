import type { DocumentText } from '../corpus.ts';
import { STOP_TERMS } from '../text/stop-words.ts';
import { addVector, cosines, TITLE_ONLY, WHOLE_TEXT } from './cosine.ts';
import { TermCounter } from './count-terms.ts';
import { TERM_SHIFT, type TermIndex } from './term-index.ts';

const STOP_TERM_WEIGHT = 0.25;

/**
 * By position, from 0 to 100: how surely a document is the draft again. The score is the likeness of the titles,
 * raised when the whole texts are more alike than that. It is not relative to the best, so a threshold can judge it.
 */
export function duplicateScores(index: TermIndex, draft: DocumentText): Float64Array {
  const counter = new TermCounter(index);
  const { entries } = counter.count(draft);
  const byTerm = termWeights(index, index.terms.concat(counter.newTerms), entries);
  const likeness = (byCounts: Float64Array): Float64Array => {
    const target = new Float64Array(byTerm.length);
    addVector(target, entries, { byTerm, byCounts });
    return cosines(index, target, { byTerm, byCounts });
  };
  const whole = likeness(WHOLE_TEXT);
  return likeness(TITLE_ONLY).map((title, row) =>
    Math.round(100 * Math.max(title, (title + (whole[row] as number)) / 2)),
  );
}

/** Smoothed rarity with the draft counted in, so that a shared word still counts among very few documents. */
function termWeights(index: TermIndex, terms: readonly string[], draft: Uint32Array): Float64Array {
  const inDraft = new Set(draft.map((entry) => entry >>> TERM_SHIFT));
  return Float64Array.from(terms, (text, term) => {
    const frequency = (index.frequencies[term] ?? 0) + (inDraft.has(term) ? 1 : 0);
    const weight = 1 + Math.log((index.hashes.length + 2) / (frequency + 1));
    return STOP_TERMS.has(text) ? weight * STOP_TERM_WEIGHT : weight;
  });
}
