// How an operation or a view describes its input and its answer. A warm read loads all of this, so it holds no parser.
export * from './common.ts';
export * from './entry.ts';
export * from './field-params.ts';
export * from './json-schema.ts';
export * from './params.ts';
export * from './value-types.ts';
