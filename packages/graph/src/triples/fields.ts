import {
  BUILT_IN_FIELDS,
  camelName,
  entriesOf,
  type Field,
  type FieldScope,
  fieldValue,
  holdsMany,
  isInMetadata,
  metadataFields,
  type Row,
  type Scalar,
} from '@yurtle-kanban/board/fields';
import { iriPath, turtleString } from '@yurtle-kanban/yurtle/text';
import type { TripleSource } from '../rdf/graph.ts';
import { FIELD_NAMESPACE } from '../rdf/namespaces.ts';
import { kb, OWL_SAME_AS, RDF_TYPE, type Term, typed } from '../rdf/term.ts';
import type { Directory } from './directory.ts';
import { classTerm, idOfTerm, itemTerm, researchTerm } from './names.ts';

/** The fields of one state of a board. */
export interface GraphFields {
  readonly byPredicate: ReadonlyMap<Term, Field>;
  readonly scope: FieldScope;
}

/** The built-in fields whose terms do not follow from their kind. */
const OWN_TERMS = new Map<string, (value: string) => Term>([
  ['id', turtleString],
  ['type', classTerm],
  ['status', kb],
  ['priority', (priority) => kb(iriPath(priority))],
]);

const SINGLE_FIELDS = new Set(BUILT_IN_FIELDS.filter((field) => !holdsMany(field)).map(predicateOf));

/** The fields that every item has. No file can add to them. */
export const REQUIRED_FIELDS: ReadonlySet<Term> = new Set(
  ['id', 'numericId', 'title', 'status', 'finished', 'board', 'file'].map(kb),
);

/** `kb:due` for a built-in field, and `field:severity` for a declared one. */
export function predicateOf(field: Field): Term {
  if (field.declared) return `<${FIELD_NAMESPACE}${iriPath(field.name)}>`;
  return field.name === 'type' ? RDF_TYPE : kb(field.rdf ?? camelName(field));
}

/** Whether it is, or on some board may be, that of a field with at most one value. */
export function maySayOneValue(predicate: Term): boolean {
  return SINGLE_FIELDS.has(predicate) || predicate.startsWith(FIELD_NAMESPACE, 1);
}

export function graphFields(scope: FieldScope): GraphFields {
  const fields = [...BUILT_IN_FIELDS.filter((field) => !isInMetadata(field)), ...metadataFields(scope.config)];
  return { scope, byPredicate: new Map(fields.map((field) => [predicateOf(field), field])) };
}

export function valuesOf({ scope }: GraphFields, field: Field, item: Row): readonly Scalar[] {
  // A caller may give items that it made itself.
  return isInMetadata(field) && !item.metadata ? [] : entriesOf(fieldValue(scope, field, item) ?? null);
}

/** What the board knows of its items without opening a file. */
export function fieldTriples(items: readonly Row[], fields: GraphFields, directory: Directory): TripleSource {
  let ids: string[] | undefined;
  const subjects: Term[] = new Array(items.length);
  const subjectAt = (at: number): Term => {
    subjects[at] ??= itemTerm((items[at] as Row).id);
    return subjects[at];
  };
  const positionsOf = (terms: ReadonlySet<Term>): number[] => {
    const wanted = new Set(Array.from(terms, idOfTerm));
    const positions: number[] = [];
    ids ??= items.map(({ id }) => id.toWellFormed());
    ids.forEach((id, at) => {
      if (wanted.has(id)) positions.push(at);
    });
    return positions;
  };
  return {
    predicates: () => [...fields.byPredicate.keys(), OWL_SAME_AS],
    addTriples(predicate, add, wanted = {}): void {
      if (predicate === OWL_SAME_AS) {
        items.forEach((item, at) => {
          const alias = researchTerm(item);
          if (alias) add(alias, subjectAt(at));
        });
      }
      const field = fields.byPredicate.get(predicate);
      if (!field) return;
      const write = termWriter(field, fields.scope, directory);
      const termOf =
        field.kind === 'text' || field.rdf === 'numericId' || field.name === 'id' ? write : onceEach(write);
      const positions = wanted.subjects && positionsOf(wanted.subjects);
      for (let each = 0; each < (positions ?? items).length; each++) {
        const at = positions?.[each] ?? each;
        const item = items[at] as Row;
        const values = valuesOf(fields, field, item);
        for (let i = 0; i < values.length; i++) {
          const object = termOf(values[i] as Scalar, item);
          if (wanted.fits?.(object) !== false) add(subjectAt(at), object);
        }
      }
    },
  };
}

type TermWriter = (value: Scalar, item: Row) => Term;

/** For the values that many items share. */
function onceEach(write: TermWriter): TermWriter {
  const terms = new Map<Scalar, Term>();
  return (value, item) => {
    const term = terms.get(value) ?? write(value, item);
    terms.set(value, term);
    return term;
  };
}

function termWriter(field: Field, scope: FieldScope, directory: Directory): TermWriter {
  const own = !field.declared && OWN_TERMS.get(field.name);
  if (own) return (value) => own(value as string);
  // Its digits may be more than a number holds.
  if (field.rdf === 'numericId') return (_, { id }) => typed(/\d+/.exec(id)?.[0].replace(/^0+\B/, '') ?? 0, 'integer');
  switch (field.kind) {
    case 'number':
      return (value) => typed(value, /e/.test(`${value}`) ? 'double' : Number.isInteger(value) ? 'integer' : 'decimal');
    case 'date':
    case 'boolean':
      return (value) => typed(value, field.kind);
    case 'url':
      return (value) => typed(value, 'anyURI');
    case 'item':
      return (value) =>
        field.orName && !scope.find(`${value}`) ? turtleString(`${value}`) : directory.reference(`${value}`);
    default:
      return (value) => turtleString(value as string);
  }
}
