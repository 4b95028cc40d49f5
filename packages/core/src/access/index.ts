export { findProject } from '@yurtle-kanban/store';
export { type KeyedOptions, keyedService } from './keyed.ts';
