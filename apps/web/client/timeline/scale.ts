import type { Timeline } from '../../src/listings.ts';
import { parseDate } from '../parts/words.ts';

const DAY = 86_400_000;
/** What lies further off is cut at the edge, or one old epic would squeeze all the others. */
const [MOST_DAYS_BACK, MOST_DAYS_AHEAD] = [2 * 365, 3 * 365];
const MOST_TICKS = 9;

export interface Scale {
  /** How far along a day is, from 0 to 100. Null is beyond the end. */
  at(day: string | null): number;
  ticks: { at: number; text: string }[];
}

export function scaleOf({ today, rows }: Timeline): Scale {
  const now = parseDate(today).getTime();
  const days = rows.flatMap(({ start, due, end, done_by }) => [start, due, end, ...done_by.map(({ date }) => date)]);
  const times = days.flatMap((day) => (day ? parseDate(day).getTime() : []));
  const first = Math.max(now - MOST_DAYS_BACK * DAY, Math.min(now - 7 * DAY, ...times));
  const last = Math.min(now + MOST_DAYS_AHEAD * DAY, Math.max(now + 21 * DAY, ...times));
  const margin = (last - first) * 0.04;
  const [from, to] = [first - margin, last + 2 * margin];
  const along = (time: number): number => Math.max(0, Math.min(100, ((time - from) / (to - from)) * 100));

  const isShort = to - from < 100 * DAY;
  const marks: Date[] = [];
  for (
    const day = new Date(new Date(from + DAY).setHours(0, 0, 0, 0));
    day.getTime() < to - margin;
    day.setDate(day.getDate() + 1)
  ) {
    if (isShort ? day.getDay() === 1 : day.getDate() === 1) marks.push(new Date(day));
  }
  const every = Math.ceil(marks.length / MOST_TICKS);
  const format: Intl.DateTimeFormatOptions = {
    month: 'short',
    ...(isShort ? { day: 'numeric' } : { year: 'numeric' }),
  };
  return {
    at: (day) => (day ? along(parseDate(day).getTime()) : 100),
    ticks: marks
      .filter((_, index) => index % every === 0)
      .map((day) => ({ at: along(day.getTime()), text: day.toLocaleDateString('en', format) })),
  };
}
