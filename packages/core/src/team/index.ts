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
export type { TeamArea } from './area.ts';
export type { ControlStatus } from './control.ts';
export type { BoardDiff } from './diff.ts';
export type { ItemLog, LogEntry } from './log.ts';
export type { SyncResult } from './sync.ts';
