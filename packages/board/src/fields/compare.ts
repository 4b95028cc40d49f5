// The one filter engine. Flags, --where, saved views and plain language all end as comparisons.
import type { Board } from '../board.ts';
import type { Operator } from '../condition-text/index.ts';
import { splitList } from '../items/fields.ts';
import type { Field, Row, Scalar } from './field.ts';
import { equalityKey, orderKey } from './keys.ts';
import { entriesOf, fieldValue } from './values.ts';

export type { Operator };

/** It holds when any entry of the field stands so to any of the values. `=` without values asks for an empty field. */
export interface Comparison {
  field: Field;
  operator: Operator;
  values: readonly Scalar[];
  negated?: boolean | undefined;
}

export type RowTest = (row: Row) => boolean;

type Key = number | string;

const ORDERINGS: Record<Exclude<Operator, '=' | '~'>, (own: Key, wanted: Key) => boolean> = {
  '<': (own, wanted) => own < wanted,
  '<=': (own, wanted) => own <= wanted,
  '>': (own, wanted) => own > wanted,
  '>=': (own, wanted) => own >= wanted,
};

export function comparisonTest(board: Board, comparison: Comparison): RowTest {
  const { field, values, negated = false } = comparison;
  if (values.length === 0) return (row) => (fieldValue(board, field, row) === null) !== negated;
  const passes = entryTest(comparison);
  return (row) => {
    const value = fieldValue(board, field, row) ?? field.whenEmpty?.(row) ?? null;
    return (typeof value === 'object' ? entriesOf(value).some(passes) : passes(value)) !== negated;
  };
}

function entryTest({ field, operator, values }: Comparison): (entry: Scalar) => boolean {
  if (operator === '~') {
    const parts = values.map((value) => String(value).toLowerCase());
    return (entry) => parts.some((part) => String(entry).toLowerCase().includes(part));
  }
  if (operator !== '=') {
    const bounds = values.map((value) => orderKey(field, value));
    return (entry) => bounds.some((bound) => ORDERINGS[operator](orderKey(field, entry), bound));
  }
  const keys = new Set(values.map((value) => equalityKey(field, value)));
  const isWanted = (entry: Scalar): boolean => keys.has(equalityKey(field, entry));
  // Several people may share an item.
  const test =
    field.kind === 'person' ? (entry: Scalar) => isWanted(entry) || splitList(String(entry)).some(isWanted) : isWanted;
  return ['choice', 'person', 'list'].includes(field.kind) ? remembered(test) : test;
}

/** Thousands of items share a few statuses, people and tags. */
function remembered(test: (entry: Scalar) => boolean): (entry: Scalar) => boolean {
  const answers = new Map<Scalar, boolean>();
  return (entry) => {
    const known = answers.get(entry);
    if (known !== undefined) return known;
    const answer = test(entry);
    answers.set(entry, answer);
    return answer;
  };
}
