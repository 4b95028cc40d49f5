import { type Board, KanbanError } from '@yurtle-kanban/board';
import type { BoardStore } from '../store.ts';

export async function askAboutItem(
  _store: BoardStore,
  _board: Board,
  _query: string,
  _itemId: string,
): Promise<boolean> {
  throw new KanbanError('unavailable', 'SPARQL gates are not available');
}
