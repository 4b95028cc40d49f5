import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Board, type Item, KanbanError } from '@yurtle-kanban/board';
import { chosenModelFolder, type Ranking, rankByExample, rankByText, snippetsOf } from '@yurtle-kanban/search';
import type { BoardStore } from '@yurtle-kanban/store';
import { documentOf, indexOf } from './corpus.ts';
import { type NamedRanking, type Subject, WORD_RANKER } from './ranking.ts';
import type { Hit, Progress } from './types.ts';

const DEFAULT_TOP = 20;

/** Scores every item of the board, with the user's model if there is one and it works. */
export async function rank(
  store: BoardStore,
  board: Board,
  subject: Subject,
  onProgress?: Progress,
): Promise<NamedRanking> {
  const index = await indexOf(store, board);
  const byWords = typeof subject === 'string' ? rankByText(index, subject) : rankByExample(index, subject);
  const folder = chosenModelFolder(modelStoreOf(store));
  const fused =
    folder &&
    (await (await import('./meaning.ts')).withMeaning(store, board, { folder, subject, byWords, onProgress }));
  return fused || { ...byWords, ranker: WORD_RANKER };
}

export function hitsAt(board: Board, positions: readonly number[], { scores, terms }: Ranking): Hit[] {
  const items = positions.map((position) => board.handles[position]?.item as Item);
  board.snapshot.prefetch?.(items.map(({ path }) => path));
  const snippets = snippetsOf(
    items.map((item) => documentOf(item, board.readText(item))),
    terms,
  );
  return items.map((item, at) => ({
    item,
    score: Number(scores[positions[at] as number]?.toFixed(4)),
    snippet: snippets[at] as Hit['snippet'],
  }));
}

export function requireTop(top = DEFAULT_TOP): number {
  if (Number.isInteger(top) && top >= 1) return top;
  throw new KanbanError('usage', `The number of results should be a whole number from 1 up, not ${top}`);
}

/** Not under the cache folder, whose loss must change nothing but speed. */
export function modelStoreOf({ env }: BoardStore): string {
  return join(env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'yurtle-kanban', 'models');
}
