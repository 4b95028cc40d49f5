import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Board, type Config, KanbanError } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import { remove, replaceFile } from '@yurtle-kanban/system';
import type { StoreContext } from '../context.ts';
import { Mirror } from '../mirror/mirror.ts';
import { statIfPresent } from '../sources/folder.ts';
import { BoardLoader } from '../sources/loader.ts';
import type { FileEntry } from '../sources/source.ts';
import { isBrokenConfig, withWayToMend } from './broken-config.ts';
import { type Place, stateFolderOf, tipOf } from './place.ts';
import { BranchSource, type PendingFile } from './source.ts';
import { type Tree, treeAt } from './tree.ts';

/** A board's own branch as this clone knows it: its commits, and the notes that the clone keeps about it. */
export class OwnBranch {
  readonly store: StoreContext;
  readonly place: Place;
  readonly repository: Repository;
  readonly name: string;
  readonly cacheFolder: string;
  readonly stateFolder: string;
  readonly loader: BoardLoader;
  readonly #mirror: Mirror;
  #newest: { tree: Tree; source: BranchSource } | undefined;

  constructor(store: StoreContext, place: Place) {
    this.store = store;
    this.place = place;
    this.repository = place.repository;
    this.name = place.branch;
    this.cacheFolder = join(store.project.cacheFolder, 'own-branch');
    this.stateFolder = stateFolderOf(store.project, place.branch);
    this.loader = new BoardLoader({ ...store.project, cacheFolder: this.cacheFolder }, store.collaborators.withPlugins);
    this.#mirror = new Mirror(this.repository, join(this.cacheFolder, 'mirror'), store.options.isBrief === true);
  }

  /** Undefined while the clone has no commit of it that holds a board. */
  findTip(): string | undefined {
    const tip = tipOf(this.store.project, this.place);
    return tip?.isMarked ? tip.commit : undefined;
  }

  tip(): string {
    const tip = tipOf(this.store.project, this.place);
    if (tip?.isMarked) return tip.commit;
    if (tip) throw this.unmarked();
    throw new KanbanError('not_found', `The board is on the branch ${this.name}, which this clone has not fetched`, {
      hint: 'Get it with: yurtle-kanban sync',
    });
  }

  unmarked(): KanbanError {
    return new KanbanError(
      'invalid_config',
      `The branch ${this.name} holds no board: its config has no sync.own_branch that names it`,
      {
        hint: 'If the board has moved back to the code, get it with: git pull',
      },
    );
  }

  prepare(commit: string): Promise<void> {
    return this.#mirror.prepare(commit);
  }

  /** For the commit that reads will ask for next. */
  newestSource(commit: string, pending: readonly PendingFile[] = []): BranchSource {
    const tree = this.#mirror.tree(commit);
    if (pending.length > 0) return new BranchSource(tree, pending);
    if (this.#newest?.tree !== tree) this.#newest = { tree, source: new BranchSource(tree) };
    return this.#newest.source;
  }

  configOf(source: BranchSource): Promise<Config> {
    return this.loader.config(source).catch((error) => {
      throw isBrokenConfig(error) ? withWayToMend(error) : error;
    });
  }

  async newestBoard(commit: string): Promise<Board> {
    const source = this.newestSource(commit);
    return this.boardOf(source, await this.configOf(source));
  }

  /** For a source that is from `newestSource`. */
  boardOf(source: BranchSource, config: Config): Promise<Board> {
    return this.#mirror.board(source, this.loader.frameOf(config, source));
  }

  boardAt(commit: string | undefined): Promise<Board> {
    const source = new BranchSource(treeAt(this.repository, commit));
    const scan = (settings: Config): FileEntry[] =>
      source.scan(settings).map((file) => ({ ...file, facts: this.#mirror.factsOf(file.hash) }));
    return this.loader.load({ snapshot: source, scan });
  }

  /** `isSound` tells a file that has lost its shape, perhaps while it was mended by hand. */
  readState<Value>(name: string, isSound: (value: Value) => boolean = () => true): Value | undefined {
    const file = join(this.stateFolder, name);
    if (!statIfPresent(file)) return undefined;
    const hint = 'It may hold work that is not published. Mend it, or move it away.';
    try {
      const value = JSON.parse(readFileSync(file, 'utf8'));
      if (value && isSound(value)) return value;
      throw new KanbanError('unreadable', `${file} is damaged`, { hint });
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      if (!(cause instanceof SyntaxError)) throw cause;
      throw new KanbanError('unreadable', `${file} is not valid JSON`, { hint, cause });
    }
  }

  /** In one step, and onto the disk. Undefined removes it. */
  writeState(name: string, value: unknown): void {
    const file = join(this.stateFolder, name);
    if (value === undefined) {
      remove(file);
      return;
    }
    mkdirSync(this.stateFolder, { recursive: true });
    replaceFile(file, JSON.stringify(value, null, 1), { flush: true });
  }
}
