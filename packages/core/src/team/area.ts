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
import type { BoardStore, ControlStatus, SyncResult } from '@yurtle-kanban/store';
import {
  type ItemWriteResult,
  splitOptions,
  type WriteOptions,
  type WriteResult,
  withKanbanErrors,
} from '@yurtle-kanban/store';
import type { BoardDiff } from '@yurtle-kanban/store/history/diff';
import type { ItemLog } from '@yurtle-kanban/store/history/log';

const operations = (): Promise<typeof import('@yurtle-kanban/board/team/operations')> =>
  import('@yurtle-kanban/board/team/operations');

/** Work that several clones share. The writes here go to origin whenever there is one, unless `push` is false. */
export class TeamArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  /** Starts an item as the actor's. Of all who try at once, one succeeds. Claiming again renews a lease. */
  async claim(id: string, options: Omit<ClaimInput, 'id'> & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    const { isAgent } = await this.#store.actor(writeOptions.agent);
    const seen = isAgent ? undefined : await withKanbanErrors(() => this.#store.loader.workingTree());
    return this.#store.writeItem((await operations()).claimItem(seen), { ...input, id }, shared(writeOptions));
  }

  /** Claims the first item that can be picked. Fails with the code `nothing_pickable` if there is none. */
  async claimNext(options: ClaimNextInput & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).claimNext, input, shared(writeOptions));
  }

  async release(id: string, options: Omit<ReleaseInput, 'id'> & WriteOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).releaseItem, { ...input, id }, shared(writeOptions));
  }

  async bounce(
    id: string,
    reason: string,
    options: Pick<BounceInput, 'takeOver'> & WriteOptions = {},
  ): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).bounceItem, { ...input, id, reason }, shared(writeOptions));
  }

  /** Reserves the next ID of a prefix. With `commit: false` it only says which one that would be. */
  async nextId(prefix: string, options: WriteOptions = {}): Promise<WriteResult<AllocatedId>> {
    const dryRun = options.dryRun || options.commit === false;
    return this.#store.write((await operations()).allocateId, { prefix }, { ...shared(options), dryRun });
  }

  /** Gives an item a new ID, and updates the references to it. Unlike the other writes here, it is local by default. */
  async renumber(
    id: string,
    options: Omit<RenumberInput, 'id'> & WriteOptions = {},
  ): Promise<ItemWriteResult<Renumbering>> {
    const [input, writeOptions] = splitOptions(options);
    const [{ renumberItem }, { attributeByHistory }] = await Promise.all([
      operations(),
      import('@yurtle-kanban/store/history/attribution'),
    ]);
    const operation = renumberItem(attributeByHistory(this.#store.project.repository));
    return this.#store.writeItem(operation, { ...input, id }, writeOptions);
  }

  async halt(reason: string, options: WriteOptions = {}): Promise<WriteResult> {
    return this.#store.write((await operations()).haltBoard, { reason }, shared(options));
  }

  async resume(reason?: string, options: WriteOptions = {}): Promise<WriteResult> {
    return this.#store.write((await operations()).resumeBoard, { reason }, shared(options));
  }

  /** Whether the board is halted, by origin's branch as it was last fetched. */
  getControl(): Promise<ControlStatus> {
    return this.#store.control();
  }

  /** What the agent could claim, in pick order, and why not the other ready items. */
  async listPickable({ agent, ...options }: ListOptions & { agent?: string | undefined } = {}): Promise<PickablePage> {
    const [{ name }, board] = await Promise.all([this.#store.actor(agent), this.#store.readForPicking()]);
    return (await import('@yurtle-kanban/board/team')).listPickable(board, name, options, this.#store.now());
  }

  /** `listItems`, with how long each has been in its status, and filters by that. */
  listAged(options: AgingOptions = {}): Promise<AgedPage> {
    return withKanbanErrors(async () =>
      (await import('@yurtle-kanban/store/history/aging')).agedItems(this.#store, options),
    );
  }

  /** What changed on the board between two git revisions. By default the second is the working tree. */
  diff(from: string, to?: string): Promise<BoardDiff> {
    return withKanbanErrors(async () =>
      (await import('@yurtle-kanban/store/history/diff')).diffRevisions(this.#store, from, to),
    );
  }

  /** An item's changes as git recorded them, newest first. */
  log(id: string, options: { limit?: number | undefined } = {}): Promise<ItemLog> {
    return withKanbanErrors(async () =>
      (await import('@yurtle-kanban/store/history/log')).itemLog(this.#store, id, options.limit),
    );
  }

  /** Fetches origin's board, fast-forwards the checkout when that is safe, and says what is new. */
  sync(): Promise<SyncResult> {
    return this.#store.sync();
  }
}

function shared(options: WriteOptions): WriteOptions {
  return { ...options, push: options.push ?? options.commit !== false };
}
