import { type Phrase, phrase } from './phrase.ts';
import type { Cursor } from './words.ts';

type Range = [from: number | null, to: number | null];

const BOUNDS: [string[], (number: number) => Range][] = [
  [['above', 'over', 'greater than', 'after', '>'], (number) => [number + 1, null]],
  [['below', 'under', 'less than', 'before', '<'], (number) => [null, number - 1]],
  [['>=', 'at least'], (number) => [number, null]],
  [['<=', 'at most', 'up to'], (number) => [null, number]],
  [['='], (number) => [number, number]],
];

/** After a number, a plural or a unit shows that it counts something: "after 3 retries", "over 200 ms". */
const COUNTED = /^(?:\p{L}+[^\P{L}isua]s|ms|s|[kmgt]i?b|px|sec|second|min|minute|hour|day|week|month|year|percent|x)$/u;

/** Reads a bound on the number in the ID. */
export function readBound(cursor: Cursor, isName: (key: string) => boolean): Phrase | undefined {
  const named = cursor.take('id number', 'id', 'ids', 'numbered');
  const isSymbol = /^[<>]/.test(cursor.peek() ?? '');
  const range = cursor.attempt(() => readBetween(cursor)) ?? readOneSided(cursor);
  const following = cursor.peek() ?? '';
  if (!range || (!named && COUNTED.test(following) && !isName(following))) return undefined;
  const strength = isSymbol ? 'edge' : 'weak';
  return phrase(named ? 'anywhere' : strength, { field: 'number', from: range[0], to: range[1] });
}

function readBetween(cursor: Cursor): Range | undefined {
  if (!cursor.take('between')) return undefined;
  const joined = cursor.attempt(() => /^(\d{1,15})-(\d{1,15})$/.exec(cursor.next()?.key ?? '') ?? undefined);
  const first = joined ? Number(joined[1]) : readNumber(cursor);
  if (!joined && !cursor.take('and', 'to', '-')) return undefined;
  const second = joined ? Number(joined[2]) : readNumber(cursor);
  if (first === undefined || second === undefined) return undefined;
  return [Math.min(first, second) + 1, Math.max(first, second) - 1];
}

function readOneSided(cursor: Cursor): Range | undefined {
  const bound = BOUNDS.find(([words]) => cursor.take(...words));
  const number = readNumber(cursor);
  return number === undefined ? undefined : bound?.[1](number);
}

function readNumber(cursor: Cursor): number | undefined {
  const digits = /^#?(\d{1,15})$/.exec(cursor.next()?.key ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}
