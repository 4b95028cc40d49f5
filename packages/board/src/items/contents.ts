import type { Finding } from '../snapshot.ts';
import type { ScannedFile } from './facts.ts';
import type { ItemHandle } from './handle.ts';
import type { Term } from './terms.ts';

/** In scan order. */
export interface Handles {
  readonly items: readonly ItemHandle[];
  /** Items that the config's `ignore` patterns hide, such as those in `archive/`. */
  readonly archived: readonly ItemHandle[];
  /** Of the `items` that pass a test, at least the first so many in pick order. It looks at no more than it must. */
  leading?(test: (handle: ItemHandle) => boolean, limit: number): readonly ItemHandle[] | undefined;
}

/** Some items, each with the number of those of its board, column and type that it stands for. */
export type Sample = Map<ItemHandle, number>;

/** What a board's files come to under its config. An index works each part out only when it is asked for. */
export interface Contents extends Handles {
  readonly unreadable: readonly ScannedFile[];
  readonly warnings: readonly Finding[];
  /** All items that have a term, and perhaps a few more. Undefined where finding them takes a look at every item. */
  lookUp?(term: Term): Handles | undefined;
  /** The items that pass a test of nothing but their board, column, status and type. */
  alike?(test: (handle: ItemHandle) => boolean): readonly ItemHandle[] | undefined;
  /** At least the first so many cards of each column and type. */
  sample?(limit: number): Sample | undefined;
}
