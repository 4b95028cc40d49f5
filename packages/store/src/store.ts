import { relative, resolve } from 'node:path';
import {
  asFolder,
  type Board,
  boardHolding,
  type Config,
  KanbanError,
  mayTurnOnAgents,
  type Snapshot,
  turnsOnAgents,
} from '@yurtle-kanban/board';
import type { Operation } from '@yurtle-kanban/board/operations';
import { DerivedCache } from './cache/derived.ts';
import { StoreContext } from './context.ts';
import { withKanbanErrors } from './errors.ts';
import type { BoardStatus, ControlStatus, Layout, SyncOptions, SyncResult } from './layout.ts';
import { Layouts } from './layouts.ts';
import { BoardMoved, FOUND_THE_BOARD } from './own-branch/place.ts';
import { statIfPresent } from './sources/folder.ts';
import type { WriteOptions, WriteResult } from './write/result.ts';

/** The two paths that all data takes: reading a Board, and running an operation on it. */
export class BoardStore extends StoreContext {
  readonly derived: DerivedCache = new DerivedCache(this.project.cacheFolder);
  /** The board that the last read gave. */
  lastRead: Board | undefined;
  readonly #layouts = new Layouts(this);
  #past: Board | undefined;
  #lastLayout: Layout | undefined;
  #writesUnderWay = 0;

  /** The board as it is now, or at the revision that the store was opened at. */
  read(): Promise<Board> {
    return this.#read((layout) => layout.read());
  }

  /** As `read`, but of a board that lives with the code, only what the checkout holds. */
  readLocal(): Promise<Board> {
    return this.#read((layout) => layout.readLocal?.() ?? layout.read());
  }

  /** What a pushed write to a file starts from, where reads show this checkout's edits on top of that. */
  sharedVersion(path: string, options: WriteOptions): Promise<Uint8Array | undefined> {
    return this.#inLayout(async (layout) => layout.sharedVersion?.(path, options));
  }

  /** As `read`, but origin's board as it was last fetched if only that one has the item. */
  async readHolding(id: string): Promise<Board> {
    const board = await this.read();
    if (board.find(id) || this.options.at !== undefined) return board;
    return (await this.#inLayout((layout) => layout.boardHolding(board, id))) ?? board;
  }

  /** As `read`, but halted exactly when the team's board is. */
  async readForPicking(): Promise<Board> {
    const board = await this.#read((layout) => layout.readForPicking());
    if (mayTurnOnAgents(board).some((each) => turnsOnAgents(board, each)))
      await (await import('./roster/hear.ts')).glanceAtAgents(this, board.config);
    return board;
  }

  /** The settings alone, which is much quicker than the board. */
  async config(): Promise<Config> {
    return this.options.at === undefined ? this.#inLayout((layout) => layout.config()) : (await this.read()).config;
  }

  /** The board for a write to look at before it is planned. Nothing is said of it. */
  peek({ local = false } = {}): Promise<Board> {
    return this.#inLayout((layout) => (local ? layout.readLocal?.() : undefined) ?? layout.peek?.() ?? layout.read());
  }

  /** Today's files of the board, wherever it lives. */
  files(): Promise<Snapshot> {
    return this.#inLayout((layout) => layout.files());
  }

  boardAt(revision: string): Promise<{ commit: string; board: Board }> {
    return this.#inLayout(async (layout) => {
      const commit = await layout.commitFor(revision);
      return { commit, board: await layout.boardAt(commit) };
    });
  }

  /** Whether the team is halted. Uses no network. */
  async control(): Promise<ControlStatus> {
    if (this.options.at === undefined) return this.#inLayout((layout) => layout.control());
    return { ...(await this.config()).control, source: 'worktree', fetchedAt: null };
  }

  /** Where the board lives, how fresh it is, and what has not reached the team. Uses no network. */
  status(): Promise<BoardStatus> {
    return this.#inLayout((layout) => layout.status());
  }

  /** For after an answer that someone will see, since each actor hears of a changed ID once. */
  async tellNewIds(agent: string | undefined): Promise<void> {
    if (this.options.at === undefined) await this.#lastLayout?.tellNewIds?.(agent);
  }

  /** In words, where a file of the board that was last read is to be found. */
  async whereIs(path: string): Promise<string> {
    if (this.options.at !== undefined) return path;
    if (this.#lastLayout?.whereIs) return this.#lastLayout.whereIs(path);
    return statIfPresent(resolve(this.project.root, path)) ? path : `${path} (on the remote, not in this checkout)`;
  }

  async sync(options: SyncOptions = {}): Promise<SyncResult> {
    const known = await this.#inLayout(async (layout) => layout);
    return this.#change(
      (layout) => layout.sync(options, layout !== known),
      () => this.#layouts.afterLooking(),
    );
  }

  async write<Input, Data>(
    operation: Operation<Input, Data>,
    input: Input,
    options: WriteOptions = {},
  ): Promise<WriteResult<Data>> {
    return (await this.writeWithBoard(operation, input, options)).result;
  }

  /** Also gives the board that the change was planned on. */
  async writeWithBoard<Input, Data>(
    operation: Operation<Input, Data>,
    input: Input,
    options: WriteOptions,
  ): Promise<{ result: WriteResult<Data>; board: Board }> {
    if (this.#writesUnderWay >= (this.options.mostWaiting ?? Number.POSITIVE_INFINITY)) {
      throw new KanbanError('busy', 'Too many writes are waiting, so this one was not made', { hint: 'Try again.' });
    }
    const attempt = () =>
      this.#change(async (layout) => (await import('./write/write.ts')).write(this, layout, operation, input, options));
    this.#writesUnderWay++;
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof BoardMoved)) throw error;
      this.warn(FOUND_THE_BOARD);
      return await attempt();
    } finally {
      this.#writesUnderWay--;
    }
  }

  /** The configured board whose folder the service was opened in. */
  currentBoardName({ config }: Board): string | undefined {
    return boardHolding(config, asFolder(relative(this.project.root, this.project.start) || '.'))?.name;
  }

  #inLayout<Result>(work: (layout: Layout) => Promise<Result>): Promise<Result> {
    return withKanbanErrors(async () => {
      this.#lastLayout = await this.#layouts.current();
      return work(this.#lastLayout);
    });
  }

  #read(read: (layout: Layout) => Promise<Board>): Promise<Board> {
    return this.#inLayout(async (layout) => {
      const { at } = this.options;
      this.lastRead = this.report(await (at === undefined ? read(layout) : this.#readPast(at)));
      return this.lastRead;
    });
  }

  async #change<Result>(
    work: (layout: Layout) => Promise<Result>,
    layout = () => this.#layouts.forWriting(),
  ): Promise<Result> {
    if (this.options.at !== undefined) throw new KanbanError('usage', `The board at ${this.options.at} is read-only`);
    return withKanbanErrors(async () => work(await layout()));
  }

  async #readPast(revision: string): Promise<Board> {
    // The revision is resolved once, so that a branch that moves does not move the answers.
    this.#past ??= (await this.boardAt(revision)).board;
    return this.#past;
  }
}
