import { scanOrder } from '../config/boards.ts';
import type { Config } from '../config/model.ts';
import { numericId } from './ids.ts';
import type { Item } from './item.ts';
import { OWN_STEP, readSpot } from './place.ts';
import { priorityScore } from './priority.ts';

export type SortKey = readonly (number | string)[];

/** Gives each item a key that no other has. Smaller keys come first. */
export type Order<Row = Item> = (item: Row) => SortKey;

/** What the usual orders look at. An item has it, and so has its handle. */
export type Sortable = Pick<Item, 'id' | 'path' | 'priority' | 'priorityRank' | 'rankPlace' | 'updated'>;

/** Sorts after every real rank or time. */
export const LAST: number = Number.MAX_SAFE_INTEGER;

/** Highest priority first, then the newest number. */
export function listOrder(config: Config): Order<Sortable> {
  const scanned = scanOrder(config);
  return ({ priority, id, path }) => [-priorityScore(priority), -numericId(id), ...scanned(path)];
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

/** With a limit, only the first so many, which is much quicker to find. */
export function sortItems<Row>(items: readonly Row[], order: Order<Row>, limit = Number.POSITIVE_INFINITY): Row[] {
  const kept: { item: Row; key: SortKey }[] = [];
  const cut = (): typeof kept => {
    kept.sort((a, b) => compareKeys(a.key, b.key)).splice(limit);
    return kept;
  };
  let worst: SortKey | undefined;
  for (const item of items) {
    const key = order(item);
    if (!worst || compareKeys(key, worst) < 0) kept.push({ item, key });
    if (kept.length > 2 * limit) worst = cut().at(-1)?.key;
  }
  return cut().map(({ item }) => item);
}

export function compareKeys(a: SortKey, b: SortKey): number {
  for (let index = 0; index < a.length; index++) {
    const left = a[index] as number | string;
    const right = b[index] as number | string;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}
