import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { itemsOf } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { LAST, listOrder, type Order, rankedOrder } from '../items/order.ts';
import { shownOrder } from '../items/queue.ts';
import { completedAt } from '../items/times.ts';
import { DAY, parseTime } from '../time.ts';
import { type Arrangement, arrangePage, type ListPage } from './arrange.ts';
import { filterHandles, filterItems, type ItemFilter } from './filter.ts';
import type { PageOptions } from './page.ts';

export type ListOptions = ItemFilter & Arrangement & PageOptions;

export interface RoadmapOptions extends ListOptions {
  /** Put ranked items first. */
  ranked?: boolean | undefined;
}

export interface HistoryOptions extends ListOptions {
  /** Only what was finished in the last so many days. It wins over `since`. */
  days?: number | undefined;
  /** An ISO date or time. */
  since?: string | undefined;
}

export function listItems(board: Board, options: ListOptions): ListPage {
  const page = arrangePage(board, filterHandles(board, options), shownOrder(board), options);
  return { ...page, items: itemsOf(page.items) };
}

/** The work that is not finished. */
export function roadmap(board: Board, options: RoadmapOptions): ListPage {
  const open = filterItems(board, options).filter((item) => !item.finished);
  return arrangePage(board, open, shownOrder(board, (options.ranked ? rankedOrder : listOrder)(board.config)), options);
}

/** The done items, newest first. */
export function doneHistory(board: Board, options: HistoryOptions, now: Date): ListPage {
  const start = startOfHistory(options, now);
  const isInSpan = (item: Item): boolean => start === undefined || (completedAt(item) ?? -LAST) >= start;
  const listed = listOrder(board.config);
  const newestFirst: Order = (item) => [-(completedAt(item) ?? -LAST), ...listed(item)];
  return arrangePage(
    board,
    filterItems(board, { now, ...options }).filter((item) => item.status === 'done' && isInSpan(item)),
    newestFirst,
    options,
  );
}

function startOfHistory({ days, since }: HistoryOptions, now: Date): number | undefined {
  if (days !== undefined) return now.getTime() - days * DAY;
  if (since === undefined) return undefined;
  const start = parseTime(since);
  if (start !== null) return start;
  throw new KanbanError('invalid_input', `Not a date: ${since}`, { hint: 'Write it as YYYY-MM-DD.' });
}
