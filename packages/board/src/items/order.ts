import { scanOrder } from '../config/boards.ts';
import type { Config } from '../config/model.ts';
import { parseTime } from '../time.ts';
import type { ItemHandle, Standing } from './handle.ts';
import { numericId } from './ids.ts';
import type { Item } from './item.ts';
import { OWN_STEP, readSpot } from './place.ts';
import { priorityScore } from './priority.ts';

export type SortKey = readonly (number | string)[];

/** Gives each item a key that no other has. Smaller keys come first. */
export type Order<Row = Item> = ((item: Row) => SortKey) & { standing?: Standing };

/** What the usual orders look at. An item has it, and so has its handle. */
export type Sortable = Pick<Item, 'id' | 'path' | 'priority' | 'priorityRank' | 'rankPlace' | 'updated'>;

/** Sorts after every real rank or time. */
export const LAST: number = Number.MAX_SAFE_INTEGER;

/** Highest priority first, then the newest number. */
export function listOrder(config: Config): Order<Sortable> {
  const scanned = scanOrder(config);
  const order: Order<Sortable> = ({ priority, id, path }) => [
    -priorityScore(priority),
    -numericId(id),
    ...scanned(path),
  ];
  return Object.assign(order, { standing: 'list' as const });
}

/** Ranked items first, then the rest in list order. */
export function rankedOrder(config: Config): Order<Sortable> {
  const listed = listOrder(config);
  return (item) => [item.priorityRank ?? LAST, ...listed(item)];
}

/** The order in which work is taken: rank, then priority, then the oldest number. */
export function pickOrder(item: Sortable): SortKey {
  const spot = readSpot(item.rankPlace);
  const { priority, id } = spot ?? item;
  return [item.priorityRank ?? LAST, -priorityScore(priority), numericId(id), id, spot?.step ?? OWN_STEP, item.path];
}

pickOrder.standing = 'pick' as const;

/** What changed last comes first. */
export function latestOrder({ updated, path }: Sortable): SortKey {
  return [-(parseTime(updated) ?? -LAST), path];
}
latestOrder.standing = 'latest' as const;

export function standingOrders(config: Config): Record<Standing, Order<Sortable>> {
  return { list: listOrder(config), pick: pickOrder, latest: latestOrder };
}

/** With a limit, only the first so many, which is much quicker to find. */
export function sortItems<Row>(items: readonly Row[], order: Order<Row>, limit = Number.POSITIVE_INFINITY): Row[] {
  const kept: { item: Row; key: SortKey }[] = [];
  const cut = (): typeof kept => {
    kept.sort((a, b) => compareKeys(a.key, b.key)).splice(limit);
    return kept;
  };
  let worst: SortKey | undefined;
  for (const item of order.standing && limit < items.length ? leaders(items, order.standing, limit) : items) {
    const key = order(item);
    if (!worst || compareKeys(key, worst) < 0) kept.push({ item, key });
    if (kept.length > 2 * limit) worst = cut().at(-1)?.key;
  }
  return cut().map(({ item }) => item);
}

/** Leaves out the rows that an index knows to come after the first so many. */
function leaders<Row>(rows: readonly Row[], order: Standing, limit: number): readonly Row[] {
  const placeOf = (row: Row): number | undefined => (row as Partial<ItemHandle>).standingIn?.(order);
  const kept: Row[] = [];
  let best: number[] = [];
  let last = Number.POSITIVE_INFINITY;
  for (let index = 0; index < rows.length; index++) {
    const place = placeOf(rows[index] as Row);
    if (place !== undefined && place > last) continue;
    kept.push(rows[index] as Row);
    if (place === undefined || best.push(place) < 2 * limit) continue;
    best = best.sort((a, b) => a - b).slice(0, limit);
    last = best.at(-1) as number;
  }
  return kept.filter((row) => (placeOf(row) ?? 0) <= last);
}

export function compareKeys(a: SortKey, b: SortKey): number {
  for (let index = 0; index < a.length; index++) {
    const left = a[index] as number | string;
    const right = b[index] as number | string;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}
