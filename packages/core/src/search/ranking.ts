import type { Ranking } from '@yurtle-kanban/search';

/** A text, or the position of an item. */
export type Subject = string | number;

export interface NamedRanking extends Ranking {
  readonly ranker: string;
}

export const WORD_RANKER = 'bm25';
