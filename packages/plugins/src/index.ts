// What `yurtle-kanban/plugin` offers.
export {
  type BoardEvent,
  type ErrorCode,
  type ItemFilter,
  type ItemJson,
  KanbanError,
} from '@yurtle-kanban/board';
export * from './api/definition.ts';
export type * from './api/services.ts';
export type * from './api/values.ts';
