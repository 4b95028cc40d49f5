import { type Field, fieldTable, ownValue } from '@yurtle-kanban/board/fields';
import { isOpen } from '@yurtle-kanban/board/structure';
import type { Subject } from './subject.ts';

export interface DueDay {
  uid: string;
  /** Such as 2027-03-01. */
  day: string;
  summary: string;
}

const LINE_BYTES = 75;
const DAY_MS = 86_400_000;

/** The open items that have a due date of their own. One that is inherited shows once, on its milestone. */
export function boardCalendar({ board, items }: Subject): string {
  const due = fieldTable(board.config).get('due') as Field;
  const days = items
    .filter((item) => isOpen(board, item))
    .map((item) => ({
      // Other projects have the same IDs, and the day of creation tells most of them apart.
      uid: `${item.id}-${item.created ?? 'undated'}@yurtle-kanban`,
      day: String(ownValue(due, item) ?? ''),
      summary: `${item.id} ${item.title}`,
    }));
  return calendarText(days);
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

function eventLines({ uid, day, summary }: DueDay): string[] {
  return [
    'BEGIN:VEVENT',
    `UID:${escaped(uid)}`,
    // A fixed stamp keeps the file the same until a date or title changes.
    'DTSTAMP:19700101T000000Z',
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
