import type { Board } from '../board.ts';
import { splitList } from '../items/fields.ts';
import { compareKeys } from '../items/order.ts';
import type { Field, Row, Scalar } from './field.ts';
import { equalityKey, orderKey } from './keys.ts';
import { fieldTable } from './table.ts';
import { entriesOf, fieldValue } from './values.ts';

/** The items of a list that share a value. An item with several values is in the group of each. */
export interface Group {
  /** Null for the items without one. */
  value: Scalar | null;
  /** How many there are, on all pages. */
  count: number;
  /** The sum of their estimates. */
  estimate: number;
  /** Where its items are in this page's `items`. */
  positions: number[];
}

/** In the field's order, but with the highest priority first, and the empty group last. */
export function groupRows(board: Board, field: Field, all: readonly Row[], page: readonly Row[]): Group[] {
  const estimate = fieldTable(board.config).get('estimate') as Field;
  const groups = new Map<Scalar | null, Group>();
  const groupsOf = (row: Row): Set<Group> =>
    new Set(
      valuesOf(board, field, row).map((value) => {
        const key = value === null ? null : equalityKey(field, value);
        if (!groups.has(key)) groups.set(key, { value, count: 0, estimate: 0, positions: [] });
        return groups.get(key) as Group;
      }),
    );
  for (const row of all) {
    const size = fieldValue(board, estimate, row);
    for (const group of groupsOf(row)) {
      group.count++;
      // Rounded, so that 0.1 and 0.2 make 0.3.
      if (typeof size === 'number') group.estimate = Number((group.estimate + size).toPrecision(15));
    }
  }
  for (const [position, row] of page.entries()) for (const group of groupsOf(row)) group.positions.push(position);
  const keyOf = ({ value }: Group): (number | string)[] => {
    if (value === null) return [1];
    return [0, field.rank ? -orderKey(field, value) : orderKey(field, value)];
  };
  return [...groups.values()].sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
}

function valuesOf(board: Board, field: Field, row: Row): readonly (Scalar | null)[] {
  const entries = entriesOf(fieldValue(board, field, row) ?? field.whenEmpty?.(row) ?? null);
  const values = entries.flatMap((entry): Scalar[] => {
    if (field.kind === 'person') return splitList(String(entry));
    return [(field.kind === 'item' && board.find(String(entry))?.id) || entry];
  });
  return values.length > 0 ? values : [null];
}
