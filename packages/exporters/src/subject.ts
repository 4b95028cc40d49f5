import type { Board, BoardView, Item } from '@yurtle-kanban/board';

/** What an export shows: one configured board of a project. */
export interface Subject {
  board: Board;
  view: BoardView;
  /** In scan order. */
  items: readonly Item[];
  now: Date;
}
