import { formatDay, parseDay } from '@yurtle-kanban/board';
import { readDay } from '@yurtle-kanban/board/fields';
import { COUNTS, readSign } from './amounts.ts';
import type { Period } from './filter.ts';
import type { Cursor } from './words.ts';

/** Local days; `end` is the first day after it. */
interface Span {
  readonly start: Date;
  readonly end: Date;
}

type Facing = 'back' | 'ahead';

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const LENGTHS: Record<Unit, [months: number, days: number]> = {
  day: [0, 1],
  week: [0, 7],
  month: [1, 0],
  quarter: [3, 0],
  year: [12, 0],
};

/** Reads "last week", "since March", "before 2026-02-01", "between May and July" and the like. Where `facing` is known, so is what "in 3 days" and "friday" mean. */
export function readPeriod(cursor: Cursor, now: Date, facing?: Facing): Period | undefined {
  const today = new Date(now.getFullYear(), now.getMonth(), now.getDate());
  const stretch = facing && cursor.attempt(() => readStretch(cursor, today, facing));
  if (stretch) return stretch;
  const relation =
    (facing === 'ahead' && cursor.take('by')) ||
    cursor.take('since', 'after', 'before', 'until', 'between', 'from', 'in', 'on', 'during', 'within');
  const span = readSpan(cursor, today, facing);
  if (!span) return undefined;
  if (relation === 'since') return periodOf(span.start, null);
  if (relation === 'after') return periodOf(span.end, null);
  if (relation === 'before') return periodOf(null, span.start);
  if (relation === 'until' || relation === 'by') return periodOf(null, span.end);
  const isRange = relation === 'between' || relation === 'from';
  const last = cursor.attempt(() =>
    isRange && cursor.take('and', 'to', 'until') ? readSpan(cursor, today, facing) : undefined,
  );
  if (!last) return periodOf(span.start, span.end);
  return last.end > span.start ? periodOf(span.start, last.end) : periodOf(last.start, span.end);
}

/** "in 3 days", "for over a week", "more than 2 months ago", "in the next 10 days". */
function readStretch(cursor: Cursor, today: Date, facing: Facing): Period | undefined {
  const opener = cursor.take('in', 'within', 'for');
  const isComing = cursor.take('the next', 'the coming', 'next') !== undefined;
  const sign = readSign(cursor);
  const count = cursor.attempt(() => readCount(cursor)) ?? (cursor.peek(-2) === 'the' && isComing ? 1 : undefined);
  const unit = count === undefined ? undefined : readUnit(cursor);
  if (count === undefined || !unit) return undefined;
  const [then, tomorrow] = [shift(today, unit, -count), shift(today, 'day', 1)];
  if (cursor.take('ago')) {
    if (!sign || sign === '=') return undefined;
    return sign.startsWith('<')
      ? periodOf(then, tomorrow)
      : periodOf(null, sign === '>' ? then : shift(then, 'day', 1));
  }
  if (!opener && !isComing) return undefined;
  if (facing === 'back') return isComing || sign?.startsWith('<') ? undefined : periodOf(then, tomorrow);
  const end = shift(shift(today, unit, count), 'day', 1);
  return sign?.startsWith('>') ? periodOf(end, null) : periodOf(today, end);
}

function periodOf(start: Date | null, end: Date | null): Period {
  return { from: start && formatDay(start), to: end && formatDay(shift(end, 'day', -1)) };
}

function readSpan(cursor: Cursor, today: Date, facing: Facing | undefined): Span | undefined {
  const named = facing === 'ahead' ? [nextUnit, nearMonth, spokenDay] : [weekday, monthName];
  for (const rule of [calendarUnit, recentStretch, unitsAgo, digits, ...named]) {
    const span = cursor.attempt(() => rule(cursor, today));
    if (span) return span;
  }
  return undefined;
}

/** "today", "this month", "last week". */
function calendarUnit(cursor: Cursor, today: Date): Span | undefined {
  const word = cursor.take('today', 'yesterday', 'this', 'last');
  const unit = word === 'this' || word === 'last' ? readUnit(cursor) : word && 'day';
  if (!unit) return undefined;
  return unitAround(word === 'last' || word === 'yesterday' ? shift(today, unit, -1) : today, unit);
}

function nextUnit(cursor: Cursor, today: Date): Span | undefined {
  const unit = cursor.take('next') ? readUnit(cursor) : undefined;
  return unit && unitAround(shift(today, unit, 1), unit);
}

/** A deadline's month is more likely to come than to be long past. */
function nearMonth(cursor: Cursor, today: Date): Span | undefined {
  return monthName(cursor, shift(today, 'month', 8));
}

