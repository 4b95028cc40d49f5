import type { Quad, Term } from '@rdfjs/types';
import { groupBy } from '@yurtle-kanban/board';
import { prefixedName, QUERY_PREFIXES } from '@yurtle-kanban/graph/rdf';

type Shorten = (iri: string) => string;

const RDF_TYPE = `${QUERY_PREFIXES.rdf}type`;
const XSD_STRING = `${QUERY_PREFIXES.xsd}string`;

/** Flattened JSON-LD: one object for each subject. The same triples give the same bytes, whatever their order. */
export function writeJsonLd(source: Iterable<Quad>): string {
  const quads = [...source];
  // An IRI such as `item:7` would be expanded by a reader if its scheme were declared as a prefix.
  const schemes = new Set(quads.flatMap(irisOf).map((iri) => iri.slice(0, iri.indexOf(':'))));
  const context = new Map<string, string | undefined>();
  const shorten: Shorten = (iri) => {
    const name = prefixedName(iri);
    const prefix = name?.slice(0, name.indexOf(':'));
    if (!name || !prefix || schemes.has(prefix)) return iri;
    context.set(prefix, QUERY_PREFIXES[prefix]);
    return name;
  };
  const graph = sortedByKey(groupBy(quads, ({ subject }) => nodeId(subject, shorten))).map(([id, about]) => ({
    '@id': id,
    ...propertiesOf(about, shorten),
  }));
  return `${JSON.stringify({ '@context': Object.fromEntries(sortedByKey(context)), '@graph': graph }, null, 2)}\n`;
}

function propertiesOf(quads: Quad[], shorten: Shorten): Record<string, unknown> {
  const keyOf = ({ predicate, object }: Quad): string =>
    predicate.value === RDF_TYPE && object.termType === 'NamedNode' ? '@type' : shorten(predicate.value);
  const properties = sortedByKey(groupBy(quads, keyOf)).map(([key, statements]) => {
    const written = statements.map(({ object }) =>
      key === '@type' ? shorten(object.value) : valueOfTerm(object, shorten),
    );
    const values = sortedByKey(new Map(written.map((value) => [JSON.stringify(value), value]))).map(
      ([, value]) => value,
    );
    return [key, values.length === 1 ? values[0] : values];
  });
  return Object.fromEntries(properties);
}

function valueOfTerm(term: Term, shorten: Shorten): string | Record<string, string> {
  if (term.termType !== 'Literal') return { '@id': nodeId(term, shorten) };
  if (term.language) return { '@value': term.value, '@language': term.language };
  if (term.datatype.value === XSD_STRING) return term.value;
  return { '@value': term.value, '@type': shorten(term.datatype.value) };
}

function nodeId({ termType, value }: Term, shorten: Shorten): string {
  return termType === 'BlankNode' ? `_:${value}` : shorten(value);
}

function irisOf({ subject, predicate, object }: Quad): string[] {
  return [subject, predicate, object.termType === 'Literal' ? object.datatype : object].map(({ value }) => value);
}

function sortedByKey<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1));
}
