// The terms of which we know for sure what Oxigraph does with them.
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { decodeTerm, isLiteral, type Term } from '../rdf/term.ts';

const PLAIN_IRI = /^<(?:https?:\/\/[\w.-]+\/|urn:|a-blank:)(?:[\w.:/-]|%[\dA-F]{2})*(?:#[\w.-]*)?>$/;

const DAY = String.raw`[12]\d{3}-\d\d-\d\d`;
const ZONE = String.raw`(?:Z|[+-](?!00:00)(?:0\d|1[0-3]):[0-5]\d)?`;

/** By datatype, the spellings that Oxigraph leaves as they are. It makes 1 of 01, and 1.5 of 1.50. */
const KEPT_SPELLINGS = {
  boolean: 'true|false',
  integer: String.raw`0|-?[1-9]\d{0,14}`,
  decimal: String.raw`-?(?:0|[1-9]\d{0,7})\.\d{0,5}[1-9]`,
  date: DAY,
  dateTime: String.raw`${DAY}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d${ZONE}`,
  anyURI: '.*',
};

const KEPT_LITERAL = new RegExp(
  `^(?:".*"@[a-z]{2}|${Object.entries(KEPT_SPELLINGS)
    .map(([type, spelling]) => `"(?:${spelling})"\\^\\^<${PREFIXES.xsd.replaceAll('.', '\\.')}${type}>`)
    .join('|')})$`,
);

/** Loading accepts any IRI, but naming one in a query or for removal checks it. These are sure to pass. */
export function isPlainIri(term: Term): boolean {
  return PLAIN_IRI.test(term);
}

/** Whether Oxigraph gives it back as it is. Two such terms match only if they are the same text. */
export function isKept(term: Term): boolean {
  return !isLiteral(term) || term.endsWith('"') || KEPT_LITERAL.test(term);
}

/** Values of one kind are ordered by their `value`. Undefined where Oxigraph's order may be another than JavaScript's. */
export function sortKey(term: Term): { kind: string; value: string | number } | undefined {
  const decoded = decodeTerm(term);
  const { value } = decoded;
  if (decoded.termType === 'BlankNode' || /[\u{10000}-\u{10FFFF}]/u.test(value)) return undefined;
  const kind = decoded.termType === 'Literal' ? decoded.datatype.value.replace(PREFIXES.xsd, '') : 'iri';
  if (kind === 'integer' || kind === 'decimal') return { kind: 'number', value: Number(value) };
  const isDay = kind === 'date' && new Date(value).toJSON()?.startsWith(value);
  return isDay || kind === 'iri' || kind === 'string' ? { kind, value } : undefined;
}
