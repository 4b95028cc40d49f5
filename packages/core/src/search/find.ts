import { type Board, filterHandles, KanbanError, looksLikeId } from '@yurtle-kanban/board';
import type { ItemHandle } from '@yurtle-kanban/board/staging';
import { bestPositions } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { hitsAt, rank, requireTop } from './rank.ts';
import type { NamedRanking } from './ranking.ts';
import type { Progress, SearchOptions, SearchResult } from './types.ts';

export async function find(
  store: BoardStore,
  board: Board,
  text: string,
  options: SearchOptions,
): Promise<SearchResult> {
  if (text.trim() === '') throw new KanbanError('invalid_input', 'The search text is empty');
  return resultOf(board, await rankText(store, board, text, options.onProgress), options);
}

export async function similar(
  store: BoardStore,
  board: Board,
  id: string,
  options: SearchOptions,
): Promise<SearchResult> {
  const position = board.items.indexOf(board.require(id));
  const ranking = await rank(store, board, position, options.onProgress);
  ranking.scores[position] = 0;
  return resultOf(board, ranking, options);
}

/** A text that is an item's ID puts that item before those that mention it. */
export async function rankText(
  store: BoardStore,
  board: Board,
  text: string,
  onProgress?: Progress,
): Promise<NamedRanking> {
  const ranking = await rank(store, board, text, onProgress);
  const named = text.length < 100 && looksLikeId(text.trim()) ? board.find(text) : undefined;
  if (!named) return ranking;
  return {
    ...ranking,
    scores: ranking.scores.map((score, at) => (board.handles[at]?.path === named.path ? 1 : score / 2)),
  };
}

function resultOf(board: Board, ranking: NamedRanking, { top, filter }: SearchOptions): SearchResult {
  const isFiltered = filter && Object.values(filter).some((value) => value !== undefined);
  const allowed = isFiltered && new Set(filterHandles(board, filter));
  const scores = allowed
    ? ranking.scores.map((score, at) => (allowed.has(board.handles[at] as ItemHandle) ? score : 0))
    : ranking.scores;
  return {
    hits: hitsAt(board, bestPositions(scores, requireTop(top)), ranking),
    total: scores.reduce((count, score) => count + Math.sign(score), 0),
    ranker: ranking.ranker,
  };
}
