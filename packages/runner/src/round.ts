import type { Board } from '@yurtle-kanban/board';
import { type Base, freshBase, type Site } from './site.ts';
import type { Waiting } from './types.ts';

/** One look at the board: what it showed, and what was found out while filling slots from it. */
export class Round {
  readonly board: Board;
  /** Why each ready item was not started. */
  readonly reasons = new Map<string, string>();
  /** The items that were claimed, here or elsewhere, since the board was read. */
  readonly taken = new Set<string>();
  /** The reason for each kind of item that a WIP limit keeps out. */
  readonly full = new Map<string, string>();
  readonly #site: Site;
  #base: Promise<Base> | undefined;

  constructor(site: Site, board: Board) {
    this.#site = site;
    this.board = board;
  }

  base(): Promise<Base> {
    this.#base ??= freshBase(this.#site);
    return this.#base;
  }

  get waiting(): Waiting[] {
    return Array.from(this.reasons, ([id, reason]) => ({ id, reason }));
  }
}
