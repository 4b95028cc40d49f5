export { formatResult, type ResultFormat, toPlainRows, toShortCells, type W3cResult } from './formats.ts';
export type { AskResult, QueryResult, ResultRow, ResultTerm, TableResult } from './result.ts';
