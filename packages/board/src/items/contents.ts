import type { Finding } from '../snapshot.ts';
import type { ScannedFile } from './facts.ts';
import type { ItemHandle } from './handle.ts';
import type { Term } from './terms.ts';

/** In scan order. */
export interface Handles {
  readonly items: readonly ItemHandle[];
  /** Items that the config's `ignore` patterns hide, such as those in `archive/`. */
  readonly archived: readonly ItemHandle[];
}

/** What a board's files come to under its config. An index works each part out only when it is asked for. */
export interface Contents extends Handles {
  readonly unreadable: readonly ScannedFile[];
  readonly warnings: readonly Finding[];
  /** All items that have a term, and perhaps a few more. Undefined where finding them takes a look at every item. */
  lookUp?(term: Term): Handles | undefined;
}
