import { parseTime } from '@yurtle-kanban/board';
import { shownFields } from '@yurtle-kanban/board/fields';
import { isOpen } from '@yurtle-kanban/board/structure';
import type { Subject } from './subject.ts';

export interface DueDay {
  uid: string;
  /** Such as 2027-03-01. */
  day: string;
  summary: string;
  /** When its item last changed, in milliseconds. */
  stamp: number;
}

const LINE_BYTES = 75;
const DAY_MS = 86_400_000;

/** The open items that have a due date of their own. One that is inherited shows once, on its milestone. */
export function boardCalendar({ board, items }: Subject, project: string, warn?: (message: string) => void): string {
  const days = items
    .filter((item) => isOpen(board, item))
    .flatMap((item): DueDay[] => {
      const due = shownFields(board, item).find(({ field, from }) => field.name === 'due' && !from);
      if (!due) return [];
      if (!isDay(due.text))
        warn?.(`${item.id} is not in the calendar: its due date, "${due.text}", is no day such as 2027-03-01`);
      return [
        {
          uid: `${project}/${item.id}@yurtle-kanban`,
          day: due.text,
          summary: `${item.id} ${item.title}`,
          stamp: stampOf(item.updated),
        },
      ];
    });
  return calendarText(days);
}

/** A time without a zone counts as UTC, so that every machine writes the same file. */
function stampOf(updated: string | null): number {
  const time = updated
    ?.replace(' ', 'T')
    .replace(/^[\d-]{10}$/, '$&T00:00:00')
    .replace(/T[\d:.]+$/, '$&Z');
  return parseTime(time ?? null) ?? 0;
}

/** All-day events by RFC 5545. What is no day, such as `next sprint`, has no event. */
export function calendarText(days: readonly DueDay[]): string {
  const events = days.filter(({ day }) => isDay(day)).flatMap(eventLines);
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//yurtle-kanban//Due dates//EN',
    ...events,
    'END:VCALENDAR',
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join('');
}

function eventLines({ uid, day, summary, stamp }: DueDay): string[] {
  return [
    'BEGIN:VEVENT',
    `UID:${escaped(uid)}`,
    `DTSTAMP:${new Date(stamp).toISOString().replace(/[-:]|\.\d+/g, '')}`,
    `DTSTART;VALUE=DATE:${day.replaceAll('-', '')}`,
    `DTEND;VALUE=DATE:${dayAt(Date.parse(day) + DAY_MS).replaceAll('-', '')}`,
    `SUMMARY:${escaped(summary)}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ];
}

function dayAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

function isDay(text: string): boolean {
  return !Number.isNaN(Date.parse(text)) && dayAt(Date.parse(text)) === text;
}

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

function folded(line: string): string {
  let text = '';
  let bytes = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    const isFull = bytes + size > LINE_BYTES;
    text += isFull ? `\r\n ${character}` : character;
    bytes = (isFull ? 1 : bytes) + size;
  }
  return text;
}
