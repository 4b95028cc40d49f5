/// <reference path="./n3-parts.d.ts" />
// The entry point of n3 also loads its store, writer and streams, which take longer to load than a board takes to read.
import type { EventEmitter } from 'node:events';
import type { DataFactory, NamedNode, Quad } from '@rdfjs/types';
import factoryModule from 'n3/lib/N3DataFactory.js';
import parserModule from 'n3/lib/N3Parser.js';

type ParserClass = new (options: {
  format: string;
  baseIRI: string;
  blankNodePrefix: string;
  factory: DataFactory;
}) => {
  parse(
    input: EventEmitter,
    callbacks: { onQuad(error: Error | null, quad: Quad | null): void; onPrefix(name: string, iri: NamedNode): void },
  ): void;
};

// Node hands over a CommonJS module's `exports`; some loaders unwrap its `default` first.
export const Parser: ParserClass = parserModule.default ?? parserModule;
export const factory: DataFactory = factoryModule.default ?? factoryModule;
