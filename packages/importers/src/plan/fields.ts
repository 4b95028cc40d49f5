import { type Board, idKey, looksLikeId, parseDay, splitList } from '@yurtle-kanban/board';
import { entriesOf, type Field, holdsMany, metadataFields, readWritten } from '@yurtle-kanban/board/fields';
import type { FieldValue, WritableValue } from '@yurtle-kanban/yurtle/text';
import type { TrackerRecord } from '../record.ts';
import type { TargetFinder } from './links.ts';

const LONGEST_KEY = 80;

export interface FieldValues {
  /** By the name of the board's field. */
  values: Map<string, WritableValue>;
  /** What is left of the record's `extra`. */
  rest: [name: string, value: unknown][];
  /** As `field: value`. They are in `rest`. */
  misfits: string[];
}

/** Reads the extra values whose names are fields of the board, such as `due` or a declared one. */
export function fieldReader(
  board: Board,
  find: TargetFinder,
  newIds: readonly string[],
): (record: TrackerRecord) => FieldValues {
  const fields = new Map(metadataFields(board.config).map((field) => [field.name, field]));
  fields.delete('parent');
  const taken = new Set(newIds.map(idKey));
  const resolve = ({ orName }: Field, text: string, record: TrackerRecord): string | undefined => {
    if (!orName) return find(text, record);
    if (!looksLikeId(text)) return text;
    // Another tracker's ID must never be taken for this board's.
    const isOurs = taken.has(idKey(text)) || board.find(text) || board.findArchived(text);
    return find(text, record) ?? (isOurs ? undefined : text);
  };
  return (record) => {
    const read: FieldValues = { values: new Map(), rest: [], misfits: [] };
    for (const [name, given] of Object.entries(record.extra ?? {})) {
      const field = given === undefined || given === null || given === '' ? undefined : fields.get(snakeCase(name));
      if (!field) {
        read.rest.push([name, given]);
        continue;
      }
      const isFirst = !read.values.has(field.name);
      const value = isFirst ? fitted(field, given, (text) => resolve(field, text, record)) : undefined;
      if (value !== undefined) read.values.set(field.name, value);
      else if (isFirst)
        read.misfits.push(`${field.name}: ${typeof given === 'object' ? JSON.stringify(given) : given}`);
      // A day alone would lose the hour.
      const hasHour = field.kind === 'date' && /T(?!00:00)/.test(String(given));
      if (value === undefined || hasHour) read.rest.push([`source ${name}`, given]);
    }
    return read;
  };
}

function fitted(field: Field, given: unknown, find: (id: string) => string | undefined): WritableValue | undefined {
  const written = typeof given === 'string' && holdsMany(field) ? splitList(given) : given;
  const value = readWritten(field, typeof written === 'object' ? (written as FieldValue) : String(written));
  if (value === undefined || value === null) return undefined;
  if (field.kind === 'date') return { date: parseDay(String(value)) ?? '' };
  if (field.kind !== 'item') return value as WritableValue;
  const ids = entriesOf(value).map((entry) => find(String(entry)));
  if (ids.includes(undefined)) return undefined;
  return holdsMany(field) ? (ids as string[]) : ids[0];
}

export function snakeCase(name: string): string {
  const words = name
    .slice(0, LONGEST_KEY)
    .replace(/^Custom field \((.*)\)$/i, '$1')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('_') ?? 'field';
}
