import { ALLOCATIONS_FILE, type Board, formatTime, KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { issuedIds } from '@yurtle-kanban/board/team/operations';
import { fetchBranch, findOrigin, type Origin } from '@yurtle-kanban/git';
import { reserveOnBranch } from '@yurtle-kanban/ids/git';
import type { StoreContext } from '../context.ts';
import { CommitSource } from '../sources/commit.ts';
import { commitMessage } from './message.ts';
import type { Circumstances, Planner } from './planner.ts';

/** Plans like the planner that it wraps, but first reserves every new ID on `sync.id_branch`, where that is set. */
export class IdReserver<Data> implements Planner<Data> {
  readonly actor: Planner<Data>['actor'];
  readonly operation: Planner<Data>['operation'];
  readonly input: unknown;
  /** The commit on the ID branch that holds the reservation. */
  commit: string | null = null;
  readonly #store: StoreContext;
  readonly #planner: Planner<Data>;
  /** What the last reservation saw and won. A write that is planned again keeps its IDs if they are still free. */
  #won: { before: string[]; ids: Set<string> } | undefined;

  constructor(store: StoreContext, planner: Planner<Data>) {
    this.actor = planner.actor;
    this.operation = planner.operation;
    this.input = planner.input;
    this.#store = store;
    this.#planner = planner;
  }

  async plan(board: Board, circumstances: Circumstances): Promise<Change<Data>> {
    const change = await this.#planner.plan(board, { ...circumstances, reserved: this.#won?.before });
    const { idBranch } = board.config.sync;
    const { repository } = this.#store.project;
    const ids = idBranch ? issuedIds(board, change.files) : [];
    const origin =
      repository && ids.length > 0 && (await findOrigin(repository, (await this.#store.loader.config()).sync.remote));
    if (!idBranch || !origin) return change;
    const isWon = circumstances.isRepeat || ids.every((id) => this.#won?.ids.has(id));
    const reserved = isWon ? change : await this.#reserve(origin, idBranch, board, circumstances);
    // The record stays off the board's branch, where every pull request would conflict over it.
    return { ...reserved, files: reserved.files.filter(({ path }) => path !== ALLOCATIONS_FILE) };
  }

  async #reserve(origin: Origin, idBranch: string, board: Board, circumstances: Circumstances): Promise<Change<Data>> {
    // Items may have reached the board's branch without a reservation.
    const { branch } = await fetchBranch(origin, board.config.sync.branch ?? undefined, { holdsCode: true });
    if (branch === idBranch) {
      throw new KanbanError('invalid_config', `sync.id_branch is ${branch}, the branch that holds the board`, {
        hint: 'Name a branch that is used for nothing else, such as kanban-ids.',
      });
    }
    const { choice, commit } = await reserveOnBranch(origin, idBranch, {
      reserver: { by: this.actor.name, at: formatTime(this.#store.now()) },
      open: (tip) => new CommitSource(board.root, origin.repository, tip),
      shape: (message) => commitMessage(board.config, message),
      onWait: (message) => this.#store.warn(message),
      choose: async (before) => {
        const change = await this.#planner.plan(board, { ...circumstances, reserved: before });
        return { change, before, ids: issuedIds(board, change.files) };
      },
    });
    this.#won = { before: choice.before, ids: new Set(choice.ids) };
    this.commit = commit;
    return choice.change;
  }
}
