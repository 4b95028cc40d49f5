import type { FieldValue } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { BUILT_IN_FIELDS, type MetadataFieldName } from './built-in.ts';
import { type Field, isInMetadata, labelOf, type Value } from './field.ts';
import { fieldTable, metadataFields } from './table.ts';
import { fieldValue, giverOf, ownValue, valueText, writtenValue } from './values.ts';

/** A value that fits its field has the field's type. Any other is as its file has it. */
export type ShownValue = Value | FieldValue;

/** `due` and its like, and in `fields` every other frontmatter key that is no property of an item. */
export type ShownValues = { readonly [Name in MetadataFieldName]: ShownValue } & {
  readonly fields: Readonly<Record<string, ShownValue>>;
  /** The names of the fields whose values do not fit. */
  readonly misfits: readonly string[];
};

/** One line of an item's facts. */
export interface ShownField {
  field: Field;
  label: string;
  value: ShownValue;
  text: string;
  fits: boolean;
  /** The ID of the item whose value it is, if that is another. */
  from: string | null;
}

export const BUILT_IN_METADATA_FIELDS: readonly Field[] = BUILT_IN_FIELDS.filter(isInMetadata);

export function shownValue(board: Board, field: Field, item: Item): ShownValue {
  return fieldValue(board, field, item) ?? (ownValue(field, item) === undefined ? writtenValue(field, item) : null);
}

export function shownValues(board: Board, item: Item): ShownValues {
  const table = fieldTable(board.config);
  const others: [string, ShownValue][] = [];
  const misfits: string[] = [];
  for (const [name, written] of Object.entries(item.metadata)) {
    const field = table.get(name);
    const isTyped = field !== undefined && isInMetadata(field);
    const value = isTyped ? ownValue(field, item) : written;
    if (value === undefined) misfits.push(name);
    if (!isTyped || field.declared) others.push([name, value === undefined ? written : value]);
  }
  const values: Record<string, unknown> = { fields: Object.fromEntries(others), misfits };
  for (const { name } of BUILT_IN_METADATA_FIELDS) values[name] = shownValue(board, table.get(name) as Field, item);
  return values as ShownValues;
}

/** The fields in `metadata` for which an item has a value. */
export function shownFields(board: Board, item: Item): ShownField[] {
  return metadataFields(board.config).flatMap((field) => {
    const [own, value] = [ownValue(field, item), shownValue(board, field, item)];
    if (value === null) return [];
    const from = own === null ? (giverOf(board, field, item)?.id ?? null) : null;
    return { field, label: labelOf(field), value, text: valueText(value), fits: own !== undefined, from };
  });
}

/** The text, and what a reader should know of it. */
export function describeShown({ field, text, fits, from }: ShownField): string {
  if (!fits) return `${text} (not a valid ${field.kind})`;
  return from ? `${text} (from ${from})` : text;
}
