export type { Collaborators, OpenOptions, StoreContext } from './context.ts';
export { asKanbanError, withKanbanErrors } from './errors.ts';
export type { EventListener, EventPattern } from './events/bus.ts';
export type { BoardStatus, ControlStatus, LayoutName, SyncOptions, SyncResult } from './layout.ts';
export { type Environment, findProject, type Project } from './project.ts';
export { statIfPresent } from './sources/folder.ts';
export { withCheckout } from './sources/with-checkout.ts';
export { BoardStore } from './store.ts';
export {
  type ItemWriteResult,
  type Recorded,
  splitOptions,
  type WriteJson,
  type WriteOptions,
  type WriteResult,
  writeJson,
} from './write/result.ts';
