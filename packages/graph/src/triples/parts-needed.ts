import { seesAnyPredicate } from '../engine/select.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { PARTS, type Part, partOf } from './packed.ts';

/** The parts of the files' triples that a query can see. */
export function partsNeeded({ form, needs }: PreparedQuery): readonly Part[] {
  if (form === 'describe' || seesAnyPredicate(needs)) return PARTS;
  return [...new Set<Part>(['statements', ...needs.joins.flat().map(([, predicate]) => partOf(predicate))])];
}
