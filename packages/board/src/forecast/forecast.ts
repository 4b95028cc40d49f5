import type { Board } from '../board.ts';
import { fieldTable } from '../fields/table.ts';
import { fieldValue } from '../fields/values.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import type { Status } from '../items/status.ts';
import { completedAt } from '../items/times.ts';
import { isCompleted } from '../rules/resolutions.ts';
import { type ForecastOptions, Parts } from './scope.ts';
import { CHANCES, type Chance, type DaysFor, simulate } from './simulate.ts';
import { dailyThroughput, dayAfter, sum, whyTooLittle } from './throughput.ts';

export interface Forecast {
  /** The item or milestone. Null for a whole board. */
  scope: string | null;
  /** The open items that have no parts. */
  open: number;
  /** The past that it rests on. */
  history: { days: number; done: number };
  /** By when all is done, with each chance in 100. Null is over ten years away. Empty when `reason` is given. */
  done_by: { chance: Chance; days: number | null; date: string | null }[];
  /** Why there is no forecast. */
  reason: string | null;
  /** That of the item that was asked about. */
  due: string | null;
  /** What is due before the day that has 85 in 100, the earliest first. */
  at_risk: { id: string; title: string; due: string; likely: string | null }[];
}

/** Started work is finished first. */
const STAGES: Partial<Record<Status, number>> = { review: 0, in_progress: 1, ready: 2 };

/** When the open work will be done, if all of the board's recent pace goes to it. */
export function forecast(board: Board, options: ForecastOptions, now: Date): Forecast {
  const parts = new Parts(board);
  const { name, item, settings, open } = parts.scope(options);
  const work = open.filter((each) => parts.isWork(each));
  const past = dailyThroughput(completionTimes(board, settings.name, parts), now);
  const reason = work.length === 0 ? 'No work is open' : (whyTooLittle(past, now) ?? null);
  const history = { days: past.length, done: sum(past) };
  const facts = { scope: name, open: work.length, history, reason, due: item ? dueOf(board, item) : null };
  if (reason) return { ...facts, done_by: [], at_risk: [] };

  const daysFor = simulate(past, work.length);
  const queue = sortItems(work, (each) => [STAGES[each.status] ?? 3, ...pickOrder(each)]);
  const turns = new Map(queue.map((each, index) => [each, index + 1]));
  const risks = open.flatMap((each) => {
    const due = dueOf(board, each);
    if (!due) return [];
    const lastTurn = parts.within([each]).reduce((last, part) => Math.max(last, turns.get(part) ?? 0), 0);
    const likely = dateAfter(now, daysFor(lastTurn)[85]);
    return likely === null || likely > due ? { id: each.id, title: each.title, due, likely } : [];
  });
  return {
    ...facts,
    done_by: doneBy(now, daysFor(work.length)),
    at_risk: sortItems(risks, ({ due, id }) => [due, id]),
  };
}

/** When each piece of work on a board was completed. Dropped work says nothing of the pace. */
export function completionTimes(board: Board, boardName: string, parts = new Parts(board)): number[] {
  return board.items
    .concat(board.archived)
    .filter((item) => item.board === boardName && isCompleted(item))
    .flatMap((item) => (parts.isWork(item) ? (completedAt(item) ?? []) : []));
}

/** A board may have declared `due` as something other than a day. */
export function dueOf(board: Board, item: Item): string | null {
  const field = fieldTable(board.config).get('due');
  return field?.kind === 'date' ? (fieldValue(board, field, item) as string | null) : null;
}

export function doneBy(now: Date, days: ReturnType<DaysFor>): Forecast['done_by'] {
  return CHANCES.map((chance) => ({ chance, days: days[chance], date: dateAfter(now, days[chance]) }));
}

export function dateAfter(now: Date, days: number | null): string | null {
  return days === null ? null : dayAfter(now, days);
}
