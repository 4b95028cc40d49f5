import { DataFactory } from 'rdf-data-factory';

const factory = new DataFactory();

export const namedNode: DataFactory['namedNode'] = factory.namedNode.bind(factory);
export const blankNode: DataFactory['blankNode'] = factory.blankNode.bind(factory);
export const literal: DataFactory['literal'] = factory.literal.bind(factory);
export const variable: DataFactory['variable'] = factory.variable.bind(factory);
export const quad: DataFactory['quad'] = factory.quad.bind(factory);
