import { type Board, fieldText, groupBy, type Item, sameId } from '@yurtle-kanban/board';
import { PREFIXES, parseDocument } from '@yurtle-kanban/yurtle';
import { localName, percentDecoded } from '@yurtle-kanban/yurtle/text';
import type { Statements } from '../study/mentions.ts';
import { Study } from '../study/study.ts';
import { iriOf, type Name, nameIn, PROPERTIES, RELATIONS } from '../study/vocabulary.ts';

const RESEARCH_PREDICATES: Name[] = [
  ...RELATIONS.map(({ predicate }) => predicate),
  ...Object.entries(PROPERTIES).map(([property, type]) => nameIn(type, property)),
];
const NAME_OF_IRI = new Map<string, Name>(
  RESEARCH_PREDICATES.concat('rdf:type', 'rdfs:label').map((name) => [iriOf(name), name]),
);
const SELF = `${PREFIXES.item}self`;

/** A study that parses each file when it is first asked about. */
export function readStudy(board: Board): Study {
  const known = new Map<Item, Statements>();
  return new Study(board, (item) => {
    const statements = known.get(item) ?? readStatements(board.readText(item));
    known.set(item, statements);
    return statements;
  });
}

/** Reads what is said of `<>` and of a subject named like the ID. Failing both, of the first one with a research link. */
export function readStatements(text: string): Statements {
  const document = parseDocument(text, 'item.md');
  const id = fieldText(document.fields.id) ?? '';
  const said = document.blockQuads({ self: SELF }).flatMap(({ subject, predicate, object }) => {
    const name = NAME_OF_IRI.get(predicate.value);
    if (!name || subject.termType !== 'NamedNode' || object.termType === 'BlankNode') return [];
    return { subject: subject.value, name, value: object.termType === 'Literal' ? object.value : idIn(object.value) };
  });
  const isNamed = (subject: string): boolean => sameId(idIn(subject), id);
  const standIn = said.some(({ subject }) => isNamed(subject))
    ? undefined
    : said.find(({ name }) => RESEARCH_PREDICATES.includes(name))?.subject;
  const own = said.filter(({ subject }) => subject === SELF || subject === standIn || isNamed(subject));
  const groups = groupBy(own, ({ name }) => name);
  return Object.fromEntries(Array.from(groups, ([name, group]) => [name, group.map(({ value }) => value)]));
}

function idIn(iri: string): string {
  return percentDecoded(localName(iri));
}
