import { generateNKeysBetween } from 'fractional-indexing';
import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import type { ItemHandle } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, type Sortable, sortItems } from '../items/order.ts';
import { ownSpot, readSpot, type Spot } from '../items/place.ts';
import { priorityScore } from '../items/priority.ts';

export type Side = 'before' | 'after';

/** An item's new rank. Without a spot it keeps the one that it has. */
export interface Placing {
  item: Item;
  rank: number | null;
  spot?: Spot;
}

const MOST_RENUMBERED = 3;

/** What puts an item right beside another in pick order, and leaves all others in their order. The item comes first. */
export function placeBeside(board: Board, item: Item, side: Side, other: Item): Placing[] {
  const rest = sortItems(
    board.handles.filter(({ path }) => path !== item.path),
    pickOrder,
  );
  const at = rest.findIndex(({ path }) => path === other.path) + (side === 'after' ? 1 : 0);
  const [ahead, behind] = [rest.slice(0, at), rest.slice(at)];
  return byWholeRanks(item, ahead, behind) ?? bySharedSpot(item, other, ahead, behind);
}

/** Older tools know only whole ranks, so those are used when few items need a new one. */
function byWholeRanks(item: Item, ahead: ItemHandle[], behind: ItemHandle[]): Placing[] | undefined {
  const unranked = ahead.filter(({ priorityRank }) => priorityRank === null);
  if (unranked.length >= MOST_RENUMBERED || unranked.some(({ finished }) => finished)) return undefined;
  let rank = Math.max(0, ahead.findLast(({ priorityRank }) => priorityRank !== null)?.priorityRank ?? 0);
  const others: Placing[] = unranked.map((each) => ({ item: each.item, rank: ++rank }));
  const own: Placing = { item, rank: ++rank, spot: ownSpot(item) };
  for (const each of behind) {
    if (each.priorityRank === null || each.priorityRank > rank) break;
    if (others.push({ item: each.item, rank: ++rank }) >= MOST_RENUMBERED) return undefined;
  }
  return Number.isSafeInteger(rank + 1) ? [own, ...others] : undefined;
}

/** The item takes the other's rank and spot, with a step of its own. */
function bySharedSpot(item: Item, other: Item, ahead: ItemHandle[], behind: ItemHandle[]): Placing[] {
  const spot = spotOf(other);
  const stepOf = (row: Sortable | undefined): string | null => {
    const its = row && row.priorityRank === other.priorityRank ? spotOf(row) : undefined;
    return its?.id === spot.id && priorityScore(its.priority) === priorityScore(spot.priority) ? its.step : null;
  };
  const low = stepOf(ahead.at(-1));
  // Two clones may have given out one step. Those that have it and come behind the item need new ones.
  const tied = low === null ? [] : behind.filter((each) => stepOf(each) === low);
  const moved = [item, ...tied.map((each) => each.item)];
  const steps = stepsBetween(low, stepOf(behind[tied.length]), moved.length, other);
  return moved.map((each, index) => ({
    item: each,
    rank: other.priorityRank,
    spot: { ...spot, step: steps[index] as string },
  }));
}

function spotOf(row: Sortable): Spot {
  return readSpot(row.rankPlace) ?? ownSpot(row);
}

function stepsBetween(low: string | null, high: string | null, count: number, other: Item): string[] {
  try {
    return generateNKeysBetween(low, high, count);
  } catch (cause) {
    throw new KanbanError('refused', `The rank_place of ${other.id} or of its neighbour is not as rank writes it`, {
      hint: 'Remove that line from the file, then try again.',
      cause,
    });
  }
}
