export {
  type BlockedItem,
  type BlockedOptions,
  type Board,
  type BoardConfig,
  type BoardEvent,
  type BoardView,
  type BoardViewOptions,
  type ColumnView,
  type Config,
  type Criterion,
  type DependencyNode,
  type ErrorCode,
  type EventType,
  type Finding,
  type HistoryOptions,
  type Item,
  type ItemDetails,
  type ItemFilter,
  type ItemJson,
  type ItemView,
  itemJson,
  KanbanError,
  type Lifecycle,
  type ListOptions,
  type Page,
  PRIORITIES,
  type Priority,
  type RoadmapOptions,
  STATUSES,
  type Status,
  type Suggestion,
  type Validation,
} from '@yurtle-kanban/board';
export type {
  AddBoardInput,
  CommentInput,
  CreateInput,
  InitInput,
  MoveInput,
  RankInput,
  UpdateInput,
} from '@yurtle-kanban/board/operations';
export type { PluginReport } from '@yurtle-kanban/plugins/host';
export type { BoardStatus, EventListener, EventPattern, OpenOptions, SyncResult } from '@yurtle-kanban/store';
export {
  asKanbanError,
  type ItemWriteResult,
  type Recorded,
  type WriteJson,
  type WriteOptions,
  type WriteResult,
  writeJson,
} from '@yurtle-kanban/store';
export type { CodeCommit, CodeLinks } from '@yurtle-kanban/store/code/links';
export type * from './agents/index.ts';
export type { Backing, ConnectOptions } from './backing.ts';
export type { EntryJson, EntryName, Input, Outcome, RunOptions } from './catalogue/index.ts';
export type * from './exchange/index.ts';
export type * from './graph/index.ts';
export type * from './process/index.ts';
export type * from './research/index.ts';
export type * from './search/index.ts';
export { KanbanService } from './service.ts';
export type * from './team/index.ts';
