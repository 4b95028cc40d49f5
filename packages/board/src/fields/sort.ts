import type { Board } from '../board.ts';
import { compareKeys, type Order, type SortKey } from '../items/order.ts';
import type { Field, Row } from './field.ts';
import { orderKey, sortsAsNumber } from './keys.ts';
import { requireField } from './table.ts';
import { entriesOf, fieldValue } from './values.ts';

/** The order of names such as `due` and `-priority`. Empty values come last in both directions. */
export function fieldOrder(board: Board, names: readonly string[]): Order<Row> {
  const parts = names.map((name) => ({
    field: requireField(board, name.replace(/^[-+]/, '')),
    descending: name.startsWith('-'),
  }));
  return orderOf(board, parts);
}

export function orderOf(board: Board, parts: readonly { field: Field; descending: boolean }[]): Order<Row> {
  return (row) => parts.flatMap(({ field, descending }) => keyOf(board, field, row, descending));
}

function keyOf(board: Board, field: Field, row: Row, descending: boolean): SortKey {
  const keys = entriesOf(fieldValue(board, field, row) ?? field.whenEmpty?.(row) ?? null)
    .map((entry) => orderKey(field, entry))
    .map((key) => (descending ? reversed(key) : key));
  if (keys.length === 0) return [1, sortsAsNumber(field) ? 0 : ''];
  return [0, keys.sort((a, b) => compareKeys([a], [b]))[0] as number | string];
}

/** A key that sorts the other way round, so that a cursor needs to know no direction. */
function reversed(key: number | string): number | string {
  if (typeof key === 'number') return -key;
  return `${key.replace(/[\s\S]/g, (unit) => String.fromCharCode(0xffff - unit.charCodeAt(0)))}\uffff`;
}
