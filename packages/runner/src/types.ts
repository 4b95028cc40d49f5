import type { Board } from '@yurtle-kanban/board';
import type { WriteOptions } from '@yurtle-kanban/store';

/** The inputs of `work`. Durations are as typed, such as `90s` or `2h`. */
export interface Settings {
  command: readonly string[];
  agents?: number | undefined;
  once?: boolean | undefined;
  where?: string | readonly string[] | undefined;
  attempts?: number | undefined;
  timeout?: string | undefined;
  lease?: string | undefined;
  poll?: string | undefined;
  from?: string | undefined;
  secret?: readonly string[] | undefined;
  pushBranch?: boolean | undefined;
}

/** Runs an entry of the catalogue. `board` is the one that a write was planned on. */
export type Catalogue = (
  name: string,
  input: object,
  options: WriteOptions,
) => Promise<{ answer: unknown; board: Board | undefined }>;

/**
 * `finished`: the work is done, and waits for room in review. `moved`: the agent moved the item itself.
 * `stopped`: by Ctrl-C or a halt, which is no attempt. `lost`: someone else took or moved the item.
 */
export type Outcome = 'review' | 'finished' | 'moved' | 'released' | 'bounced' | 'stopped' | 'lost';

/** One agent's turn at one item. */
export interface Run {
  id: string;
  agent: string;
  outcome: Outcome;
  message: string;
  branch: string;
  seconds: number;
}

export interface SlotView {
  agent: string;
  state: 'idle' | 'working' | 'stopping' | 'handing back';
  job?: { id: string; title: string; attempt: number; seconds: number; lastLine: string } | undefined;
}

/** A ready item that was not started. */
export interface Waiting {
  id: string;
  reason: string;
}

export interface Summary {
  /** `failing`: so many items failed in a row that the command is likely at fault. */
  ended: 'empty' | 'halted' | 'failing' | 'interrupted';
  runs: Run[];
  waiting: Waiting[];
}

export interface Watcher {
  /** Something happened, in one line. */
  onEvent?(message: string): void;
  /** About once a second. */
  onSlots?(slots: readonly SlotView[]): void;
}
