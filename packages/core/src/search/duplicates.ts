import { type Board, KanbanError, sameName } from '@yurtle-kanban/board';
import { duplicateScores } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { indexOf } from './corpus.ts';
import type { Duplicate, ProposedItem } from './types.ts';

const WORTH_A_LOOK = 60;
const MOST_SHOWN = 5;

/** Judged by words alone, so that a threshold means the same on every machine, with or without a model. */
export async function likelyDuplicates(
  store: BoardStore,
  board: Board,
  { title, description = '', tags = [] }: ProposedItem,
  threshold = WORTH_A_LOOK,
): Promise<Duplicate[]> {
  if (!(threshold >= 0 && threshold <= 100)) {
    throw new KanbanError('usage', `The threshold should be from 0 to 100, not ${threshold}`);
  }
  const scores = duplicateScores(await indexOf(store, board), { title, body: description, tags, comments: [] });
  return board.items
    .map((item, at) => ({ item, score: sameName(item.title, title) ? 100 : (scores[at] as number) }))
    .filter(({ score }) => score > 0 && score >= threshold)
    .sort((a, b) => b.score - a.score || Number(a.item.finished) - Number(b.item.finished))
    .slice(0, MOST_SHOWN);
}
