import { diffBoards, type ItemChange } from '@yurtle-kanban/board/team';
import type { BoardStore } from '../store.ts';

export interface BoardDiff {
  /** The commits that were compared. `to` is null for the working tree. */
  from: string;
  to: string | null;
  changes: ItemChange[];
}

export async function diffRevisions(store: BoardStore, first: string, second = store.options.at): Promise<BoardDiff> {
  const before = await store.boardAt(first);
  const after = second === undefined ? { commit: null, board: await store.readLocal() } : await store.boardAt(second);
  return { from: before.commit, to: after.commit, changes: diffBoards(before.board, after.board) };
}
