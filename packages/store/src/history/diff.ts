import { diffBoards, type ItemChange } from '@yurtle-kanban/board/team';
import type { BoardStore } from '../store.ts';
import { boardAt, requireCommit } from './commits.ts';

export interface BoardDiff {
  /** The commits that were compared. `to` is null for the working tree. */
  from: string;
  to: string | null;
  changes: ItemChange[];
}

export async function diffRevisions(store: BoardStore, first: string, second = store.options.at): Promise<BoardDiff> {
  const from = requireCommit(store, first);
  const to = second === undefined ? null : requireCommit(store, second);
  const after = await (to ? boardAt(store, to) : store.read());
  return { from, to, changes: diffBoards(await boardAt(store, from), after) };
}
