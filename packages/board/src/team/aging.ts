import type { Board } from '../board.ts';
import { columnAt } from '../columns/find.ts';
import type { Item } from '../items/item.ts';
import { LAST, type Order } from '../items/order.ts';
import { shownOrder } from '../items/queue.ts';
import { statusSince } from '../items/times.ts';
import { formatTime, parseDuration } from '../time.ts';
import { arrangePage, type ListPage } from '../views/arrange.ts';
import { filterItems } from '../views/filter.ts';
import { type ListOptions, listItems } from '../views/lists.ts';

/** Durations are written as `90m`, `24h`, `3d` or `2w`. */
export interface AgingOptions extends ListOptions {
  /** Only unfinished items that have been in their column for this long. */
  olderThan?: string | undefined;
  /** Only items that have been in progress for longer than `staleAfter`. */
  stale?: boolean | undefined;
  /** By default 24 hours. */
  staleAfter?: string | undefined;
}

/** How long an item has been in its column or, for `stale` alone, in progress. */
export interface Age {
  since: string | null;
  source: 'history' | 'git' | 'created' | 'unknown';
  seconds: number | null;
  stale: boolean;
  /** Its time is in the future, so some clock is wrong. */
  clockSkew: boolean;
}

export interface AgedPage extends ListPage {
  ageOf(item: Item): Age;
}

/** When git last saw an item's `status:` line change. */
type CommitTime = (item: Item) => number | undefined;

/** The usual list. With `olderThan` or `stale` it holds only such items, the oldest first and unknown ages last. */
export function listAged(board: Board, options: AgingOptions, now: Date, commitTime: CommitTime): AgedPage {
  const staleAfter = parseDuration(options.staleAfter ?? '24h');
  const olderThan = options.olderThan === undefined ? undefined : parseDuration(options.olderThan);
  const selects = olderThan !== undefined || options.stale === true;
  const asksGit = selects || options.staleAfter !== undefined;
  const startOf = (item: Item): Start | undefined =>
    startOfStay(board, item, options.stale === true && olderThan === undefined, asksGit ? commitTime : () => undefined);
  const ageOf = (item: Item): Age => ageFrom(item, startOf(item), now, staleAfter);

  if (!selects) return { ...listItems(board, { now, ...options }), ageOf };
  const items = filterItems(board, { now, ...options });
  const listed = shownOrder(board);
  const isOld = (item: Item): boolean =>
    (!options.stale || (item.status === 'in_progress' && ageOf(item).stale)) &&
    (olderThan === undefined || (!item.finished && (ageOf(item).seconds ?? LAST) * 1000 >= olderThan));
  const oldestFirst: Order = (item) => [startOf(item)?.time ?? LAST, ...listed(item)];
  return { ...arrangePage<Item>(board, items.filter(isOld), oldestFirst, options), ageOf };
}

interface Start {
  time: number;
  source: Age['source'];
}

function startOfStay(board: Board, item: Item, wholeStatus: boolean, commitTime: CommitTime): Start | undefined {
  const stated = wholeStatus ? statusSince(item) : columnSince(board, item);
  const time = stated?.source === 'history' ? undefined : commitTime(item);
  return time === undefined ? stated : { time, source: 'git' };
}

/** When an item entered its column. A last move to another column says nothing of that. */
function columnSince(board: Board, item: Item): ReturnType<typeof statusSince> {
  const { lastMove } = item;
  const entered = lastMove && columnAt(board.settingsOf(item), { status: item.status, column: lastMove.column });
  return statusSince({
    status: item.status,
    created: item.created,
    lastMove: lastMove && entered?.id === item.column ? { status: lastMove.status, at: lastMove.at } : null,
  });
}

function ageFrom(item: Item, start: Start | undefined, now: Date, staleAfter: number): Age {
  const isRunning = item.status === 'in_progress';
  if (!start) return { since: null, source: 'unknown', seconds: null, stale: isRunning, clockSkew: false };
  const age = now.getTime() - start.time;
  return {
    since: formatTime(new Date(start.time)),
    source: start.source,
    seconds: Math.floor(Math.max(age, 0) / 1000),
    stale: isRunning && age > staleAfter,
    clockSkew: age < 0,
  };
}
