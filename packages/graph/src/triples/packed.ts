import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import type { AddTriple } from '../rdf/column.ts';
import { BLANK_NAMESPACE } from '../rdf/namespaces.ts';
import { isBlank, kb, RDF_TYPE, type Term, type Triple } from '../rdf/term.ts';
import { isFileTerm } from './directory.ts';
import { maySayOneValue } from './fields.ts';

/** A file's triples are kept in parts, so that few queries have to read the large ones. */
export const PARTS = ['statements', 'types', 'history', 'comments', 'frontmatter', 'prose'] as const;

export type Part = (typeof PARTS)[number];

/** Lines of `subject object` by predicate: JSON that is quick to read, and is split only for the predicates in use. */
export type PackedTriples = Readonly<Record<Term, string>>;

export type FileTriples = Readonly<Record<Part, PackedTriples>>;

/** Holds whole triples, in `statements`, whose meaning depends on the rest of the board. */
const UNRESOLVED = 'unresolved';

const STATUS = kb('status');
const AUTHOR = kb('author');
const TEXT = kb('text');
const HISTORY_PREDICATES = new Set([kb('statusChange'), kb('at'), kb('by')]);
const WORKLOG_LISTS = new Set(['touched', 'changedFile', 'readFile', 'ranCommand'].map(kb));
const FRONTMATTER_NAMESPACES = [PREFIXES.yurtle, PREFIXES.pm, PREFIXES.being];

export const DESCRIPTION: Term = kb('description');
export const COMMENT: Term = kb('comment');
export const FRONTMATTER: Term = kb('frontmatter');
export const LINKS_TO: Term = kb('linksTo');

/** Most `kb:status` triples are those of history entries, which a question about items can do without. */
export function partOf(predicate: Term, hasBlankSubject: boolean, object?: Term): Part {
  if (HISTORY_PREDICATES.has(predicate) || (hasBlankSubject && predicate === STATUS)) return 'history';
  if (predicate === DESCRIPTION || predicate === TEXT || WORKLOG_LISTS.has(predicate)) return 'prose';
  if (predicate === COMMENT || predicate === AUTHOR) return 'comments';
  // Every frontmatter has a type that is text, which a question about a class can do without.
  if (predicate === RDF_TYPE) return object?.startsWith('<') ? 'statements' : 'types';
  if (predicate === FRONTMATTER) return 'frontmatter';
  return FRONTMATTER_NAMESPACES.some((namespace) => predicate.startsWith(namespace, 1)) ? 'frontmatter' : 'statements';
}

/** `derived` triples are final. `written` ones, from Turtle and links, may have to be resolved or overruled. */
export function packTriples(derived: readonly Triple[], written: readonly Triple[]): FileTriples {
  const parts: Record<Part, Record<Term, string>> = {
    statements: {},
    types: {},
    history: {},
    comments: {},
    frontmatter: {},
    prose: {},
  };
  const addLine = (part: Record<Term, string>, key: string, line: string): void => {
    part[key] = key in part ? `${part[key]}\n${line}` : line;
  };
  const pack = ([subject, predicate, object]: Triple): void =>
    addLine(parts[partOf(predicate, isBlank(subject), object)], predicate, `${subject} ${object}`);
  derived.forEach(pack);
  for (const triple of written) {
    if (dependsOnBoard(triple)) addLine(parts.statements, UNRESOLVED, triple.join(' '));
    else pack(triple);
  }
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

export function packedPredicates(files: readonly PackedTriples[]): Set<Term> {
  const predicates = new Set<Term>();
  for (const packed of files) for (const key in packed) predicates.add(key);
  predicates.delete(UNRESOLVED);
  return predicates;
}

/** The predicates that may have a blank subject in some files' `statements`. */
export function predicatesOfBlanks(statements: readonly PackedTriples[]): Set<Term> {
  const predicates = new Set<Term>();
  for (const packed of statements)
    for (const key in packed) if (packed[key]?.includes(`<${BLANK_NAMESPACE}`)) predicates.add(key);
  for (const [subject, predicate] of unresolvedTriples(statements)) if (isBlank(subject)) predicates.add(predicate);
  return predicates;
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
  if (predicate === LINKS_TO || predicate === kb('id') || isFileTerm(subject) || isFileTerm(object)) return true;
  return !isBlank(subject) && (maySayOneValue(predicate) || predicate === DESCRIPTION || predicate === COMMENT);
}
