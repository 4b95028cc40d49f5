import { KanbanError } from '../errors.ts';

const MOST_PARTS = 100;
const LONGEST_PART = 10_000;

/** Each condition and each field to sort by costs a pass over the board. */
export function withinFilterLimits<Parts extends readonly string[]>(what: string, parts: Parts): Parts {
  if (parts.length <= MOST_PARTS && parts.every(({ length }) => length <= LONGEST_PART)) return parts;
  throw new KanbanError('limit_exceeded', `A list takes at most 100 ${what}, each of at most 10,000 characters`, {
    hint: 'Ask in several steps, or use: yurtle-kanban query --sparql',
  });
}
