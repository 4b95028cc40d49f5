import { parseDay } from '@yurtle-kanban/board';
import { wordKey } from '../record.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const CLOCK =
  /(?:T|[\s,]+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?([+-]\d\d?(?::?\d\d)?)?$/i;
/** The names that browsers give to zones in English. */
const ZONES: Record<string, string> = {
  EST: '-05',
  EDT: '-04',
  CST: '-06',
  CDT: '-05',
  MST: '-07',
  MDT: '-06',
  PST: '-08',
  PDT: '-07',
  BST: '+01',
  CET: '+01',
  CEST: '+02',
  JST: '+09',
  AEST: '+10',
  AEDT: '+11',
};
const LOCALES = ['en', 'en-GB', 'de', 'de-AT', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'ru'];
const LONGEST_SPELLING = 64;
const DAY_IN_SECONDS = 86_400;

let monthsByName: Map<string, number> | undefined;

/** A date or time as ISO 8601. `order` decides only where the text does not: in `01/02/03`, never in `2 Jan 2003`. */
export function readDate(written: string, order: DateOrder): string | undefined {
  const text = written
    .normalize('NFKC')
    .trim()
    // JavaScript's `Date.toString()` ends in the zone's name, in the user's language.
    .replace(/(?<=GMT[+-]\d{4}) \(.*\)$/, '')
    .replace(/(?<= )[A-Z]{3,4}$/, (zone) => ZONES[zone] ?? zone);
  if (text.length > LONGEST_SPELLING) return undefined;
  const clock = CLOCK.exec(text);
  if (!clock) return readDay(text, order) ?? readCount(text);
  const day = readDay(text.slice(0, clock.index), order);
  const time = readClock(clock);
  return day && time && `${day}T${time}`;
}

/** A bare number counts only under a header that speaks of a date, since it may as well be an ID. */
export function looksLikeDate(text: string, header: string): boolean {
  if (/^[\d.,]+$/.test(text) && !/\..*\./.test(text) && !/date|datum|[ _](?:at|on)$/i.test(header)) return false;
  return (['ymd', 'dmy', 'mdy'] as const).some((order) => readDate(text, order));
}

function readDay(text: string, order: DateOrder): string | undefined {
  const numbers = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = '', second = '', third = ''] = numbers;
  if (numbers.length === 2) {
    // The last month's name, because "mar." is also a weekday in French and Spanish.
    const month = text
      .match(/\p{L}{3,}/gu)
      ?.map(monthNumber)
      .findLast(Boolean);
    if (!month) return undefined;
    return first.length === 4 ? isoDay(first, month, second) : isoDay(second, month, first);
  }
  if (numbers.length !== 3 || /\d[^\d]*[a-z][^\d]*(?:\d|$)/i.test(text)) return undefined;
  if (first.length === 4 || order === 'ymd') return isoDay(first, second, third);
  return order === 'dmy' ? isoDay(third, second, first) : isoDay(third, first, second);
}

function isoDay(year: string, month: string | number, day: string): string | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined;
  const century = year.length === 4 ? '' : Number(year) < 70 ? '20' : '19';
  return parseDay(`${century}${year}-${month}-${day}`) ?? undefined;
}

function readClock([, hour = '', minute = '', second = '00', half, utc, offset]: RegExpExecArray): string | undefined {
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  if (Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;
  const zone = offset?.replace(/^(.)(\d\d?):?(\d\d)?$/, (_, sign, h, m) => `${sign}${h.padStart(2, '0')}:${m ?? '00'}`);
  return `${String(hours).padStart(2, '0')}:${minute}:${second}${zone ?? (utc ? 'Z' : '')}`;
}

/** A spreadsheet's count of days since 1900, or Unix seconds or milliseconds. */
function readCount(text: string): string | undefined {
  const iso = (seconds: number): string => new Date(Math.round(seconds) * 1000).toISOString().slice(0, 19);
  if (/^1\d{9}(?:\d{3})?$/.test(text)) return `${iso(Number(text.slice(0, 10)))}Z`;
  if (!/^[3-5]\d{4}(?:[.,]\d+)?$/.test(text)) return undefined;
  const daysBefore1970 = 25_569;
  return iso((Number(text.replace(',', '.')) - daysBefore1970) * DAY_IN_SECONDS).replace('T00:00:00', '');
}

function monthNumber(word: string): number | undefined {
  monthsByName ??= new Map(LOCALES.flatMap(monthNames)).set('mrz', 3);
  return monthsByName.get(wordKey(word));
}

function monthNames(locale: string): [name: string, month: number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const format = new Intl.DateTimeFormat(locale, { month, day: 'numeric' });
    return Array.from({ length: 12 }, (_, index): [string, number] => {
      const name = format.formatToParts(new Date(2000, index, 15)).find(({ type }) => type === 'month');
      return [wordKey(name?.value ?? ''), index + 1];
    });
  });
}
