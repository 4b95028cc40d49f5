import { KanbanError } from './errors.ts';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

const UNITS: Record<string, number> = { m: 60_000, h: HOUR, d: DAY, w: 7 * DAY };
const ISO_TIME =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*(Z|[+-]\d\d?(?::?\d\d)?)?)?$/i;

/** Most stored times, which need no tidying. Date.parse would let the 30th of February pass, so late days are left out. */
const SURELY_VALID = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3])(:[0-5]\d){2}(Z|[+-][01]\d:[0-5]\d)?$/;

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Milliseconds since 1970. A time without an offset is local, and so is the midnight of a bare date. */
export function parseTime(text: string | null | undefined): number | null {
  if (text && SURELY_VALID.test(text)) return Date.parse(text);
  const day = parseDay(text);
  if (!day) return null;
  if (day === text) return Date.parse(`${day}T00:00:00`);
  const [hour = 0, minute = 0, second = 0, fraction = '', zone = ''] =
    ISO_TIME.exec(text?.trim() ?? '')?.slice(4) ?? [];
  const offset = zone.replace(/^([+-])(\d\d?):?(\d\d)?$/, (_, sign, h, m) => `${sign}${twoDigits(h)}:${m ?? '00'}`);
  const time = Date.parse(
    `${day}T${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}${fraction}${offset.toUpperCase()}`,
  );
  return Number.isNaN(time) ? null : time;
}

/** The `YYYY-MM-DD` of a date or time that starts with its year, if that day exists. */
export function parseDay(text: string | null | undefined): string | null {
  const [, year, month = '', day = ''] = ISO_TIME.exec(text?.trim() ?? '') ?? [];
  if (!year) return null;
  const date = new Date(Date.UTC(+year, +month - 1, +day));
  const exists = date.getUTCMonth() === +month - 1 && date.getUTCDate() === +day;
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : null;
}

/** The local day, as `YYYY-MM-DD`. */
export function formatDay(date: Date): string {
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
}

/** The local time in whole seconds, with its UTC offset. */
export function formatTime(date: Date): string {
  const east = -date.getTimezoneOffset();
  const offset = `${east < 0 ? '-' : '+'}${twoDigits(Math.trunc(Math.abs(east) / 60))}:${twoDigits(Math.abs(east) % 60)}`;
  const clock = `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}:${twoDigits(date.getSeconds())}`;
  return `${formatDay(date)}T${clock}${offset}`;
}

/** Milliseconds of a span such as `90m`, `24h`, `3d` or `2w`. */
export function parseDuration(text: string): number {
  const ms = durationOf(text);
  if (ms !== undefined) return ms;
  throw new KanbanError('usage', `Not a duration: ${text}`, {
    hint: 'Write a number and m, h, d or w, such as 90m or 2w.',
  });
}

/** As `parseDuration`, for text from a file, which may be none. */
export function durationOf(text: string): number | undefined {
  const [, count, unit = ''] = /^(\d+)([mhdw])$/.exec(text.trim()) ?? [];
  const size = UNITS[unit];
  return size && Number(count) * size;
}

/** As `parseDuration`, but also in seconds, and never 0. `name` says what it is for. */
export function parseInterval(name: string, text: string): number {
  if (!/^\d+[smhdw]$/.test(text.trim())) {
    throw new KanbanError('usage', `The ${name} is not a duration: ${text}`, {
      hint: 'Write a number and s, m, h, d or w, such as 90s or 2h.',
    });
  }
  const ms = text.trim().endsWith('s') ? Number.parseInt(text, 10) * 1000 : parseDuration(text);
  if (ms > 0) return ms;
  throw new KanbanError('usage', `The ${name} must be longer than 0`);
}
