// What `yurtle-kanban/plugin` offers.
export {
  type BoardEvent,
  type ErrorCode,
  type ItemFilter,
  type ItemJson,
  KanbanError,
} from '@yurtle-kanban/board';
export { asDescription, withoutWikiLinks } from '@yurtle-kanban/yurtle/text';
export * from './api/definition.ts';
export { mergeText } from './api/merge-text.ts';
export type * from './api/services.ts';
export type * from './api/values.ts';
