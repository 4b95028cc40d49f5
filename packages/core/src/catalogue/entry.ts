import type { Caller } from '@yurtle-kanban/access/key';
import type { Board, Config } from '@yurtle-kanban/board';
import type { Described, InputOf, JsonSchema, Params } from '@yurtle-kanban/board/catalogue';
import type { Operation, Write } from '@yurtle-kanban/board/operations';
import type { Watcher } from '@yurtle-kanban/runner';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';

export interface RunOptions extends WriteOptions {
  /** The same as `agent`. */
  actor?: string | undefined;
  /** Names one of a server's clients. Its edit of a description is merged with what has changed since it read that. */
  client?: string | undefined;
  /** A pushed write that this actor has made under the same key in the last day is answered again, not made again. */
  idempotencyKey?: string | undefined;
  /** The key that asks, on a server that has keys. */
  caller?: Caller | undefined;
  /** Stops a query, or `work`. */
  signal?: AbortSignal | undefined;
  /** Asked about each entry that `apply` or `undo` reaches. It refuses one by throwing. */
  mayRun?: ((name: string, input: object) => Promise<void>) | undefined;
  /** Hears how far a long job has come. */
  onProgress?: ((done: number, total: number) => void) | undefined;
  /** Hears what `work` is doing. */
  watcher?: Watcher | undefined;
}

export interface Call {
  store: BoardStore;
  options: RunOptions;
}

export interface TaskCall extends Call {
  /** Runs one of the catalogue's writes, with the task's own options. */
  write(name: string, input: object): Promise<WriteResult>;
  /** Runs any entry with other options. */
  run(name: string, input: object, options: RunOptions): Promise<{ answer: unknown; board: Board | undefined }>;
}

/** A write may be made of other entries. */
export interface Binding extends Call {
  entryNamed(name: string): Promise<Entry>;
}

/** Answers from one state of the board. */
export interface View<All extends Params = Params, Answer = unknown> extends Described<All> {
  /** The schema of what `json` gives. */
  readonly output: JsonSchema;
  /** By default the board as it is now. */
  read?(store: BoardStore, input: InputOf<All>): Promise<Board>;
  answer(call: Call & { board: Board }, input: InputOf<All>): Answer | Promise<Answer>;
  /** By default the answer itself. */
  json?(answer: Answer, board: Board, input: InputOf<All>): unknown;
}

/** Works on the clone or the machine, and so needs no readable board. */
export interface Task<All extends Params = Params, Answer = unknown> extends Described<All> {
  readonly output: JsonSchema;
  perform(call: TaskCall, input: InputOf<All>): Promise<Answer>;
  json?(answer: Answer): unknown;
}

/** A write whose plan needs more than the board, such as git's history or the search index. */
export interface BoundWrite<All extends Params = Params, Data = unknown>
  extends Omit<Write<All, Data>, 'plan' | 'input'> {
  bind(call: Binding, input: InputOf<All>): Promise<Operation<InputOf<All>, Data>['plan']>;
  /** Pins down what the input leaves open, so that it means the same when the outbox sends it. */
  settle?(
    call: Binding,
    input: InputOf<All>,
  ): Promise<{ input: InputOf<All>; options: RunOptions; afterWrite?(): void }>;
  /** The options that it runs with, where the caller's are not the last word. */
  optionsFor?(options: RunOptions): RunOptions;
}

export type AnyWrite = Write<Params, unknown> | BoundWrite;
export type Entry = AnyWrite | View | Task;

export function isWrite(entry: Entry): entry is AnyWrite {
  return 'plan' in entry || 'bind' in entry;
}

/** An entry only reads, unless it says otherwise. */
type Definition<Kind extends Described> = Omit<Kind, 'effect'> & Partial<Pick<Kind, 'effect'>>;

export function defineView<All extends Params, Answer>(view: Definition<View<All, Answer>>): View<All, Answer> {
  return { effect: 'read', ...view };
}

export function defineTask<All extends Params, Answer>(task: Definition<Task<All, Answer>>): Task<All, Answer> {
  return { effect: 'read', ...task };
}

export function defineBoundWrite<All extends Params, Data>(write: BoundWrite<All, Data>): BoundWrite<All, Data> {
  return write;
}

/** Says which plugins a project has. A `KanbanService` is one. */
export interface Settings {
  getConfig(): Promise<Config | undefined>;
}
