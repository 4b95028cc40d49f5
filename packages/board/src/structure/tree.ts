import type { Board } from '../board.ts';
import { groupBy } from '../group-by.ts';
import type { Item } from '../items/item.ts';
import { ancestorsOf, parentsOf } from './family.ts';
import { type Progress, progressOf } from './relatives.ts';

export interface TreeRow {
  item: Item;
  /** 0 for an item that has no ancestor among the rows. */
  depth: number;
  /** No later row hangs from the same item. */
  isLast: boolean;
  progress: Progress | null;
}

/** Each item once, below the nearest of its ancestors that is among them. Siblings keep their order. */
export function treeRows(board: Board, items: readonly Item[]): TreeRow[] {
  const listed = new Set(items);
  const below = groupBy(items, (item) => listedAncestor(board, item, listed));
  const rows = new Map<Item, TreeRow>();
  // The items of a loop have no top, so the first of them becomes one.
  for (const top of (below.get(undefined) ?? []).concat(items)) {
    const waiting = rows.has(top) ? [] : [{ item: top, depth: 0, isLast: true }];
    for (let row = waiting.pop(); row; row = waiting.pop()) {
      rows.set(row.item, { ...row, progress: progressOf(board, row.item) });
      const children = (below.get(row.item) ?? []).filter((child) => !rows.has(child)).reverse();
      for (const [index, item] of children.entries()) waiting.push({ item, depth: row.depth + 1, isLast: index === 0 });
    }
  }
  return [...rows.values()];
}

function listedAncestor(board: Board, item: Item, listed: ReadonlySet<Item>): Item | undefined {
  const [parent] = parentsOf(board, item);
  return !parent || listed.has(parent) ? parent : ancestorsOf(board, item).find((each) => listed.has(each));
}
