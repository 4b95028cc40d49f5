import type { Comparison } from '@yurtle-kanban/board/fields';
import type { Cursor } from './words.ts';

export type Operator = Comparison['operator'];

export const COUNTS: readonly string[] = 'zero one two three four five six seven eight nine ten eleven twelve'.split(
  ' ',
);
const DAYS: Record<string, number> = { hour: 1 / 24, day: 1, week: 7, fortnight: 14, month: 30, year: 365 };

const SIGNS: [Operator, string[]][] = [
  ['>=', ['>=', 'at least', 'no less than']],
  ['<=', ['<=', 'at most', 'up to', 'no more than', 'within']],
  ['>', ['>', 'over', 'above', ...than('more greater larger bigger higher longer')]],
  ['<', ['<', 'under', 'below', ...than('less fewer smaller lower shorter')]],
  ['=', ['=', 'exactly', 'equals', 'equal to']],
];

/** "more than", "at most". */
export function readSign(cursor: Cursor): Operator | undefined {
  return SIGNS.find(([, words]) => cursor.take(...words))?.[0];
}

/** The "or more" of "3 or more". */
export function readTrailingSign(cursor: Cursor): Operator | undefined {
  if (cursor.take('or more', 'or higher', 'or above', 'and above', 'and up', 'or longer')) return '>=';
  return cursor.take('or less', 'or fewer', 'or lower', 'or below', 'and below') ? '<=' : undefined;
}

export function readAmount(cursor: Cursor): number | undefined {
  const key = cursor.peek() ?? '';
  const amount = /^\d{1,9}(?:\.\d{1,6})?$/.test(key) ? Number(key) : COUNTS.indexOf(key);
  if (amount < 0) return undefined;
  cursor.next();
  return amount;
}

/** "a week", "36 hours" or "3d", in days. */
export function readDays(cursor: Cursor): number | undefined {
  return cursor.attempt(() => {
    const [, digits, letter] = /^(\d{1,4})([hdw])$/.exec(cursor.peek() ?? '') ?? [];
    const count = digits ? Number(digits) : cursor.take('a', 'an') ? 1 : readAmount(cursor);
    const word = cursor.next()?.key.replace(/s$/, '');
    const days = Object.entries(DAYS).find(([unit]) => (letter ? unit.startsWith(letter) : unit === word))?.[1];
    return count === undefined || days === undefined ? undefined : Number((count * days).toFixed(3));
  });
}

function than(words: string): string[] {
  return words.split(' ').map((word) => `${word} than`);
}
