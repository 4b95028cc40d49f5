import type { NamedNode, Quad } from '@rdfjs/types';
import { isMap } from 'yaml';
import { YurtleError } from '../text/faults.ts';
import { iriPath, turtleIri } from '../text/turtle-encoder.ts';
import type { FieldValue } from '../text/values.ts';
import { exceededLimit } from '../yaml/node-reader.ts';
import { parseStrictly } from '../yaml/parse-yaml.ts';
import { scalarText, scalarValue } from '../yaml/scalars.ts';
import { children, fieldQuads } from './field-quads.ts';
import type { TurtleReader } from './turtle-reader.ts';

const BASE = /^\s*@base[ \t]+([^\s<]\S*)/;

export function isKeyValueBlock(content: string): boolean {
  const first = /^[ \t]*([^#\s].*)/m.exec(content)?.[1] ?? '';
  return BASE.test(first) || /^[\p{L}\p{N}_][^\s:]*:(?:\s|$)/u.test(first);
}

/** A top-level key with properties under it is a subject. One with a plain value or list describes the document. */
export function readKeyValueBlock(content: string, reader: TurtleReader): Quad[] {
  const base = BASE.exec(content)?.[1] ?? '#';
  const { root, error, reader: nodes } = parseStrictly(content.replace(BASE, (line) => line.replace('@', '#')));
  if (error) throw error;
  const refusal = isMap(root)
    ? exceededLimit(nodes.extent(root))
    : 'Expected lines of `name:` with properties under them.';
  if (refusal) throw new YurtleError(refusal, { line: 1 });
  const data = { text: nodes.read(root, scalarText) as FieldValue, value: nodes.read(root, scalarValue) };
  const blankNode = reader.blankNode.bind(reader);
  return children(data).flatMap((entry) => {
    const isSubject = typeof entry.text === 'object' && entry.text !== null && !Array.isArray(entry.text);
    if (!isSubject) return fieldQuads(reader.self, [entry], blankNode);
    return fieldQuads(readName(turtleIri(base + iriPath(entry.key)), reader), children(entry), blankNode);
  });
}

/** Resolves an IRI or a prefixed name, written as in Turtle. */
export function readName(name: string, reader: TurtleReader): NamedNode {
  return reader.read(`${name} a <> .`)[0]?.subject as NamedNode;
}
