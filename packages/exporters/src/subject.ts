import type { Board, BoardView, Item } from '@yurtle-kanban/board';

/** What an export shows: one configured board of a project. */
export interface Subject {
  board: Board;
  view: BoardView;
  /** In scan order. */
  items: readonly Item[];
  now: Date;
}

/** Gives a value for the text of each item's file, and may remember it under `name`. */
export type Derive = <Value>(
  derivation: { name: string; load(): Promise<(text: string) => Value> },
  items: readonly Item[],
) => Promise<Value[]>;
