import type { Literal, NamedNode } from '@rdfjs/types';
import { KanbanError } from '@yurtle-kanban/board';
import { PREFIXES } from '@yurtle-kanban/yurtle/text';
import { expandName } from '../rdf/namespaces.ts';
import { literal, namedNode } from '../rdf/rdfjs.ts';
import { itemNode } from '../triples/names.ts';

const DATATYPES: readonly [name: string, shape: RegExp][] = [
  ['integer', /^-?(?:0|[1-9]\d*)$/],
  ['decimal', /^-?\d+\.\d+$/],
  ['boolean', /^(?:true|false)$/],
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['dateTime', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?$/],
];

/**
 * The term that a person means by a value: an item for its ID, an IRI, a number, a truth value or a time, and
 * otherwise text. Double quotes make anything text, and may be followed by `@language` or `^^datatype`.
 */
export function readValue(value: string, findId: (text: string) => string | undefined): NamedNode | Literal {
  const [, text, language, datatype] = /^"(.*)"(?:@([a-z]+(?:-[a-z\d]+)*)|\^\^(\S+))?$/is.exec(value) ?? [];
  if (text !== undefined) return literal(text, datatype ? readDatatype(datatype) : language?.toLowerCase());
  const type = DATATYPES.find(([, shape]) => shape.test(value))?.[0];
  if (type) return literal(value, namedNode(PREFIXES.xsd + type));
  const id = findId(value);
  if (id) return itemNode(id);
  return readIri(value) ?? literal(value);
}

function readDatatype(name: string): NamedNode {
  const datatype = readIri(name);
  if (!datatype)
    throw new KanbanError('invalid_input', `Not a datatype: ${name}`, {
      hint: 'Write it like xsd:date, or as a full IRI.',
    });
  return datatype;
}

function readIri(name: string): NamedNode | undefined {
  const expanded = expandName(name);
  return expanded === undefined ? undefined : namedNode(expanded);
}
