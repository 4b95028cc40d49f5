import { ALLOCATIONS_FILE } from '@yurtle-kanban/ids';
import type { Board } from '../board.ts';
import { reshapesBoard } from '../config/files.ts';
import type { ChangeEvent } from '../events.ts';
import { idAfter } from '../items/ids.ts';
import { nextId, recordAllocations } from '../operations/allocate.ts';
import type { Change, Context, FileChange, IdCounter } from '../operations/operation.ts';
import { scannedAmong, withChanges } from '../operations/with-changes.ts';
import { nameOf } from '../paths.ts';
import { sameBytes } from '../same-bytes.ts';
import { Staging } from '../staging/staging.ts';

/** Plans several operations, each on the board that those before it leave, and makes one change of them all. */
export class Batch implements IdCounter {
  readonly #context: Context;
  readonly #contents = new Map<string, Uint8Array | null>();
  readonly #changes: Change<unknown>[] = [];
  readonly #recorded: string[] = [];
  /** The names that have come into use, and for each prefix the next ID after so many of them. */
  readonly #names: string[] = [];
  readonly #next = new Map<string, { id: string; seen: number }>();
  #staging: Staging;
  #board: Board;

  constructor(context: Context) {
    this.#context = context;
    this.#staging = new Staging(context.board);
    this.#board = context.board;
  }

  /** As the steps so far leave it. It is good until the next step. */
  get board(): Board {
    return this.#board;
  }

  async step<Data>(plan: (context: Context) => Change<Data> | Promise<Change<Data>>): Promise<Change<Data>> {
    const change = await plan(this.#contextOn(this.#board));
    this.#changes.push(change);
    for (const { path, content } of change.files) this.#contents.set(path, content);
    const scanned = scannedAmong(this.#board.config, change.files);
    this.#staging.add(change.files, scanned);
    for (const { path, facts } of scanned) this.#names.push(nameOf(path), facts.id ?? '');
    if (change.files.some(({ path }) => reshapesBoard(path)))
      this.#staging = new Staging(withChanges(this.#context.board, this.#files()));
    this.#board = this.#staging.board();
    return change;
  }

  nextId(prefix: string): string {
    const known = this.#next.get(prefix) ?? { id: nextId(this.#context, prefix), seen: 0 };
    const past = idAfter(prefix, this.#names.slice(known.seen));
    const id = past.length > known.id.length || (past.length === known.id.length && past > known.id) ? past : known.id;
    this.#next.set(prefix, { id, seen: this.#names.length });
    return id;
  }

  record(ids: readonly string[]): void {
    this.#recorded.push(...ids);
    this.#names.push(...ids);
  }

  /** All steps as one. A file that ends as it began is left out. */
  change(): Pick<Change, 'files' | 'folders'> & { events: ChangeEvent[]; warnings: string[] } {
    const { snapshot } = this.#context.board;
    const files = this.#files().filter(({ path, content }) => !sameBytes(snapshot.read(path) ?? null, content));
    const allocations = this.#recorded.length > 0 ? recordAllocations(this.#context, this.#recorded) : [];
    return {
      files: files.filter(({ path }) => allocations.length === 0 || path !== ALLOCATIONS_FILE).concat(allocations),
      folders: this.#changes.flatMap(({ folders = [] }) => folders),
      events: this.#changes.flatMap(({ events = [] }) => events),
      warnings: [...new Set(this.#changes.flatMap(({ warnings = [] }) => warnings))],
    };
  }

  #files(): FileChange[] {
    return Array.from(this.#contents, ([path, content]) => ({ path, content }));
  }

  /** Copies the getters, since `takenElsewhere` is costly and seldom needed. */
  #contextOn(board: Board): Context {
    const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(this.#context));
    return Object.assign(copy as Context, { board, ids: this });
  }
}
