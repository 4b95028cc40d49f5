import type { Board } from '../board.ts';
import { boardNamed } from '../config/boards.ts';
import type { Item } from '../items/item.ts';
import { sortItems } from '../items/order.ts';
import { closedDay } from '../items/times.ts';
import { isCampaign } from '../items/types.ts';
import { isOpen } from '../structure/family.ts';
import { formatDay, parseDay } from '../time.ts';
import { completionTimes, dateAfter, doneBy, dueOf, type Forecast } from './forecast.ts';
import { Parts } from './scope.ts';
import { simulate } from './simulate.ts';
import { dailyThroughput, whyTooLittle } from './throughput.ts';

export interface Timeline {
  today: string;
  /** Why nothing has a forecast. */
  reason: string | null;
  /** Open ones first, and of those the earliest due. */
  rows: TimelineRow[];
}

/** An epic or a milestone. */
export interface TimelineRow {
  kind: 'epic' | 'milestone';
  /** Null for a milestone that is only a name. */
  id: string | null;
  title: string;
  /** Of the items in it that have no parts. */
  progress: { done: number; total: number };
  /** The day on which its first item was made. */
  start: string | null;
  due: string | null;
  finished: boolean;
  /** The day on which its last item was finished, once it is finished. */
  end: string | null;
  /** As `forecast` gives it for this row alone. */
  done_by: Forecast['done_by'];
  /** It is open, and due before today or before the day that has 85 in 100. */
  at_risk: boolean;
}

export function timeline(
  board: Board,
  options: { board?: string | undefined; all?: boolean | undefined },
  now: Date,
): Timeline {
  const settings = boardNamed(board.config, options.board);
  const parts = new Parts(board);
  const milestones = parts.milestones().filter(({ items }) => items.some((item) => item.board === settings.name));
  const epics = board
    .itemsOn(settings)
    .filter((item) => isCampaign(item) && !milestones.some((each) => each.item === item));
  const scopes = [
    ...milestones.map((each) => ({ ...each, kind: 'milestone' as const })),
    ...epics.map((item) => ({ kind: 'epic' as const, name: item.id, item, items: [] })),
  ].map(({ kind, name, item, items }) => {
    const all = parts.within(item ? [item] : items);
    const work = all.filter((each) => each !== item && parts.isWork(each));
    return { kind, name, item, all, total: work.length, open: work.filter((each) => isOpen(board, each)).length };
  });

  const past = dailyThroughput(completionTimes(board, settings.name, parts), now);
  const reason = whyTooLittle(past, now) ?? null;
  const daysFor = reason ? undefined : simulate(past, Math.max(0, ...scopes.map(({ open }) => open)));
  const today = formatDay(now);
  const rows = scopes.map(({ kind, name, item, all, total, open }): TimelineRow => {
    const finished = item ? !isOpen(board, item) : open === 0;
    const days = open > 0 && !finished ? daysFor?.(open) : undefined;
    const due = item ? dueOf(board, item) : null;
    const likely = days ? dateAfter(now, days[85]) : today;
    return {
      kind,
      id: item?.id ?? null,
      title: item?.title ?? name,
      progress: { done: total - open, total },
      start: daysOf(all, ({ created }) => parseDay(created))[0] ?? null,
      due,
      finished,
      end: finished ? (daysOf(all, closedDay).at(-1) ?? null) : null,
      done_by: days ? doneBy(now, days) : [],
      at_risk: !finished && due !== null && (likely === null || likely > due),
    };
  });
  const shown = rows.filter(({ finished }) => options.all || !finished);
  return {
    today,
    reason,
    rows: sortItems(shown, ({ finished, due, start, title }) => [Number(finished), due ?? '~', start ?? '~', title]),
  };
}

function daysOf(items: readonly Item[], dayOf: (item: Item) => string | null): string[] {
  return items.flatMap((item) => dayOf(item) ?? []).sort();
}
