import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { type AddTriple, append } from '../rdf/graph.ts';
import { isBlank, kb, type Term, type Triple } from '../rdf/term.ts';
import { isFileTerm } from './directory.ts';
import { SINGLE_FIELDS } from './fields.ts';

/** A file's triples are kept in parts, by predicate, so that few queries have to read the large ones. */
export const PARTS = ['statements', 'history', 'frontmatter', 'prose'] as const;

export type Part = (typeof PARTS)[number];

/** Lines of `subject object` by predicate: JSON that is quick to read, and is split only for the predicates in use. */
export type PackedTriples = Readonly<Record<Term, string>>;

export type FileTriples = Readonly<Record<Part, PackedTriples>>;

/** Holds whole triples, in `statements`, whose meaning depends on the rest of the board. */
const UNRESOLVED = 'unresolved';

const HISTORY_PREDICATES = new Set([kb('statusChange'), kb('at'), kb('by')]);
const FRONTMATTER_NAMESPACES = [PREFIXES.yurtle, PREFIXES.pm, PREFIXES.being];

export const DESCRIPTION: Term = kb('description');
export const COMMENT: Term = kb('comment');
export const LINKS_TO: Term = kb('linksTo');

export function partOf(predicate: Term): Part {
  if (HISTORY_PREDICATES.has(predicate)) return 'history';
  if (predicate === DESCRIPTION || predicate === kb('text')) return 'prose';
  return FRONTMATTER_NAMESPACES.some((namespace) => predicate.startsWith(namespace, 1)) ? 'frontmatter' : 'statements';
}

/** `derived` triples are final. `written` ones, from Turtle and links, may have to be resolved or overruled. */
export function packTriples(derived: readonly Triple[], written: readonly Triple[]): FileTriples {
  const lines = new Map<Term, string[]>();
  const pack = ([subject, predicate, object]: Triple): void => append(lines, predicate, `${subject} ${object}`);
  derived.forEach(pack);
  for (const triple of written) {
    if (dependsOnBoard(triple)) append(lines, UNRESOLVED, triple.join(' '));
    else pack(triple);
  }
  const parts: Record<Part, Record<Term, string>> = { statements: {}, history: {}, frontmatter: {}, prose: {} };
  for (const [predicate, list] of lines) parts[partOf(predicate)][predicate] = list.join('\n');
  return parts;
}

export function unpack(packed: PackedTriples, predicate: Term, add: AddTriple): void {
  const lines = packed[predicate];
  if (lines === undefined) return;
  for (let start = 0; start < lines.length; ) {
    const space = lines.indexOf(' ', start);
    const lineEnd = lines.indexOf('\n', space);
    const end = lineEnd < 0 ? lines.length : lineEnd;
    add(lines.slice(start, space), lines.slice(space + 1, end));
    start = end + 1;
  }
}

export function packedPredicates(packed: PackedTriples): Term[] {
  return Object.keys(packed).filter((key) => key !== UNRESOLVED);
}

export function unresolvedTriples(files: readonly PackedTriples[]): Triple[] {
  const triples: Triple[] = [];
  const add: AddTriple = (subject, rest) => {
    const space = rest.indexOf(' ');
    triples.push([subject, rest.slice(0, space), rest.slice(space + 1)]);
  };
  for (const packed of files) unpack(packed, UNRESOLVED, add);
  return triples;
}

function dependsOnBoard([subject, predicate, object]: Triple): boolean {
  if (predicate === LINKS_TO || isFileTerm(subject) || isFileTerm(object)) return true;
  return !isBlank(subject) && (SINGLE_FIELDS.has(predicate) || predicate === DESCRIPTION || predicate === COMMENT);
}
