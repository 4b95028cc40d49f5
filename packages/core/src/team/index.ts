export type { Age, AgedPage, AgingOptions, FieldChange, ItemChange, PickablePage } from '@yurtle-kanban/board/team';
export type {
  AllocatedId,
  BounceInput,
  ClaimInput,
  ClaimNextInput,
  ReleaseInput,
  RenumberInput,
  Renumbering,
} from '@yurtle-kanban/board/team/operations';
export type { ControlStatus, SyncResult } from '@yurtle-kanban/store';
export type { BoardDiff } from '@yurtle-kanban/store/history/diff';
export type { ItemLog, LogEntry } from '@yurtle-kanban/store/history/log';
export type { TeamArea } from './area.ts';