/** A day as `--due` takes it, such as "friday" or "the end of the month". */
function spokenDay(cursor: Cursor, today: Date): Span | undefined {
  for (let length = Math.min(6, cursor.words.length - cursor.at); length > 0; length--) {
    const keys = cursor.words.slice(cursor.at, cursor.at + length).map(({ key }) => key);
    const [year, month, day] = readDay(keys.join(' '), today)?.split('-').map(Number) ?? [];
    if (!year) continue;
    cursor.at += length;
    return spanOf(year, month, day);
  }
  return undefined;
}

/** "the last 3 days", "past month": up to and including today. */
function recentStretch(cursor: Cursor, today: Date): Span | undefined {
  if (!cursor.take('the last', 'the past', 'last', 'past')) return undefined;
  const count = cursor.attempt(() => readCount(cursor)) ?? 1;
  const unit = readUnit(cursor);
  return unit && { start: shift(today, unit, -count), end: shift(today, 'day', 1) };
}

/** "2 weeks ago": that one day. */
function unitsAgo(cursor: Cursor, today: Date): Span | undefined {
  const count = readCount(cursor);
  const unit = readUnit(cursor);
  return count && unit && cursor.take('ago') ? unitAround(shift(today, unit, -count), 'day') : undefined;
}

function weekday(cursor: Cursor, today: Date): Span | undefined {
  const ifToday = cursor.take('last') ? 7 : 0;
  const day = WEEKDAYS.indexOf(cursor.next()?.key ?? '');
  return day < 0 ? undefined : unitAround(shift(today, 'day', -((today.getDay() - day + 7) % 7 || ifToday)), 'day');
}

/** "March", "3 March", "Mar 3rd 2025". Without a year it is the latest that has begun. */
function monthName(cursor: Cursor, today: Date): Span | undefined {
  const readDate = (): number | undefined => readNumber(cursor, /^(\d\d?)(?:st|nd|rd|th)?$/);
  const dayBefore = readDate();
  const name = cursor.next()?.key ?? '';
  const month = MONTHS.findIndex((full) => name === full || name === full.slice(0, 3));
  if (month < 0) return undefined;
  const day = dayBefore ?? readDate();
  const hasBegun = new Date(today.getFullYear(), month, day ?? 1) <= today;
  const year = readNumber(cursor, /^((?:19|20)\d\d)$/) ?? today.getFullYear() - (hasBegun ? 0 : 1);
  return spanOf(year, month + 1, day);
}

/** "2026", "2026-03", "2026-03-14". */
function digits(cursor: Cursor): Span | undefined {
  const [, year, month, day] = /^((?:19|20)\d\d)(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/.exec(cursor.next()?.key ?? '') ?? [];
  return year ? spanOf(Number(year), month ? Number(month) : undefined, day ? Number(day) : undefined) : undefined;
}

function spanOf(year: number, month?: number, day?: number): Span | undefined {
  if (!parseDay(`${year}-${month ?? 1}-${day ?? 1}`)) return undefined;
  const start = new Date(year, (month ?? 1) - 1, day ?? 1);
  if (day) return unitAround(start, 'day');
  return unitAround(start, month ? 'month' : 'year');
}

function readUnit(cursor: Cursor): Unit | undefined {
  const unit = cursor.next()?.key.replace(/s$/, '') ?? '';
  return Object.hasOwn(LENGTHS, unit) ? (unit as Unit) : undefined;
}

function readCount(cursor: Cursor): number | undefined {
  if (cursor.take('a')) return 1;
  const word = cursor.take(...COUNTS);
  return word ? COUNTS.indexOf(word) : readNumber(cursor, /^(\d{1,3})$/);
}

function readNumber(cursor: Cursor, pattern: RegExp): number | undefined {
  const number = cursor.attempt(() => pattern.exec(cursor.next()?.key ?? '')?.[1]);
  return number === undefined ? undefined : Number(number);
}

/** The calendar unit that holds a day. Weeks start on Monday. */
function unitAround(day: Date, unit: Unit): Span {
  const [months] = LENGTHS[unit];
  const sinceMonday = unit === 'week' ? (day.getDay() + 6) % 7 : 0;
  const start = months
    ? new Date(day.getFullYear(), day.getMonth() - (day.getMonth() % months), 1)
    : shift(day, 'day', -sinceMonday);
  return { start, end: shift(start, unit, 1) };
}

/** A month before 31 March is the last day of February. */
function shift(day: Date, unit: Unit, count: number): Date {
  const [months, days] = LENGTHS[unit];
  const month = day.getMonth() + months * count;
  const lastOfMonth = new Date(day.getFullYear(), month + 1, 0).getDate();
  return new Date(day.getFullYear(), month, Math.min(day.getDate(), lastOfMonth) + days * count);
}
