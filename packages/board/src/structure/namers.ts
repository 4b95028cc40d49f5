import type { Board } from '../board.ts';
import type { Handles } from '../items/contents.ts';
import type { ItemHandle } from '../items/handle.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { idInLink } from '../items/other-names.ts';

const LINKS = {
  parent: ({ parentLink }: ItemHandle): readonly string[] | undefined => (parentLink ? [parentLink] : undefined),
  related: ({ related }: ItemHandle): readonly string[] => related,
  dependsOn: ({ dependsOn }: ItemHandle): readonly string[] => dependsOn,
  supersededBy: ({ supersededBy }: ItemHandle): readonly string[] => supersededBy,
};

type Link = keyof typeof LINKS;
type Index = Map<string, ItemHandle[]>;

/** One look costs a fraction of an index, and `show` looks once or twice. */
const LOOKS_BEFORE_INDEXING = 2;

const indexes = new WeakMap<Board, Partial<Record<Link, Index | number>>>();

/** The items, archived ones too, whose link of this kind names an item. No item is built to find them. */
export function namersOf(board: Board, link: Link, { id }: Pick<Item, 'id'>): readonly ItemHandle[] {
  const key = idKey(id);
  const named = board.contents.lookUp?.(`names ${key}`);
  const linking = board.contents.lookUp?.('wiki link');
  if (named && linking?.items.length === 0 && linking.archived.length === 0)
    return search(board, named, LINKS[link], key);
  const known = indexes.get(board) ?? {};
  indexes.set(board, known);
  const earlier = known[link] ?? 0;
  if (typeof earlier !== 'number') return earlier.get(key) ?? [];
  known[link] = earlier < LOOKS_BEFORE_INDEXING ? earlier + 1 : indexBy(board, LINKS[link]);
  return search(board, board.contents, LINKS[link], key);
}

function search(board: Board, { items, archived }: Handles, read: (typeof LINKS)[Link], key: string): ItemHandle[] {
  const digits = /\d*$/.exec(key.slice(-20))?.[0] ?? '';
  const isIt = (id: string): boolean =>
    (id.endsWith(digits) || id.startsWith('[[')) && idKey(idInLink(board, id)) === key;
  const namesIt = (handle: ItemHandle): boolean | undefined => read(handle)?.some(isIt);
  return items.filter(namesIt).concat(archived.filter(namesIt));
}

function indexBy(board: Board, read: (typeof LINKS)[Link]): Index {
  const index: Index = new Map();
  for (const handle of board.handles.concat(board.archivedHandles)) {
    const ids = read(handle);
    if (!ids?.length) continue;
    for (const id of ids) {
      const key = idKey(idInLink(board, id));
      const namers = index.get(key);
      if (!namers) index.set(key, [handle]);
      else if (namers.at(-1) !== handle) namers.push(handle);
    }
  }
  return index;
}
