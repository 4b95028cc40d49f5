import { type Board, KanbanError } from '@yurtle-kanban/board';
import { itemNode, prepareQuery } from '@yurtle-kanban/graph';
import type { BoardStore } from '@yurtle-kanban/store';
import { engineOf } from './engine.ts';
import { graphOf } from './loader.ts';

/** Answers a gate's ASK about a board that need not be the one on disk, with `?item` bound. */
export async function askAboutItem(store: BoardStore, board: Board, sparql: string, itemId: string): Promise<boolean> {
  const query = prepareQuery(sparql, { item: itemNode(itemId) });
  if (query.form !== 'ask') {
    throw new KanbanError('invalid_config', `A gate's query must be an ASK, not a ${query.form.toUpperCase()}`);
  }
  const result = await engineOf(store).run(await graphOf(store, board, query), query);
  return result.form === 'ask' && result.answer;
}
