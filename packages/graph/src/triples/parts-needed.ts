import { seesAnyPredicate } from '../engine/select.ts';
import { kb } from '../rdf/term.ts';
import type { Need } from '../sparql/needs.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { PARTS, type Part, partOf } from './packed.ts';
import { onlyBoardSays } from './resolved.ts';

/** The parts of the files' triples that a query can see. For one about the fields that every item has, there are none. */
export function partsNeeded({ form, needs }: PreparedQuery): readonly Part[] {
  if (form === 'describe' || seesAnyPredicate(needs)) return PARTS;
  const parts = needs.joins.flatMap((join) => join.flatMap((need) => partsSeen(need, join)));
  return [...new Set(parts)];
}

function partsSeen([subject, predicate, object]: Need, join: readonly Need[]): Part[] {
  // Only items have an ID.
  const isItem = join.some(([other, otherPredicate]) => other === subject && otherPredicate === kb('id'));
  if (isItem && onlyBoardSays(predicate, object)) return [];
  return ['statements', partOf(predicate, subject.startsWith('?') && !isItem)];
}
