export type { AskResult, QueryResult, ResultRow, ResultTerm, TableResult } from '@yurtle-kanban/graph/results';
export type { SavedQuery } from '@yurtle-kanban/graph/saved';
export type { ClassSchema, NeighbourhoodFormat, PropertySchema } from '@yurtle-kanban/graph/views';
export type { RowsAnswer } from '../entries/query.ts';
export type { GraphArea } from './area.ts';
export type { QueryOptions, ShowOptions } from './options.ts';
