export { inShape, type Table, tableOf } from './arrange.ts';
export { type Decomposition, decompose } from './decompose.ts';
export { describeFilters, type Filter, type Filters } from './filter.ts';
export { matchingItems } from './matches.ts';
export { matchSample, type SampleMatch } from './samples.ts';
export type { Asker } from './scope.ts';
export { describeShape, type Shape } from './shape.ts';
export { filtersAsSparql } from './sparql.ts';
