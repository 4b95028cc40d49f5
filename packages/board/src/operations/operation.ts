import type { IdHolder, TakenElsewhere } from '@yurtle-kanban/ids';
import type { ZodMiniType } from 'zod/mini';
import type { Board } from '../board.ts';
import type { ChangeEvent } from '../events.ts';

/** One kind of write: the schema of its input, and a pure function that may be run again on a newer board. */
export interface Operation<Input, Data = undefined> {
  input: ZodMiniType<Input>;
  /** Its answer is a promise that only the remote can make, so it never waits in the outbox. */
  neverWaits?: true;
  /** Someone else goes on with the item, and will lack the edits that were never published. */
  handsOver?: true;
  /** It is about the checkout's own files, so it sees nothing that is only on the remote. */
  seesCheckout?: true;
  /** It needs only the config's text, so it also runs where that text is broken. */
  mendsConfig?: true;
  /** Its input has a number that counts on the board as reads show it. `pinnedInput` says what stood there. */
  countsAsShown?: true | ((input: never) => boolean);
  plan(context: Context, input: Input): Change<Data> | Promise<Change<Data>>;
}

export interface Context {
  board: Board;
  actor: Actor;
  now: Date;
  /** The change will be pushed, so the IDs that it hands out are recorded. */
  pushed: boolean;
  /** What is taken somewhere else than on this board, such as on the remote. */
  takenElsewhere: TakenElsewhere;
  /** Set when the change is one of a batch, which counts and records the IDs of them all. */
  ids?: IdCounter;
  /** Answers a SPARQL ASK about a board, with `?item` bound, or a plugin's check of that item. */
  ask(board: Board, query: string, itemId: string): Promise<boolean>;
}

export interface IdCounter {
  nextId(prefix: string): string;
  record(ids: readonly string[]): void;
}

export type { IdHolder, TakenElsewhere };

export interface Actor {
  name: string;
  /** Named by `--agent` or `YURTLE_AGENT`, rather than taken from git or the login. */
  isAgent: boolean;
}

export interface Change<Data = undefined> {
  files: FileChange[];
  /** Folders to make even if they stay empty. */
  folders?: string[];
  /** The folders that its removals leave empty go too. */
  removesEmptiedFolders?: true;
  /** A folder that the user's own program will write to. It is made in the checkout, wherever the board lives. */
  outputFolder?: string;
  /** The commit's subject. */
  message: string;
  /** What the user is told. */
  summary: string;
  /** Leave a local change uncommitted, unless a commit is asked for. */
  uncommitted?: boolean;
  /** The item that the answer shows. */
  itemId?: string;
  events?: ChangeEvent[];
  warnings?: string[];
  /** Where the input leaves a choice: an input that makes the same one on a newer board. It waits in the outbox instead. */
  pinnedInput?: object | undefined;
  data?: Data;
}

export interface FileChange {
  path: string;
  /** Null removes the file. */
  content: Uint8Array | null;
}

export function defineOperation<Input, Data = undefined>(operation: Operation<Input, Data>): Operation<Input, Data> {
  return operation;
}

export function textFile(path: string, text: string): FileChange {
  return { path, content: new TextEncoder().encode(text) };
}
