import type { Quad } from '@rdfjs/types';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { blankNode, literal, namedNode } from '../rdf/rdfjs.ts';
import { decodeTerm, decodeTriple, encodeTerm, type Term, type Triple } from '../rdf/term.ts';

/** A term as the W3C's JSON results write it. */
export interface ResultTerm {
  readonly type: 'uri' | 'literal' | 'bnode';
  readonly value: string;
  readonly datatype?: string;
  readonly 'xml:lang'?: string;
}

/** An unbound variable is absent. */
export type ResultRow = Readonly<Record<string, ResultTerm | undefined>>;

/** The rows of a SELECT, or the triples of a CONSTRUCT or DESCRIBE as rows of subject, predicate and object. */
export interface TableResult {
  readonly form: 'select' | 'construct' | 'describe';
  readonly variables: readonly string[];
  readonly rows: readonly ResultRow[];
}

export interface AskResult {
  readonly form: 'ask';
  readonly answer: boolean;
}

/** Plain data: it survives JSON. */
export type QueryResult = TableResult | AskResult;

export function triplesResult(form: 'construct' | 'describe', triples: readonly Triple[]): TableResult {
  const rows = triples.map(([subject, predicate, object]) => ({
    subject: toResultTerm(subject),
    predicate: toResultTerm(predicate),
    object: toResultTerm(object),
  }));
  return { form, variables: ['subject', 'predicate', 'object'], rows };
}

export function resultQuads({ rows }: TableResult): Quad[] {
  const at = (row: ResultRow, place: string): Term => fromResultTerm(row[place] as ResultTerm);
  return rows.map((row) => decodeTriple([at(row, 'subject'), at(row, 'predicate'), at(row, 'object')]));
}

export function fromResultTerm({ type, value, datatype, 'xml:lang': language }: ResultTerm): Term {
  if (type === 'literal') return encodeTerm(literal(value, language ?? (datatype ? namedNode(datatype) : undefined)));
  return encodeTerm(type === 'uri' ? namedNode(value) : blankNode(value));
}

export function toResultTerm(encoded: Term): ResultTerm {
  if (encoded.endsWith('"')) return { type: 'literal', value: JSON.parse(encoded) };
  const term = decodeTerm(encoded);
  const { value } = term;
  if (term.termType !== 'Literal') return { type: term.termType === 'NamedNode' ? 'uri' : 'bnode', value };
  if (term.language) return { type: 'literal', value, 'xml:lang': term.language };
  const datatype = term.datatype.value;
  return datatype === `${PREFIXES.xsd}string` ? { type: 'literal', value } : { type: 'literal', value, datatype };
}
