import { KanbanError } from '@yurtle-kanban/board';
import type { TrackerRecord } from '../record.ts';

const DEEPEST_VALUE = 32;

/** The record with a one-line title, and without the NULs and half characters that JSON can hold and a file cannot. */
export function storable(record: TrackerRecord): TrackerRecord {
  const clean = (value: unknown, depth: number): unknown => {
    if (typeof value === 'string') return cleanString(value);
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value !== 'object' || value === null) return value;
    if (depth > DEEPEST_VALUE) {
      throw new KanbanError(
        'limit_exceeded',
        `${record.place}: a value is nested more than ${DEEPEST_VALUE} levels deep`,
      );
    }
    if (Array.isArray(value)) return value.map((entry) => clean(entry, depth + 1));
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [cleanString(key), clean(entry, depth + 1)]));
  };
  return clean(
    { ...record, id: record.id?.trim(), title: onOneLine(record.title) || record.place },
    0,
  ) as TrackerRecord;
}

export function onOneLine(text: string): string {
  return text.replace(/[\r\n\t\0\u00a0 ]+/g, ' ').trim();
}

function cleanString(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\ufffd');
}
