import type { BlankNode, Literal, NamedNode, Quad, Quad_Subject } from '@rdfjs/types';
import { iriPath, isIri, PREFIXES } from '../text/turtle-encoder.ts';
import type { FieldValue } from '../text/values.ts';
import type { Field } from '../yaml/frontmatter.ts';
import { factory } from './n3.ts';

const { rdf, pm, yurtle, being, xsd } = PREFIXES;
const PREDICATES = new Map([
  ['type', `${rdf}type`],
  ['status', `${pm}status`],
  ['priority', `${pm}priority`],
  ['methodology', `${pm}methodology`],
  ['assignee', `${pm}assignedTo`],
  ['assigned_to', `${pm}assignedTo`],
  ['tags', `${yurtle}tag`],
  ['labels', `${yurtle}label`],
  ['domain', `${being}domain`],
  ['id', `${yurtle}id`],
  ['title', `${yurtle}title`],
]);

/** One value in both of its readings. */
type Data = Pick<Field, 'text' | 'value'>;

/** A triple for each key, or for each entry of its list. A map becomes a blank node, and null says nothing. */
export function fieldQuads(
  subject: Quad_Subject,
  fields: Iterable<Data & { key: string }>,
  blankNode: () => BlankNode,
): Quad[] {
  const quads: Quad[] = [];
  const state = (about: Quad_Subject, predicate: NamedNode, { text, value }: Data): void => {
    if (text === null) return;
    if (typeof text === 'string') quads.push(factory.quad(about, predicate, scalarTerm(text, value)));
    else if (Array.isArray(text)) for (const entry of children({ text, value })) state(about, predicate, entry);
    else {
      const node = blankNode();
      quads.push(factory.quad(about, predicate, node));
      for (const child of children({ text, value })) state(node, predicateOf(child.key), child);
    }
  };
  for (const field of fields) state(subject, predicateOf(field.key), field);
  return quads;
}

export function children({ text, value }: Data): (Data & { key: string })[] {
  return Object.entries(text as Record<string, FieldValue>).map(([key, child]) => ({
    key,
    text: child,
    value: (value as Record<string, unknown>)[key],
  }));
}

export function predicateOf(key: string): NamedNode {
  return factory.namedNode(PREDICATES.get(key.toLowerCase()) ?? yurtle + iriPath(key));
}

export function scalarTerm(text: string, value: unknown): NamedNode | Literal {
  if (typeof value === 'boolean') return factory.literal(String(value), factory.namedNode(`${xsd}boolean`));
  if (typeof value === 'number') {
    const type = /e/i.test(text) ? 'double' : text.includes('.') ? 'decimal' : 'integer';
    return factory.literal(text, factory.namedNode(xsd + type));
  }
  const isLink = /^(?:urn:|https?:\/\/)[^[\]]+$/.test(text) && isIri(text) && !/%(?![\da-f]{2})|#.*#/i.test(text);
  return isLink ? factory.namedNode(text) : factory.literal(text);
}
