export type { AskResult, QueryResult, ResultRow, ResultTerm, TableResult } from '@yurtle-kanban/graph/results';
export type { SavedQuery } from '@yurtle-kanban/graph/saved';
export type { ClassSchema, NeighbourhoodFormat, PropertySchema } from '@yurtle-kanban/graph/views';
export type { GraphArea, QueryOptions, ShowOptions } from './area.ts';
