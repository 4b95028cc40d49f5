// How the values of a field are told apart and put in order.
import { idKey } from '../items/ids.ts';
import type { Field, Scalar } from './field.ts';

/** The same for two spellings of one value. */
export function equalityKey({ kind }: Field, value: Scalar): Scalar {
  if (typeof value !== 'string' || kind === 'date') return value;
  if (kind === 'item') return idKey(value.trim());
  const text = value.trim().normalize().toLowerCase();
  return kind === 'person' ? text.replace(/\s*,\s*@?/g, ',').replace(/^@(?=.)/, '') : text;
}

export function sortsAsNumber({ kind, rank, values }: Field): boolean {
  return kind === 'number' || kind === 'boolean' || rank !== undefined || values !== undefined;
}

/** A number or a text, as `sortsAsNumber` says. Choices keep their declared order, and v9 comes before v10. */
export function orderKey(field: Field, value: Scalar): number | string {
  const { rank, values, kind } = field;
  if (typeof value !== 'string') return Number(value);
  if (rank) return rank(value);
  if (values) return values.includes(value) ? values.indexOf(value) : values.length;
  return kind === 'date' ? value : String(equalityKey(field, value)).replace(/\d+/g, (run) => run.padStart(20, '0'));
}
