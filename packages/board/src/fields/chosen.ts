// The fields that a list was asked to show.
import type { Board } from '../board.ts';
import { itemDetails } from '../items/details.ts';
import type { Item } from '../items/item.ts';
import { type ItemJson, itemJson } from '../items/json.ts';
import { holdsMany, labelOf } from './field.ts';
import { type ShownValue, shownValue } from './shown.ts';
import { findField, requireField } from './table.ts';

/** Keys of an item's JSON that are no fields. */
const JSON_ONLY: readonly string[] = [
  'description',
  'comments',
  'file_path',
  'declared_type',
  'triple_count',
  'bounces',
  'fields',
] satisfies (keyof ItemJson)[];

/** A name in lower case, if it is that of a field or of a key of an item's JSON. */
export function requireShownName(board: Board, name: string): string {
  const key = name.toLowerCase();
  if (!isJsonOnly(board, key)) requireField(board, key);
  return key;
}

/** For each item, the values of just these names. */
export function chosenValues(
  board: Board,
  items: readonly Item[],
  names: readonly string[],
): Record<string, unknown>[] {
  const readers = names.map((name) => [name, chosenReader(board, name, items)] as const);
  return items.map((item) => Object.fromEntries(readers.map(([name, read]) => [name, read(item)])));
}

/** Reads one name's value for any of these items. */
export function chosenReader(board: Board, name: string, items: readonly Item[]): (item: Item) => ShownValue {
  if (isJsonOnly(board, name)) {
    board.snapshot.prefetch?.(items.map(({ path }) => path));
    return (item) => itemJson(itemDetails(board, item))[name as keyof ItemJson] as ShownValue;
  }
  const field = requireField(board, name);
  return (item) => shownValue(board, field, item) ?? (holdsMany(field) ? [] : null);
}

/** The heading of a chosen name. */
export function chosenLabel(board: Board, name: string): string {
  return labelOf(findField(board.config, name) ?? { name, kind: 'text' });
}

function isJsonOnly({ config }: Board, name: string): boolean {
  return JSON_ONLY.includes(name) && !findField(config, name);
}
