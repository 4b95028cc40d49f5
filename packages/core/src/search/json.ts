import type { ItemsAnswer, SearchResult } from './types.ts';

export interface HitJson {
  id: string;
  title: string;
  score: number;
  ranker: string;
}

export interface AnswerRowJson {
  id: string;
  title: string;
  status: string;
  priority: string | null;
  semantic_score: number | null;
  combined_score: number;
  ranker: string | null;
}

/** The part of `combined_score` that an item earns by passing the filters, as in the Python tool. */
const FILTER_SHARE = 0.3;

export function searchJson({ hits, ranker }: SearchResult): HitJson[] {
  return hits.map(({ item: { id, title }, score }) => ({ id, title, score, ranker }));
}

export function answerJson({ hits, ranker }: ItemsAnswer): AnswerRowJson[] {
  return hits.map(({ item: { id, title, status, priority }, score }) => ({
    id,
    title,
    status,
    priority,
    semantic_score: score,
    combined_score: score === null ? 1 : Number((FILTER_SHARE + (1 - FILTER_SHARE) * score).toFixed(4)),
    ranker,
  }));
}
