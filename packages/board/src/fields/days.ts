// Days in words. Filters read them on the quickest path and without waiting, so this is a few exact patterns. It never
// guesses: 3/4 is no day.
import { formatDay, parseDay } from '../time.ts';

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';
type Reader = (parts: string[], today: Date) => Date | undefined;

const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const COUNTS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const STEPS: Record<string, number> = { last: -1, this: 0, next: 1 };
const UNITS: Record<string, Unit> = { d: 'day', w: 'week', m: 'month', q: 'quarter', y: 'year' };

const UNIT = '(days?|weeks?|wks?|months?|quarters?|years?|[dwy])';
const SPAN = `(\\d{1,4}|an?|${COUNTS.join('|')}) ?${UNIT}`;
const STEP = '(last|this|next)';
const PERIOD = '(week|month|quarter|year)';

const PATTERNS: [pattern: string, read: Reader][] = [
  ['today|now|tonight|eod|end of day', (_, today) => today],
  ['tomorrow', (_, today) => add(today, 1, 'day')],
  ['yesterday', (_, today) => add(today, -1, 'day')],
  ['day after tomorrow', (_, today) => add(today, 2, 'day')],
  ['day before yesterday', (_, today) => add(today, -2, 'day')],
  [`(?:in |within |(?:today ?)?\\+ ?)?${SPAN}(?: from (?:now|today)| later)?`, (span, today) => after(today, span, 1)],
  [`(?:today ?)?- ?${SPAN}`, (span, today) => after(today, span, -1)],
  [`${SPAN} ago`, (span, today) => after(today, span, -1)],
  [`(last|next) ${PERIOD}`, ([step = '', unit = ''], today) => add(today, STEPS[step] ?? 0, unitOf(unit))],
  [`(start|beginning|end) of (?:${STEP} )?${PERIOD}`, edgeOfPeriod],
  ['eo([wmqy])', ([unit = ''], today) => edgeOfPeriod(['end', 'this', unit], today)],
  ['(?:(last|this|next|coming) )?([a-z]+)', ([step = '', name = ''], today) => weekday(today, name, step)],
  [`([a-z]+) (?:of )?${STEP} week`, ([name = '', step = ''], today) => dayOfWeek(today, name, STEPS[step] ?? 0)],
  [`${STEP} week ([a-z]+)`, ([step = '', name = ''], today) => dayOfWeek(today, name, STEPS[step] ?? 0)],
  [
    '([a-z]+)\\.? (\\d\\d?)(?:st|nd|rd|th)?(?: (\\d{4}))?',
    ([month, day, year], today) => dated(today, day, month, year),
  ],
  [
    '(\\d\\d?)(?:st|nd|rd|th|\\.)? (?:of )?([a-z]+)\\.?(?: (\\d{4}))?',
    ([day, month, year], today) => dated(today, day, month, year),
  ],
];

/** The `YYYY-MM-DD` of a date, or of words such as `friday`, `in 2 weeks`, `end of month` or `24 dec`. */
export function readDay(text: string, now: Date): string | undefined {
  const written = parseDay(text);
  if (written) return written;
  const words = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((word, at) => word !== '' && word !== 'the' && !(at === 0 && /^(?:on|by)$/.test(word)))
    .join(' ');
  // At noon no change of the clocks moves a day.
  const today = new Date(now.getFullYear(), now.getMonth(), now.getDate(), 12);
  for (const [pattern, read] of PATTERNS) {
    const parts = new RegExp(`^(?:${pattern})$`).exec(words)?.slice(1);
    const day = parts && read(parts, today);
    if (day) return parseDay(formatDay(day)) ?? undefined;
  }
  return undefined;
}

function unitOf(word: string): Unit {
  return UNITS[word.charAt(0)] as Unit;
}

/** A month after the 31st of January is the last day of February. */
function add(day: Date, count: number, unit: Unit): Date {
  const [year, month, date] = [day.getFullYear(), day.getMonth(), day.getDate()];
  if (unit === 'day' || unit === 'week') return new Date(year, month, date + count * (unit === 'week' ? 7 : 1), 12);
  const target = month + count * { month: 1, quarter: 3, year: 12 }[unit];
  return new Date(year, target, Math.min(date, new Date(year, target + 1, 0, 12).getDate()), 12);
}

function after(today: Date, [count = '', unit = '']: string[], sign: number): Date {
  const number = /^an?$/.test(count) ? 1 : COUNTS.includes(count) ? COUNTS.indexOf(count) : Number(count);
  return add(today, sign * number, unitOf(unit));
}

function edgeOfPeriod([edge, step = 'this', word = '']: string[], today: Date): Date {
  const unit = unitOf(word);
  const start = add(startOf(today, unit), STEPS[step] ?? 0, unit);
  return edge === 'end' ? add(add(start, 1, unit), -1, 'day') : start;
}

/** A week starts on Monday. */
function startOf(day: Date, unit: Unit): Date {
  if (unit === 'week') return add(day, -((day.getDay() + 6) % 7), 'day');
  const month = day.getMonth();
  return new Date(day.getFullYear(), unit === 'year' ? 0 : unit === 'quarter' ? month - (month % 3) : month, 1, 12);
}

/** `friday` is the first from today on, `next friday` that of next week, and `last friday` the latest before today. */
function weekday(today: Date, name: string, step: string): Date | undefined {
  const day = dayOfWeek(today, name, step === 'next' ? 1 : 0);
  if (!day) return undefined;
  if (step === 'last') return day < today ? day : add(day, -1, 'week');
  return day < today ? add(day, 1, 'week') : day;
}

function dayOfWeek(today: Date, name: string, weeks: number): Date | undefined {
  const index = placeOf(name, WEEKDAYS);
  return index < 0 ? undefined : add(startOf(today, 'week'), weeks * 7 + index, 'day');
}

/** Without a year, the first such day from today on. */
function dated(today: Date, date = '', monthName = '', year?: string): Date | undefined {
  const month = placeOf(monthName, MONTHS);
  const years = year ? [Number(year)] : [0, 1, 2, 3, 4].map((ahead) => today.getFullYear() + ahead);
  return years
    .map((each) => new Date(each, month, Number(date), 12))
    .find((day) => day.getMonth() === month && (year !== undefined || day >= today));
}

function placeOf(word: string, names: readonly string[]): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}
