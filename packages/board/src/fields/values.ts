import type { FieldValue } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { findTarget } from '../rules/dependencies.ts';
import { type Field, itemOfRow, type Row, type Scalar, type Value } from './field.ts';
import { readWritten } from './kinds.ts';
import { fieldTable } from './table.ts';

/** What it takes to follow a field that names another item. */
export type FieldScope = Pick<Board, 'find' | 'findArchived'> & { config: Pick<Board['config'], 'fields'> };

/** A field's value, its own or inherited. Null when it is empty or does not fit. */
export function fieldValue(scope: FieldScope, field: Field, row: Row): Value | null {
  const own = ownValue(field, row);
  if (own !== null) return own ?? null;
  if (field.implied) return field.implied(scope, row);
  const giver = giverOf(scope, field, row);
  return (giver && ownValue(field, giver)) ?? null;
}

/** Null when it is empty, and undefined when it does not fit. */
export function ownValue(field: Field, row: Row): Value | null | undefined {
  const { property, compute } = field;
  if (compute) return compute(row);
  if (!property) return readWritten(field, writtenValue(field, row));
  // A handle has some properties itself, which saves building its item.
  const value = (property in row ? (row as Item) : itemOfRow(row))[property] as Value | null;
  return Array.isArray(value) && value.length === 0 ? null : value;
}

/** The value of a field in `metadata` as its file has it. */
export function writtenValue({ name }: Field, { metadata }: Pick<Item, 'metadata'>): FieldValue {
  return Object.hasOwn(metadata, name) ? (metadata[name] ?? null) : null;
}

/** The item from which an empty field takes its value. */
export function giverOf(scope: FieldScope, { inheritsFrom }: Field, row: Row): Item | undefined {
  const link = inheritsFrom && fieldTable(scope.config).get(inheritsFrom);
  const id = link && !link.declared && ownValue(link, row);
  return typeof id === 'string' && id !== '' ? findTarget(scope, id) : undefined;
}

export function entriesOf(value: Value | null): readonly Scalar[] {
  return value === null ? [] : typeof value === 'object' ? value : [value];
}

/** Any value on one line. */
export function valueText(value: Value | FieldValue | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  const isFlat = Array.isArray(value) && value.every((entry) => typeof entry === 'string');
  return isFlat ? value.join(', ') : JSON.stringify(value);
}
