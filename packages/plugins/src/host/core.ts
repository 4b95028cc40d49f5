import type { Board, Config } from '@yurtle-kanban/board';
import type { Change, Context } from '@yurtle-kanban/board/operations';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';
import type { Basics } from '../api/services.ts';
import type { Surroundings } from '../survey/model.ts';

export type Plan<Data> = (context: Context) => Change<Data> | Promise<Change<Data>>;

/** What the host is given, since it knows no catalogue. */
export interface Core extends Surroundings {
  store: BoardStore;
  fetch: Basics<unknown>['fetch'];
  secret(name: string, board: Board | undefined): Promise<string>;
  /** An entry that plugins may run. `config` says which plugins there are. */
  entry(name: string, config: Config | undefined): Promise<CoreEntry>;
  /** Lands a change that no entry describes, so it cannot wait in the outbox. */
  land<Data>(entry: string, plan: Plan<Data>, options: WriteOptions, isShared: boolean): Promise<WriteResult<Data>>;
}

export interface CoreEntry {
  onlyReads: boolean;
  /** Gives its JSON. A view answers from `board`, if there is one. */
  run(input: object, options: WriteOptions, board: Board | undefined): Promise<unknown>;
  /** For a write that is part of a larger change. */
  plan(context: Context, input: object, options: WriteOptions): Promise<Change<unknown>>;
}
