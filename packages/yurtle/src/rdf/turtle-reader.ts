import { EventEmitter } from 'node:events';
import type { BlankNode, DataFactory, NamedNode, Quad } from '@rdfjs/types';
import { YurtleError } from '../text/faults.ts';
import { hasSmallHeap } from '../text/heap.ts';
import { PREFIXES } from '../text/turtle-encoder.ts';
import { factory, Parser } from './n3.ts';

const MOST_TRIPLES = hasSmallHeap() ? 100_000 : 2_000_000;
/** A long prefix makes a short name a long IRI, so a triple counts once more for each so many characters. */
const CHARACTERS_PER_TRIPLE = 500;
export const TOO_MANY_TRIPLES: string = `${hasSmallHeap() ? 'With a heap below 1 GB, a file may hold at most 100,000' : 'A file may hold at most 2,000,000'} triples. Move some into another file.`;
const USED_PREFIX = /(?<![^\s;,([^])([\p{L}\p{N}_.-]*):/gu;
const STANDARD: ReadonlyMap<string, string> = new Map(Object.entries(PREFIXES));

/** Reads the Turtle parts of one document in order. Each inherits the prefixes of those before it. */
export class TurtleReader {
  /** The prefixes that the document has declared so far. */
  readonly declared: Map<string, string> = new Map();
  /** What `<>` means. */
  readonly self: NamedNode;
  readonly #base: string;
  readonly #label: string;
  readonly #factory: DataFactory;
  #count = 0;
  #triples = 0;

  constructor({ base, self = base, seed = '' }: { base: string; self?: string; seed?: string }) {
    this.self = factory.namedNode(self);
    this.#base = base;
    this.#label = `b${fingerprint(`${base} ${self} ${seed}`)}_`;
    this.#factory = {
      ...factory,
      namedNode: <Iri extends string>(iri: Iri) => factory.namedNode((iri === base ? self : iri) as Iri),
      blankNode: (name) => (name ? factory.blankNode(name) : this.blankNode()),
    };
  }

  /** Throws once the document has had more triples than it may. */
  counted(quad: Quad): Quad {
    const { subject, predicate, object } = quad;
    const length = subject.value.length + predicate.value.length + object.value.length;
    this.#triples += 1 + Math.floor(length / CHARACTERS_PER_TRIPLE);
    if (this.#triples > MOST_TRIPLES) throw new YurtleError(TOO_MANY_TRIPLES);
    return quad;
  }

  /** The triples of a part that fails do not count, so the parts after it are still read. */
  whole(readPart: () => Quad[]): Quad[] {
    const before = this.#triples;
    try {
      return readPart();
    } catch (error) {
      this.#triples = before;
      throw error;
    }
  }

  blankNode(): BlankNode {
    // Brackets that are only opened state no triple.
    if (this.#count > 4 * MOST_TRIPLES) throw new YurtleError(TOO_MANY_TRIPLES);
    return factory.blankNode(this.#label + this.#count++);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? STANDARD.get(prefix);
  }

  /** Throws an error whose line counts from the start of `turtle`. */
  read(turtle: string): Quad[] {
    const inherited = this.#inheritedPrefixes(turtle);
    const blankNodePrefix = `${this.#label}${this.#count++}_`;
    const parser = new Parser({ format: 'turtle', baseIRI: this.#base, blankNodePrefix, factory: this.#factory });
    let toSkip = inherited.length;
    const quads: Quad[] = [];
    // From a string the parser would collect every token first. From a stream it can be stopped at the limit.
    const stream = new EventEmitter();
    try {
      parser.parse(stream, {
        onQuad: (error, quad) => {
          if (error) throw error;
          if (quad) quads.push(this.counted(quad));
        },
        onPrefix: (name, iri) => toSkip-- > 0 || this.declared.set(name, iri.value),
      });
      stream.emit('data', inherited.join('') + turtle);
      stream.emit('end');
      return quads;
    } catch (error) {
      if (error instanceof YurtleError) throw error;
      const { message, context } = error as Error & { context?: { line: number } };
      const cause = message.replace(/ on line \d+\.$/, '').slice(0, 200);
      throw new YurtleError(`The Turtle is not valid: ${cause}.`, { line: context?.line ?? 1 });
    }
  }

  /** Declarations without line ends, so that line numbers hold. */
  #inheritedPrefixes(turtle: string): string[] {
    const used = new Set<string>();
    for (const [, prefix = ''] of turtle.matchAll(USED_PREFIX)) used.add(prefix);
    return [...used].flatMap((prefix) => {
      const namespace = this.namespaceOf(prefix);
      return namespace === undefined ? [] : `@prefix ${prefix}: <${namespace}> . `;
    });
  }
}

/** 64 bits that keep the blank nodes of different documents apart, and are the same in every process. */
function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index) ^ (high >>> 15), 0x5bd1e995);
  }
  return `${(low >>> 0).toString(36)}x${(high >>> 0).toString(36)}`;
}
