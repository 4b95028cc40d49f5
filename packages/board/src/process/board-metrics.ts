import type { Status } from '../items/status.ts';
import { completedAt, statusSince } from '../items/times.ts';
import { formatDay, HOUR } from '../time.ts';
import {
  firstEntered,
  hoursInColumn,
  hoursInStatus,
  hoursUntilDone,
  type Percentiles,
  percentiles,
  type Timeline,
} from './metrics.ts';

export interface BoardMetrics {
  total_items: number;
  /** How many items the average cycle time rests on. */
  items_with_history: number;
  avg_cycle_time_hours: number | null;
  avg_lead_time_hours: number | null;
  total_time_in_status: Partial<Record<Status, number>>;
  /** On a board that has extra columns. */
  total_time_in_column?: Record<string, number>;
  cycle_time_percentiles: Percentiles | null;
  lead_time_percentiles: Percentiles | null;
  /** Items done in each week, the oldest first. A week is named by its Monday. */
  throughput: { week: string; count: number }[];
  /** Started work that is not finished, the oldest first. */
  ageing: AgeingItem[];
}

export interface AgeingItem {
  id: string;
  title: string;
  status: Status;
  /** Set in an extra column. */
  column?: string;
  assignee: string | null;
  age_hours: number;
}

/** Archived items count in the percentiles and the throughput, so that tidying up does not rewrite the past. */
export function boardMetrics(
  timelines: readonly Timeline[],
  archived: readonly Timeline[],
  now: Date,
  weeks: number,
): BoardMetrics {
  const all = timelines.concat(archived);
  const spans = (of: readonly Timeline[], from: Status): number[] =>
    of.map((each) => hoursUntilDone(each, from) ?? 0).filter((hours) => hours > 0);
  const cycleTimes = spans(timelines, 'in_progress');
  return {
    total_items: timelines.length,
    items_with_history: cycleTimes.length,
    avg_cycle_time_hours: mean(cycleTimes),
    avg_lead_time_hours: mean(spans(timelines, 'ready')),
    total_time_in_status: hoursInStatus(timelines, now),
    ...(timelines.some(({ stays }) => stays) && { total_time_in_column: hoursInColumn(timelines, now) }),
    cycle_time_percentiles: percentiles(spans(all, 'in_progress')),
    lead_time_percentiles: percentiles(spans(all, 'ready')),
    throughput: weeklyThroughput(all, now, weeks),
    ageing: timelines.flatMap((timeline) => ageOf(timeline, now) ?? []).sort((a, b) => b.age_hours - a.age_hours),
  };
}

function weeklyThroughput(timelines: readonly Timeline[], now: Date, weeks: number): BoardMetrics['throughput'] {
  const counts = new Map(Array.from({ length: weeks }, (_, index) => [mondayOf(now, weeks - 1 - index), 0]));
  for (const { item } of timelines) {
    const time = item.status === 'done' ? completedAt(item) : null;
    const week = time === null ? '' : mondayOf(new Date(time));
    if (counts.has(week)) counts.set(week, (counts.get(week) ?? 0) + 1);
  }
  return [...counts].map(([week, count]) => ({ week, count }));
}

function ageOf(timeline: Timeline, now: Date): AgeingItem | undefined {
  const { id, title, status, assignee, finished, column, inExtraColumn } = timeline.item;
  if (finished || status === 'backlog' || status === 'ready') return undefined;
  const started =
    firstEntered(timeline, 'in_progress') ?? (status === 'blocked' ? undefined : statusSince(timeline.item)?.time);
  return started === undefined
    ? undefined
    : {
        id,
        title,
        status,
        ...(inExtraColumn && { column }),
        assignee,
        age_hours: Math.max(0, now.getTime() - started) / HOUR,
      };
}

function mondayOf(date: Date, weeksBefore = 0): string {
  return formatDay(
    new Date(date.getFullYear(), date.getMonth(), date.getDate() - ((date.getDay() + 6) % 7) - 7 * weeksBefore),
  );
}

function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : values.reduce((sum, value) => sum + value, 0) / values.length;
}
