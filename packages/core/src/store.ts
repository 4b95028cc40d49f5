import { relative } from 'node:path';
import { asFolder, type Board, boardHolding, describeFinding } from '@yurtle-kanban/board';
import type { Actor, Operation } from '@yurtle-kanban/board/operations';
import { resolveActor } from './actor.ts';
import { DerivedCache } from './cache/derived.ts';
import { withKanbanErrors } from './errors.ts';
import { EventBus } from './events/bus.ts';
import type { Environment, Project } from './project.ts';
import { BoardLoader } from './sources/loader.ts';
import type { ItemWriteResult, WriteOptions, WriteResult } from './write/result.ts';

export interface OpenOptions {
  /** Who acts. By default `YURTLE_AGENT`, else git's user name, else the login name. */
  agent?: string | undefined;
  /** Read the board as it was at this git revision. Writes are then refused. */
  at?: string | undefined;
  /** Hears of skipped files, failed hooks and the like. By default they become process warnings. */
  onWarning?: ((message: string) => void) | undefined;
  /** Instead of `process.env`. */
  env?: Environment | undefined;
  /** Instead of the system's clock. */
  clock?: (() => Date) | undefined;
}

/** The two paths that all data takes: reading a Board, and running an operation on it. */
export class BoardStore {
  readonly project: Project;
  readonly options: OpenOptions;
  readonly env: Environment;
  readonly loader: BoardLoader;
  readonly derived: DerivedCache;
  readonly events: EventBus = new EventBus((message) => this.warn(message));
  /** The board that the last read gave. */
  lastRead: Board | undefined;
  #past: Board | undefined;
  #reported = new Set<string>();

  constructor(project: Project, options: OpenOptions) {
    this.project = project;
    this.options = options;
    this.env = options.env ?? process.env;
    this.loader = new BoardLoader(project);
    this.derived = new DerivedCache(project.cacheFolder);
  }

  /** The board as it is now, or at the revision that the store was opened at. */
  read(): Promise<Board> {
    return withKanbanErrors(async () => {
      const { at } = this.options;
      this.lastRead = this.report(await (at === undefined ? this.loader.workingTree() : this.#readPast(at)));
      return this.lastRead;
    });
  }

  /** As `read`, but origin's board as it was last fetched if only that one has the item. */
  readHolding(id: string): Promise<Board> {
    return withKanbanErrors(async () => {
      const board = await this.read();
      if (board.find(id) || this.options.at !== undefined) return board;
      return (await (await import('./team/remote-items.ts')).boardWithRemoteItem(this, board, id)) ?? board;
    });
  }

  /** As `read`, but halted exactly when origin's board was at the last fetch. */
  readForPicking(): Promise<Board> {
    return withKanbanErrors(async () => (await import('./team/control.ts')).withTeamControl(this, await this.read()));
  }

  write<Input, Data>(
    operation: Operation<Input, Data>,
    input: Input,
    options: WriteOptions = {},
  ): Promise<WriteResult<Data>> {
    return withKanbanErrors(async () => (await import('./write/write.ts')).write(this, operation, input, options));
  }

  /** For an operation that always names an item. */
  async writeItem<Input, Data>(
    operation: Operation<Input, Data>,
    input: Input,
    options?: WriteOptions,
  ): Promise<ItemWriteResult<Data>> {
    const { item, ...result } = await this.write(operation, input, options);
    if (!item) throw new Error(`The operation left no readable item: ${result.message}`);
    return { ...result, item };
  }

  actor(agent: string | undefined = this.options.agent): Promise<Actor> {
    return resolveActor(agent, this.env, this.project);
  }

  /** The configured board whose folder the service was opened in. */
  currentBoardName({ config }: Board): string | undefined {
    return boardHolding(config, asFolder(relative(this.project.root, this.project.start) || '.'))?.name;
  }

  now(): Date {
    return this.options.clock?.() ?? new Date();
  }

  warn(message: string): void {
    if (this.options.onWarning) this.options.onWarning(message);
    else process.emitWarning(message, 'KanbanWarning');
  }

  /** Passes on a board's warnings, each once for as long as it lasts. */
  report(board: Board): Board {
    const messages = new Set(board.warnings.map(describeFinding));
    for (const message of messages) if (!this.#reported.has(message)) this.warn(message);
    this.#reported = messages;
    return board;
  }

  async #readPast(revision: string): Promise<Board> {
    const { boardAt, requireCommit } = await import('./team/commits.ts');
    // The revision is resolved once, so that a branch that moves does not move the answers.
    this.#past ??= await boardAt(this, requireCommit(this, revision));
    return this.#past;
  }
}
