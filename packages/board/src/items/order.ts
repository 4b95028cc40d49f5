import { scanOrder } from '../config/boards.ts';
import type { Config } from '../config/model.ts';
import { numericId } from './ids.ts';
import type { Item } from './item.ts';
import { priorityScore } from './priority.ts';

export type SortKey = readonly (number | string)[];

/** Gives each item a key that no other has. Smaller keys come first. */
export type Order = (item: Item) => SortKey;

/** Sorts after every real rank or time. */
export const LAST: number = Number.MAX_SAFE_INTEGER;

/** Highest priority first, then the newest number. */
export function listOrder(config: Config): Order {
  const scanned = scanOrder(config);
  return (item) => [-priorityScore(item.priority), -numericId(item.id), ...scanned(item.path)];
}

/** Ranked items first, then the rest in list order. */
export function rankedOrder(config: Config): Order {
  const listed = listOrder(config);
  return (item) => [item.priorityRank ?? LAST, ...listed(item)];
}

/** The order in which work is taken: rank, then priority, then the oldest number. */
export const pickOrder: Order = (item) => [
  item.priorityRank ?? LAST,
  -priorityScore(item.priority),
  numericId(item.id),
  item.id,
  item.path,
];

export function sortItems(items: readonly Item[], order: Order): Item[] {
  const keyed = items.map((item) => ({ item, key: order(item) }));
  return keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ item }) => item);
}

export function compareKeys(a: SortKey, b: SortKey): number {
  for (let index = 0; index < a.length; index++) {
    const left = a[index] as number | string;
    const right = b[index] as number | string;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}
