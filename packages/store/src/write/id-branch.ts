import { ALLOCATIONS_FILE, type Board, KanbanError, reservedIds } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { allocationFile, issuedIds } from '@yurtle-kanban/board/team/operations';
import { compareAndSwap, fetchBranch, findOrigin, type Origin } from '@yurtle-kanban/git';
import type { StoreContext } from '../context.ts';
import { CommitSource } from '../sources/commit.ts';
import type { Planner } from './planner.ts';

/** Plans like the planner that it wraps, but first reserves every new ID on `sync.id_branch`, where that is set. */
export class IdReserver<Data> implements Planner<Data> {
  readonly actor: Planner<Data>['actor'];
  readonly input: unknown;
  /** The commit on the ID branch that holds the reservation. */
  commit: string | null = null;
  readonly #store: StoreContext;
  readonly #planner: Planner<Data>;
  /** What the last reservation saw and won. A write that is planned again keeps its IDs if they are still free. */
  #won: { before: string[]; ids: Set<string> } | undefined;

  constructor(store: StoreContext, planner: Planner<Data>) {
    this.actor = planner.actor;
    this.input = planner.input;
    this.#store = store;
    this.#planner = planner;
  }

  async plan(board: Board, { pushed }: { pushed: boolean }): Promise<Change<Data>> {
    const change = await this.#planner.plan(board, { pushed, reserved: this.#won?.before });
    const { idBranch } = board.config.sync;
    const { repository } = this.#store.project;
    const ids = idBranch ? issuedIds(board, change.files) : [];
    const origin = repository && ids.length > 0 && (await findOrigin(repository));
    if (!idBranch || !origin) return change;
    const isWon = ids.every((id) => this.#won?.ids.has(id));
    const reserved = isWon ? change : await this.#reserve(origin, idBranch, board, pushed);
    // The record stays off the board's branch, where every pull request would conflict over it.
    return { ...reserved, files: reserved.files.filter(({ path }) => path !== ALLOCATIONS_FILE) };
  }

  async #reserve(origin: Origin, idBranch: string, board: Board, pushed: boolean): Promise<Change<Data>> {
    // Items may have reached the board's branch without a reservation.
    const { branch } = await fetchBranch(origin, board.config.sync.branch ?? undefined);
    if (branch === idBranch) {
      throw new KanbanError('invalid_config', `sync.id_branch is ${branch}, the branch that holds the board`, {
        hint: 'Name a branch that is used for nothing else, such as kanban-ids.',
      });
    }
    const { draft, commit } = await compareAndSwap(origin, await fetchBranch(origin, idBranch), async (tip) => {
      const source = new CommitSource(board.root, origin.repository, tip);
      const before = reservedIds(source);
      const change = await this.#planner.plan(board, { pushed, reserved: before });
      const ids = issuedIds(board, change.files);
      const records = allocationFile(source, ids, this.actor, this.#store.now());
      const files = new Map(records.map(({ path, content }) => [source.storedPath(path) ?? path, content]));
      const message = `Allocate ID: ${ids[0]}${ids.length > 1 ? ` and ${ids.length - 1} more` : ''}`;
      return { files, message, skipPreCommit: true, change, before, ids };
    });
    this.#won = { before: draft.before, ids: new Set(draft.ids) };
    this.commit = commit;
    return draft.change;
  }
}
