import { answersTo, extraColumns, type Layout, mainColumn } from '../columns/find.ts';
import type { Item } from '../items/item.ts';
import { readStatus, type Status } from '../items/status.ts';
import { HOUR, parseTime } from '../time.ts';

/** An item's history entries in file order: a status, its time and any extra column, as written. */
export type Moves = readonly (readonly [status: string, at: string, column?: string])[];

export interface Timeline {
  item: Item;
  transitions: number;
  /** The entries whose status and time can be read, without the moves between one status's columns. */
  steps: { status: Status; time: number }[];
  /** All of those entries by column, on a board that has extra columns. */
  stays?: { column: string; time: number }[];
}

export interface ItemMetrics {
  item_id: string;
  transitions: number;
  /** Hours by status. The last entry runs until now. */
  time_in_status: Partial<Record<Status, number>>;
  /** Hours by column, on a board that has extra columns. */
  time_in_column?: Record<string, number>;
  /** From the first in_progress to the last done. */
  cycle_time_hours: number | null;
  /** From the first ready to the last done. */
  lead_time_hours: number | null;
}

export interface Percentiles {
  p50: number;
  p85: number;
  p95: number;
}

export function timelineOf(item: Item, moves: Moves, layout?: Layout): Timeline {
  const entries = moves.flatMap(([name, at, column]) => {
    const [status, time] = [readStatus(name), parseTime(at)];
    return status && time !== null ? { status, time, column } : [];
  });
  const steps = entries
    .filter(
      ({ status, column }, index) => entries[index - 1]?.status !== status || entries[index - 1]?.column === column,
    )
    .map(({ status, time }) => ({ status, time }));
  const timeline = { item, transitions: moves.length, steps };
  if (!layout || extraColumns(layout).length === 0) return timeline;
  // A renamed column counts under its new ID, and a removed one under the ID that it had.
  const idOf = (column: string): string => layout.columns.find((each) => answersTo(each, column))?.id ?? column;
  const stays = entries.map(({ status, time, column }) => ({
    column: column ? idOf(column) : mainColumn(layout, status).id,
    time,
  }));
  return { ...timeline, stays };
}

export function itemMetrics(timeline: Timeline, now: Date): ItemMetrics {
  return {
    item_id: timeline.item.id,
    transitions: timeline.transitions,
    time_in_status: hoursInStatus([timeline], now),
    ...(timeline.stays && { time_in_column: hoursInColumn([timeline], now) }),
    cycle_time_hours: hoursUntilDone(timeline, 'in_progress'),
    lead_time_hours: hoursUntilDone(timeline, 'ready'),
  };
}

export function hoursInStatus(timelines: readonly Timeline[], now: Date): Partial<Record<Status, number>> {
  return hoursBy(
    'status',
    timelines.map(({ steps }) => steps),
    now,
  );
}

export function hoursInColumn(timelines: readonly Timeline[], now: Date): Record<string, number> {
  return hoursBy(
    'column',
    timelines.map(({ stays = [] }) => stays),
    now,
  );
}

/** Each entry lasts until the next of its history, and the last until now. */
function hoursBy<Key extends string>(
  key: Key,
  histories: readonly (Record<NoInfer<Key>, string> & { time: number })[][],
  now: Date,
): Record<string, number> {
  const hours = new Map<string, number>();
  for (const entries of histories) {
    for (const [index, entry] of entries.entries()) {
      const end = entries[index + 1]?.time ?? now.getTime();
      hours.set(entry[key], (hours.get(entry[key]) ?? 0) + Math.max(0, end - entry.time) / HOUR);
    }
  }
  return Object.fromEntries(hours);
}

export function hoursUntilDone(timeline: Timeline, from: Status): number | null {
  const [start, end] = [firstEntered(timeline, from), lastEntered(timeline, 'done')];
  return start === undefined || end === undefined ? null : (end - start) / HOUR;
}

export function firstEntered({ steps }: Timeline, status: Status): number | undefined {
  return steps.find((step) => step.status === status)?.time;
}

export function lastEntered({ steps }: Timeline, status: Status): number | undefined {
  return steps.findLast((step) => step.status === status)?.time;
}

/** By nearest rank, so each figure is a time that an item really took. */
export function percentiles(values: readonly number[]): Percentiles | null {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (percent: number): number => sorted[Math.ceil((percent * sorted.length) / 100) - 1] as number;
  return sorted.length === 0 ? null : { p50: at(50), p85: at(85), p95: at(95) };
}
