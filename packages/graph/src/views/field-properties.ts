import { BUILT_IN_FIELDS, type Field, type FieldKind } from '@yurtle-kanban/board/fields';
import { shortName } from '../rdf/term.ts';
import { predicateOf } from '../triples/fields.ts';

export type Property = readonly [name: string, range: string, meaning: string];

const RANGES: Partial<Record<FieldKind, string>> = {
  number: 'xsd:decimal',
  date: 'xsd:date',
  boolean: 'xsd:boolean',
  url: 'xsd:anyURI',
  item: 'kb:WorkItem',
};

const OWN_RANGES: Readonly<Record<string, string>> = {
  id: 'xsd:string',
  number: 'xsd:integer',
  priority: 'kb:Priority',
  priority_rank: 'xsd:integer',
  status: 'kb:Status',
};

/** The built-in fields that more than items have, by domain. */
const SHARED: Readonly<Record<string, readonly string[]>> = {
  'kb:WorkItem kb:Document': ['file'],
  'kb:WorkItem kb:StatusChange': ['status', 'column', 'resolution', 'superseded_by'],
};

export function builtInProperties(domain: string): Property[] {
  const domainOf = ({ name }: Field): string =>
    Object.keys(SHARED).find((classes) => SHARED[classes]?.includes(name)) ?? 'kb:WorkItem';
  return BUILT_IN_FIELDS.filter((field) => field.name !== 'type' && domainOf(field) === domain).map((field) => [
    shortName(predicateOf(field)),
    OWN_RANGES[field.name] ?? rangeOf(field),
    field.description ?? '',
  ]);
}

export function declaredProperty(field: Field): Property {
  const meaning = [field.description, field.values && `One of: ${field.values.join(', ')}.`].filter(Boolean).join(' ');
  return [predicateOf(field), rangeOf(field), meaning || `A field of kind ${field.kind}.`];
}

function rangeOf({ kind, orName }: Field): string {
  return orName ? 'rdfs:Resource' : (RANGES[kind] ?? 'xsd:string');
}
