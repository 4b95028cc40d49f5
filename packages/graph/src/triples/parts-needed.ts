import { seesAnyPredicate } from '../engine/select.ts';
import { isVariable, kb } from '../rdf/term.ts';
import type { Need } from '../sparql/needs.ts';
import type { PreparedQuery } from '../sparql/prepare.ts';
import { PARTS, type PackedTriples, type Part, partOf, predicatesOfBlanks } from './packed.ts';
import { onlyBoardSays } from './resolved.ts';

/**
 * The parts of the files' triples that a query can see. For one about the fields that every item has, there are none.
 * They may be fewer if the `statements` of all item files are given.
 */
export function partsNeeded({ form, needs }: PreparedQuery, statements?: readonly PackedTriples[]): readonly Part[] {
  if (form === 'describe' || seesAnyPredicate(needs)) return PARTS;
  const ofBlanks = statements && predicatesOfBlanks(statements);
  const rulesOutBlanks = ([, predicate, object]: Need): boolean =>
    ofBlanks?.has(predicate) === false && partOf(predicate, true, object) === 'statements';
  const parts = needs.joins.flatMap((join) =>
    join.flatMap(([subject, predicate, object]): Part[] => {
      const ofSubject = join.filter(([other]) => other === subject);
      // Only items have an ID.
      const isItem = ofSubject.some(([, other]) => other === kb('id'));
      if (isItem && onlyBoardSays(predicate, object)) return [];
      const mayBeBlank = isVariable(subject) && !isItem && !ofSubject.some(rulesOutBlanks);
      return ['statements', partOf(predicate, mayBeBlank, object)];
    }),
  );
  return [...new Set(parts)];
}
