import type { Board, Config, Control, Snapshot } from '@yurtle-kanban/board';
import type { ItemChange } from '@yurtle-kanban/board/team';
import type { Planner } from './write/planner.ts';
import type { Landed, WriteOptions } from './write/result.ts';

/** `shared` and `local` both live with the code. The first has `sync.push` or `sync.branch`. */
export type LayoutName = 'own-branch' | 'shared' | 'local';

/** Where a board lives: what reads show, and where writes go. */
export interface Layout {
  /** The settings alone, which is much quicker than the board. */
  config(): Promise<Config>;
  read(): Promise<Board>;
  /** As `read`, where a read has effects that must wait until the user sees its answer. */
  peek?(): Promise<Board>;
  /** The checkout's files alone, for a board that lives there. */
  readLocal?(): Promise<Board>;
  /** Where a write with these options would be pushed: the version of a file that this clone and the remote share. */
  sharedVersion?(path: string, options: WriteOptions): Promise<Uint8Array | undefined>;
  /** The files that the settings are read from. */
  files(): Promise<Snapshot>;
  /** Another board that has an item which `board` lacks, if this clone knows of one. */
  boardHolding(board: Board, id: string): Promise<Board | undefined>;
  /** The board to choose work from. */
  readForPicking(): Promise<Board>;
  /** Tells whoever acts of the IDs that have changed since they last heard. */
  tellNewIds?(agent: string | undefined): Promise<void>;
  /** Where a person finds one of the board's files, if the checkout is not its home. */
  whereIs?(path: string): Promise<string>;
  control(): Promise<ControlStatus>;
  /** The commit that holds the board as it was at a revision. */
  commitFor(revision: string): Promise<string>;
  boardAt(commit: string): Promise<Board>;
  land<Data>(planner: Planner<Data>, options: WriteOptions): Promise<Landed<Data>>;
  status(): Promise<BoardStatus>;
  /** `isNew`: this clone has only just found the board. */
  sync(options: SyncOptions, isNew?: boolean): Promise<SyncResult>;
}

export interface ControlStatus extends Control {
  /** `remote`: origin's branch as it was last fetched. */
  source: 'remote' | 'worktree';
  fetchedAt: Date | null;
}

export interface BoardStatus {
  layout: LayoutName;
  /** The remote and its branch that hold the board. Null where there is none. */
  remote: string | null;
  branch: string | null;
  fetchedAt: Date | null;
  /** Edits to files that only `sync --push` publishes. */
  unpublished: UnpublishedFile[];
  /** Writes that wait in the outbox, oldest first. */
  pending: WaitingWrite[];
  refused: RefusedWrite[];
  /** The IDs that changed in the last days, because they were taken while their write waited. Absent if none did. */
  renumbered?: ChangedId[];
}

export interface ChangedId {
  from: string;
  to: string;
  /** Who made the item, and when its write landed. */
  actor: string;
  at: string;
}

export interface UnpublishedFile {
  path: string;
  /** Null for a file that is no item. */
  id: string | null;
  change: 'added' | 'changed' | 'removed';
}

export interface WaitingWrite {
  /** Names it to `sync --retry` and `sync --drop`. */
  key: string;
  /** The catalogue entry. */
  do: string;
  input: unknown;
  actor: string;
  at: string;
  summary: string;
}

export interface RefusedWrite extends WaitingWrite {
  reason: string;
}

export interface SyncOptions {
  /** Also publish the edits that were made by hand. */
  push?: boolean | undefined;
  /** The key of a write in the outbox, or `all` for every refused one. */
  retry?: string | undefined;
  drop?: string | undefined;
  /** Who acts, instead of the service's own agent. */
  agent?: string | undefined;
}

export interface SyncResult {
  /** The remote that was asked. Null where there is none. */
  remote?: string | null;
  /** Origin's branch, and its newest commit. Null where there is none. */
  branch: string | null;
  commit: string | null;
  /** Whether the checkout now holds all that origin has. */
  current: boolean;
  /** What origin has that the checkout lacked; on another branch, what is new since the last fetch. */
  changes: ItemChange[];
  note: string | null;
  /** For a clone that had not seen the board before: how many items it has. */
  found?: number;
  /** What became of the outbox. */
  sent?: string[];
  refused?: RefusedWrite[];
  dropped?: WaitingWrite[];
  renumbered?: { from: string; to: string }[];
  /** With `push`: the files that were published, and those that could not be. */
  published?: string[];
  conflicts?: Conflict[];
}

export interface Conflict {
  path: string;
  reason: string;
}
