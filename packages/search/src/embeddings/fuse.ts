import type { Ranking } from '../lexical/rank.ts';
import { blend } from '../scores.ts';
import { bestProduct, unitMean } from './vectors.ts';

const MEANING_SHARE = 0.5;

/**
 * Mixes a ranking by words with each document's closeness in meaning to `subject`, the vectors of a query or of a
 * document. A long document counts by its closest chunk.
 */
export function fuse(
  byWords: Ranking,
  documents: readonly Float32Array[],
  subject: Float32Array,
  dimensions: number,
): Ranking {
  const target = unitMean(subject, dimensions);
  const byMeaning = Float64Array.from(documents, (chunks) => Math.min(bestProduct(target, chunks), 1));
  return { scores: blend(byWords.scores, byMeaning, MEANING_SHARE), terms: byWords.terms };
}
