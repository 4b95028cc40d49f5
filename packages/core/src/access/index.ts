export { findProject } from '@yurtle-kanban/store';
export { cloneToServe } from './clone.ts';
export { type KeyedOptions, keyedService } from './keyed.ts';
