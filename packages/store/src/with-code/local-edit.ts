import { resolve } from 'node:path';
import { type Board, firstFew, sameBytes } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { commitPaths, GitError } from '@yurtle-kanban/git';
import { isSparse, lastFetched, readRef, unfinishedCommand } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { idOf } from '../id-in-file.ts';
import { remoteLabel } from '../remote.ts';
import { applyFiles } from '../write/files.ts';
import { commitMessage } from '../write/message.ts';
import type { Circumstances, Planner } from '../write/planner.ts';
import type { WriteOptions } from '../write/result.ts';
import { Comparison, hashOf } from './comparison.ts';
import { withTeamControl } from './control.ts';
import { mayShowRemote, mergeShown } from './layer.ts';
import { addToLedger, type Start, tidyLedger } from './ledger.ts';
import type { MergedFile } from './merge-files.ts';

/** Plans like the planner that it wraps, but a local write starts from the board that reads show. */
export class LocalEdit<Data> implements Planner<Data> {
  readonly actor: Planner<Data>['actor'];
  readonly operation: Planner<Data>['operation'];
  readonly input: unknown;
  /** The board that the change was planned on, where that was not the one given. */
  board: Board | undefined;
  note: string | undefined;
  readonly #store: StoreContext;
  readonly #planner: Planner<Data>;
  readonly #options: WriteOptions;
  readonly #shown: (disk: Board) => Promise<Board>;

  constructor(
    store: StoreContext,
    planner: Planner<Data>,
    options: WriteOptions,
    shown: (disk: Board) => Promise<Board>,
  ) {
    this.actor = planner.actor;
    this.operation = planner.operation;
    this.input = planner.input;
    this.#store = store;
    this.#planner = planner;
    this.#options = options;
    this.#shown = shown;
  }

  /** For a local write, the caller holds the write lock. */
  async plan(given: Board, circumstances: Circumstances): Promise<Change<Data>> {
    const store = this.#store;
    const { repository } = store.project;
    const tip = repository && lastFetched(repository, given.config.sync)?.tip;
    if (circumstances.pushed || !tip || tip === readRef(repository, 'HEAD'))
      return this.#planner.plan(given, circumstances);
    const disk = await store.loader.workingTree();
    const shown = await this.#shown(disk);
    this.board = shown === disk ? given : await withTeamControl(store, shown);
    let change = await this.#planner.plan(this.board, circumstances);
    if (this.#options.dryRun || change.files.length === 0 || !mayShowRemote(store, disk.config, tip)) return change;

    const comparison = new Comparison(store, disk, tip, [disk.config, shown.config]);
    const paths = change.files.map(({ path }) => path);
    const touched = mergeShown(comparison).filter(({ path }) => paths.includes(path));
    // An edit must not settle a conflict in passing, so it goes to the checkout's own version.
    if (touched.some(({ conflict }) => conflict)) {
      this.board = given;
      change = await this.#planner.plan(given, circumstances);
      return change;
    }
    await this.#catchUp(disk, touched, change);
    const head = readRef(repository, 'HEAD');
    const startOf = ({ path, theirs }: MergedFile): Start => ({
      path,
      hash: hashOf(change.files.find((file) => file.path === path)?.content ?? undefined),
      base: theirs ? Buffer.from(theirs).toString('base64') : null,
      tip: comparison.pushed.get(path)?.hash === hashOf(theirs) ? (comparison.pushed.get(path)?.commit ?? tip) : tip,
      head,
      worktree: repository.gitDir,
    });
    tidyLedger(store.project);
    addToLedger(store.project, touched.map(startOf));
    const [id] = touched.flatMap(({ path, theirs }) => idOf(path, theirs) ?? []);
    if (id && this.#options.push === undefined) {
      const remote = remoteLabel(store.project, disk.config);
      this.note = `${id} is on ${remote}, but this edit is only here. Add --push to an edit to share it, or run: yurtle-kanban sync --push`;
    }
    return change;
  }

  /** Commits the remote's version first. A rebase then drops that commit and applies the edit, with no merge driver. */
  async #catchUp(disk: Board, touched: readonly MergedFile[], change: Change<Data>): Promise<void> {
    const { project } = this.#store;
    const { repository } = project;
    const { commit = disk.config.commit.auto && !change.uncommitted } = this.#options;
    const behind = touched.filter(({ content, ours }) => !sameBytes(content, ours));
    if (!repository || !commit || behind.length === 0 || unfinishedCommand(repository) || isSparse(repository)) return;
    const names = behind.map(({ path, content, ours }) => idOf(path, content ?? ours) ?? path);
    const message = `Take ${firstFew(names, 1)} from ${remoteLabel(project, disk.config)}`;
    const files = behind.map(({ path, content }) => ({ path, content: content ?? null }));
    applyFiles(project, { files, message, summary: message });
    try {
      await commitPaths(
        repository,
        files.map(({ path }) => resolve(project.root, path)),
        commitMessage(disk.config, message, undefined),
      );
    } catch (error) {
      // The edit's own commit meets the same fault, and reports it.
      if (!(error instanceof GitError)) throw error;
    }
  }
}
