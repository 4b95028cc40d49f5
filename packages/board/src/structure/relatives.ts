import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { childrenOf, isOpen, parentsOf } from './family.ts';
import { namersOf } from './namers.ts';

/** How many of an item's own children are done. */
export interface Progress {
  done: number;
  total: number;
}

/** The items around one item. */
export interface Relatives {
  readonly parentItem: Item | null;
  /** In pick order. */
  readonly children: readonly { item: Item; progress: Progress | null }[];
  /** Null without children. */
  readonly progress: Progress | null;
  /** The open items that depend on it, in pick order. */
  readonly unblocks: readonly Item[];
}

type Brief = Pick<Item, 'id' | 'title' | 'status'>;

export interface RelativesJson {
  children: (Brief & { progress: Progress | null })[];
  progress: Progress | null;
  unblocks: Brief[];
}

export function relativesOf(board: Board, item: Item): Relatives {
  const children = sortItems(childrenOf(board, item), pickOrder);
  const waiting = namersOf(board, 'dependsOn', item).map((handle) => handle.item);
  return {
    parentItem: parentsOf(board, item)[0] ?? null,
    children: children.map((child) => ({ item: child, progress: progressOf(board, child) })),
    progress: progressOf(board, item),
    unblocks: sortItems(
      waiting.filter((each) => isOpen(board, each)),
      pickOrder,
    ),
  };
}

export function progressOf(board: Board, item: Item): Progress | null {
  const children = childrenOf(board, item);
  const done = children.filter(({ status }) => status === 'done').length;
  return children.length > 0 ? { done, total: children.length } : null;
}

/** `parent` is not among these, since every item's JSON has it. */
export function relativesJson({ children, progress, unblocks }: Relatives): RelativesJson {
  return {
    children: children.map((child) => ({ ...briefOf(child.item), progress: child.progress })),
    progress,
    unblocks: unblocks.map(briefOf),
  };
}

export function briefOf({ id, title, status }: Item): Brief {
  return { id, title, status };
}
