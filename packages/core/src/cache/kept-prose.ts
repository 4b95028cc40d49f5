import type { Board, Item, Prose } from '@yurtle-kanban/board';
import type { BoardStore } from '@yurtle-kanban/store';
import type { Derivation } from '@yurtle-kanban/store/cache';
import { readBody } from '@yurtle-kanban/yurtle/text';

const FEWEST_ITEMS = 1_000;
/** The cache's index covers the whole board, so a smaller share of it is quicker to read from its files. */
const SMALLEST_SHARE = 1 / 8;

const PROSE: Derivation<Prose> = {
  name: 'prose',
  load: async () => (text) => {
    const { description, comments } = readBody(text);
    return { description, comments };
  },
};

/** The descriptions and comments of a long list, from one cache file and not from thousands of item files. */
export interface KeptProse {
  load(): Promise<void>;
  /** Undefined until it is loaded. */
  of: ((item: Item) => Prose | undefined) | undefined;
}

/** Undefined for a list that would not gain from it. */
export function keptProse(store: BoardStore, board: Board, items: readonly Item[]): KeptProse | undefined {
  if (items.length < FEWEST_ITEMS || items.length < board.handles.length * SMALLEST_SHARE) return undefined;
  const kept: KeptProse = {
    of: undefined,
    async load() {
      kept.of = await store.derived.readerOf(PROSE, board, items);
    },
  };
  return kept;
}
