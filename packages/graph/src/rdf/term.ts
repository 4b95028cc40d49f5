import type { BlankNode, Literal, NamedNode, Quad, Term as RdfTerm } from '@rdfjs/types';
import { PREFIXES, turtleString } from '@yurtle-kanban/yurtle/text';
import { BLANK_NAMESPACE, prefixedName } from './namespaces.ts';
import { blankNode, literal, namedNode, quad } from './rdfjs.ts';

/** An RDF term as N-Triples writes it. Strings compare, hash and cache cheaply, and the engine loads them as they are. */
export type Term = string;

export type Triple = readonly [subject: Term, predicate: Term, object: Term];

const XSD_STRING = `${PREFIXES.xsd}string`;

export const RDF_TYPE: Term = `<${PREFIXES.rdf}type>`;
export const RDFS_LABEL: Term = `<${PREFIXES.rdfs}label>`;
export const OWL_SAME_AS: Term = `<${PREFIXES.owl}sameAs>`;

/** Characters that no IRI may hold are percent-encoded. */
function iri(value: string): Term {
  return `<${value.toWellFormed().replace(/[\p{Cc}\s<>"{}|^`\\]/gu, encodeURIComponent)}>`;
}

export function kb(name: string): Term {
  return `<${PREFIXES.kb}${name}>`;
}

export function typed(value: string | number | boolean, xsdType: string): Term {
  return `${turtleString(String(value))}^^<${PREFIXES.xsd}${xsdType}>`;
}

export function isLiteral(term: Term): boolean {
  return term.startsWith('"');
}

/** In a pattern, `?name` stands in the place of a term. */
export function isVariable(term: Term): boolean {
  return term.startsWith('?');
}

export function isBlank(term: Term): boolean {
  return term.startsWith(BLANK_NAMESPACE, 1) && !isLiteral(term);
}

export function isIri(term: Term): boolean {
  return !isLiteral(term) && !isBlank(term);
}

/** A resource's name for people: `kb:done`, or the whole IRI where no prefix fits. */
export function shortName(term: Term): string {
  const { value } = decodeTerm(term);
  return isBlank(term) ? `_:${value}` : (prefixedName(value) ?? value);
}

export function encodeQuad({ subject, predicate, object }: Quad): Triple {
  return [encodeTerm(subject), encodeTerm(predicate), encodeTerm(object)];
}

export function encodeTerm(term: RdfTerm): Term {
  if (term.termType === 'BlankNode') return iri(BLANK_NAMESPACE + term.value);
  // SPARQL 1.1 has no way to ask for a triple term, so it is kept as text.
  if (term.termType === 'Quad') return turtleString(encodeQuad(term as Quad).join(' '));
  if (term.termType !== 'Literal') return iri(term.value);
  const text = turtleString(term.value);
  if (term.language) return `${text}@${term.language.toLowerCase()}`;
  return term.datatype.value === XSD_STRING ? text : `${text}^^${iri(term.datatype.value)}`;
}

export function decodeTriple([subject, predicate, object]: Triple): Quad {
  return quad(decodeTerm(subject) as NamedNode, decodeTerm(predicate) as NamedNode, decodeTerm(object));
}

export function decodeTerm(term: Term): NamedNode | BlankNode | Literal {
  if (isBlank(term)) return blankNode(term.slice(BLANK_NAMESPACE.length + 1, -1));
  if (!isLiteral(term)) return namedNode(term.slice(1, -1));
  const end = term.lastIndexOf('"') + 1;
  const text: string = JSON.parse(term.slice(0, end));
  if (term[end] === '^') return literal(text, namedNode(term.slice(end + 3, -1)));
  return literal(text, term.slice(end + 1) || undefined);
}
