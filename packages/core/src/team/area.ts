import type { ListOptions } from '@yurtle-kanban/board';
import type { AgedPage, AgingOptions, PickablePage } from '@yurtle-kanban/board/team';
import type {
  AllocatedId,
  BounceInput,
  ClaimInput,
  ClaimNextInput,
  ReleaseInput,
  RenumberInput,
  Renumbering,
} from '@yurtle-kanban/board/team/operations';
import type { ControlStatus, SyncResult } from '@yurtle-kanban/store';
import { type ItemWriteResult, splitOptions, type WriteOptions, type WriteResult } from '@yurtle-kanban/store';
import type { BoardDiff } from '@yurtle-kanban/store/history/diff';
import type { ItemLog } from '@yurtle-kanban/store/history/log';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';

/** Work that several clones share. The writes here go to origin whenever there is one, unless `push` is false. */
export class TeamArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  /** Starts an item as the actor's. Of all who try at once, one succeeds. Claiming again renews a lease. */
  claim(id: string, options: Omit<ClaimInput, 'id'> & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('claim', { ...input, id }, writeOptions);
  }

  /** Claims the first item that can be picked. Fails with the code `nothing_pickable` if there is none. */
  claimNext(options: ClaimNextInput & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('claim', { ...input, next: true }, writeOptions);
  }

  release(id: string, options: Omit<ReleaseInput, 'id'> & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('release', { ...input, id }, writeOptions);
  }

  bounce(
    id: string,
    reason: string,
    options: Pick<BounceInput, 'takeOver'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('bounce', { ...input, id, reason }, writeOptions);
  }

  /** Reserves the next ID of a prefix. With `commit: false` it only says which one that would be. */
  nextId(prefix: string, options: WriteOptions = {}): Promise<WriteResult<AllocatedId>> {
    return this.#run.answer('next-id', { prefix }, options);
  }

  /** Gives an item a new ID, and updates the references to it. Unlike the other writes here, it is local by default. */
  renumber(id: string, options: Omit<RenumberInput, 'id'> & WriteOptions = {}): Promise<ItemWriteResult<Renumbering>> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('renumber', { ...input, id }, writeOptions);
  }

  halt(reason: string, options: WriteOptions = {}): Promise<WriteResult> {
    return this.#run.answer('control.halt', { reason }, options);
  }

  resume(reason?: string, options: WriteOptions = {}): Promise<WriteResult> {
    return this.#run.answer('control.resume', { reason }, options);
  }

  /** Whether the board is halted, by origin's branch as it was last fetched. */
  getControl(): Promise<ControlStatus> {
    return this.#run.answer('control.status', {});
  }

  /** What the agent could claim, in pick order, and why not the other ready items. */
  listPickable({ agent, ...options }: ListOptions & { agent?: string | undefined } = {}): Promise<PickablePage> {
    return this.#run.answer('list', { ...options, pickable: true, agent }) as Promise<PickablePage>;
  }

  /** `listItems`, with how long each has been in its status, and filters by that. */
  listAged(options: AgingOptions = {}): Promise<AgedPage> {
    return this.#run.answer('list', { ...options, ages: true }) as Promise<AgedPage>;
  }

  /** What changed on the board between two git revisions. By default the second is the working tree. */
  diff(from: string, to?: string): Promise<BoardDiff> {
    return this.#run.answer('diff', { from, to });
  }

  /** An item's changes as git recorded them, newest first. */
  log(id: string, options: { limit?: number | undefined } = {}): Promise<ItemLog> {
    return this.#run.answer('log', { ...options, id });
  }

  /** Fetches origin's board, fast-forwards the checkout when that is safe, and says what is new. */
  sync(): Promise<SyncResult> {
    return this.#run.answer('sync', {});
  }
}
