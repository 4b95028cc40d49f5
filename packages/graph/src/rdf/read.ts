import { DataFactory, Parser } from 'n3';
import { encodeQuad, type Triple } from './term.ts';

/** Reads Turtle, N-Triples, TriG or N-Quads into one graph. `label` keeps its blank nodes apart from those of others. */
export function readTurtle(text: string, base: string, label: string): Triple[] {
  let count = 0;
  const factory = {
    ...DataFactory,
    blankNode: (name?: string) => DataFactory.blankNode(name ?? `${label}-${count++}`),
  };
  return new Parser({ baseIRI: base, blankNodePrefix: `${label}_`, factory }).parse(text).map(encodeQuad);
}
