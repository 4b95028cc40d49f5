import { holdsMany, type Row } from '@yurtle-kanban/board/fields';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { listedTriples, type TripleSource } from '../rdf/graph.ts';
import { decodeTerm, isLiteral, kb, RDF_TYPE, type Term, type Triple } from '../rdf/term.ts';
import { type Directory, isFileTerm, lazyIndex } from './directory.ts';
import { type GraphFields, maySayOneValue, REQUIRED_FIELDS, valuesOf } from './fields.ts';
import { itemTerm } from './names.ts';
import { COMMENT, DESCRIPTION, LINKS_TO } from './packed.ts';

const ID = kb('id');

/** Written triples, with their names looked up, and without those that the board's items overrule. */
export function resolvedTriples(
  written: Iterable<Triple>,
  items: readonly Row[],
  fields: GraphFields,
  directory: Directory,
): TripleSource {
  const source = listedTriples(written);
  const itemNamed = lazyIndex(() => items.map((item) => [itemTerm(item.id), item]));
  return {
    predicates: source.predicates,
    addTriples(predicate, add): void {
      source.addTriples(predicate, (writtenSubject, writtenObject) => {
        const subject = directory.resolve(writtenSubject);
        const isWikiLink = predicate === LINKS_TO && isLiteral(writtenObject);
        const object = isWikiLink
          ? directory.wikiTarget(decodeTerm(writtenObject).value)
          : directory.resolve(writtenObject);
        if (!isOverruled([subject, predicate, object], fields, itemNamed)) add(subject, object);
      });
    },
  };
}

/** Whether only the board can say this of an item, whatever its fields are. */
export function onlyBoardSays(predicate: Term, object: Term): boolean {
  if (predicate !== RDF_TYPE) return REQUIRED_FIELDS.has(predicate);
  return object.startsWith(`<${PREFIXES.kb}`) && !isFileTerm(object);
}

/** Whether Turtle may say this of an item just while its frontmatter does not. */
export function isOptionalField(predicate: Term): boolean {
  return maySayOneValue(predicate) && !REQUIRED_FIELDS.has(predicate) && predicate !== RDF_TYPE;
}

/** Turtle may add to an item, but may not contradict its frontmatter or prose, nor invent an item. */
function isOverruled(
  [subject, predicate, object]: Triple,
  fields: GraphFields,
  itemNamed: (term: Term) => Row | undefined,
): boolean {
  if (predicate === ID) return true;
  if (predicate === DESCRIPTION || predicate === COMMENT || onlyBoardSays(predicate, object)) {
    return itemNamed(subject) !== undefined;
  }
  const field = isOptionalField(predicate) && fields.byPredicate.get(predicate);
  if (!field || holdsMany(field)) return false;
  const item = itemNamed(subject);
  return item !== undefined && valuesOf(fields, field, item).length > 0;
}
