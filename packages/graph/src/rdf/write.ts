import type { Quad } from '@rdfjs/types';
import { append } from './column.ts';
import { prefixedName, QUERY_PREFIXES } from './namespaces.ts';
import { decodeTerm, encodeQuad, isBlank, isLiteral, RDF_TYPE, type Term, type Triple } from './term.ts';

/** Blank nodes deeper than this, as in a long RDF list, are written with labels. */
export const DEEPEST_NESTING = 8;

/** A set of triples as text. The same triples give the same bytes, whatever their order. */
export function writeRdf(quads: Iterable<Quad>, format: 'turtle' | 'ntriples'): string {
  const byLine = new Map(Array.from(quads, encodeQuad).map((triple) => [triple.join(' '), triple]));
  const triples = [...byLine.keys()].sort().map((line) => byLine.get(line) as Triple);
  return format === 'turtle' ? writeTurtle(triples) : writeNTriples(triples);
}

export function writeNTriples(triples: readonly Triple[]): string {
  return triples.map((triple) => `${triple.map(withBlankLabel).join(' ')} .\n`).join('');
}

export function withBlankLabel(term: Term): string {
  if (!isBlank(term)) return term;
  return `_:${decodeTerm(term).value.replace(/[^\w]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`;
}

function writeTurtle(triples: readonly Triple[]): string {
  const waiting = new Map<Term, Triple[]>();
  const uses = new Map<Term, number>();
  for (const triple of triples) {
    append(waiting, triple[0], triple);
    if (isBlank(triple[2])) uses.set(triple[2], (uses.get(triple[2]) ?? 0) + 1);
  }
  const prefixes = new Set<string>();

  const name = (term: Term): string => {
    if (isLiteral(term)) return term.endsWith('>') ? term.replace(/<[^<]*>$/, name) : term;
    const short = prefixedName(term.slice(1, -1));
    if (short) prefixes.add(short.slice(0, short.indexOf(':')));
    return short ?? withBlankLabel(term);
  };
  const properties = (subject: Term, depth: number): string => {
    const objects = new Map<Term, Term[]>();
    for (const triple of waiting.get(subject) ?? []) append(objects, triple[1], triple[2]);
    waiting.delete(subject);
    const indent = '    '.repeat(depth);
    const value = (object: Term): string =>
      uses.get(object) === 1 && waiting.has(object) && depth < DEEPEST_NESTING
        ? `[\n${properties(object, depth + 1)}\n${indent}]`
        : name(object);
    return [...objects]
      .map(
        ([predicate, values]) =>
          `${indent}${predicate === RDF_TYPE ? 'a' : name(predicate)} ${values.map(value).join(', ')}`,
      )
      .join(' ;\n');
  };

  const subjects = [...waiting.keys()].sort((a, b) => Number(uses.get(a) === 1) - Number(uses.get(b) === 1));
  const statements = subjects.flatMap((subject) =>
    waiting.has(subject) ? `${name(subject)}\n${properties(subject, 1)} .\n` : [],
  );
  const header = [...prefixes].sort().map((prefix) => `@prefix ${prefix}: <${QUERY_PREFIXES[prefix]}> .\n`);
  return [header.join(''), ...statements].filter(Boolean).join('\n');
}
