import { seesAnyPredicate } from '../engine/select.ts';
import { kb, type Term } from '../rdf/term.ts';
import type { Need } from '../sparql/needs.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { PARTS, type Part, partOf } from './packed.ts';

/** The parts of the files' triples that a query can see. */
export function partsNeeded({ form, needs }: PreparedQuery): readonly Part[] {
  if (form === 'describe' || seesAnyPredicate(needs)) return PARTS;
  const seen = needs.joins.flatMap((join) =>
    join.map(([subject, predicate]) => partOf(predicate, mayBeBlank(subject, join))),
  );
  return [...new Set<Part>(['statements', ...seen])];
}

/** Only items have an ID. */
function mayBeBlank(subject: Term, join: readonly Need[]): boolean {
  return subject.startsWith('?') && !join.some(([other, predicate]) => other === subject && predicate === kb('id'));
}
