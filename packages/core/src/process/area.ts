import {
  type DependencyNode,
  dependants,
  dependencyTree,
  describeFinding,
  HOOKS_FILE,
  type Item,
  itemEvent,
} from '@yurtle-kanban/board';
import type { CreateCampaignInput, MigrationStep, Removal, RemoveInput } from '@yurtle-kanban/board/operations';
import type { BoardMetrics, Flow, ItemMetrics } from '@yurtle-kanban/board/process';
import type { BoardStore } from '@yurtle-kanban/store';
import {
  type ItemWriteResult,
  splitOptions,
  type WriteOptions,
  type WriteResult,
  withKanbanErrors,
} from '@yurtle-kanban/store';
import type { HistoryEntry } from '@yurtle-kanban/yurtle/text';
import type { HookStatus } from '../hooks/trust.ts';
import { operations } from '../operations.ts';
import { TeamArea } from '../team/area.ts';
import type { CampaignView } from './campaign.ts';
import type { Diagnosis } from './doctor.ts';

type CheckOptions = WriteOptions & { expectedHash?: string | undefined };

const metrics = (): Promise<typeof import('./metrics.ts')> => import('./metrics.ts');
const trust = (): Promise<typeof import('../hooks/trust.ts')> => import('../hooks/trust.ts');

/** How a team runs its board: campaigns, criteria, metrics, hooks and upkeep. */
export class ProcessArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  /** An epic or a voyage, as the theme has it. `data` holds the IDs that were linked. */
  async createCampaign(input: CreateCampaignInput, options?: WriteOptions): Promise<ItemWriteResult<string[]>> {
    return this.#store.writeItem((await operations()).createCampaign, input, options);
  }

  async addToCampaign(campaign: string, id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).addToCampaign, { campaign, id }, options);
  }

  campaign(id: string): Promise<CampaignView> {
    return withKanbanErrors(async () => (await import('./campaign.ts')).loadCampaign(this.#store, id));
  }

  /** Ticks an acceptance criterion. They are numbered from 1. */
  check(id: string, number: number, options: CheckOptions = {}): Promise<ItemWriteResult> {
    return this.#setChecked(id, number, true, options);
  }

  uncheck(id: string, number: number, options: CheckOptions = {}): Promise<ItemWriteResult> {
    return this.#setChecked(id, number, false, options);
  }

  /** `weeks` is how far back the throughput goes. */
  metrics(options: { board?: string | undefined; weeks?: number | undefined } = {}): Promise<BoardMetrics> {
    return withKanbanErrors(async () =>
      (await metrics()).measureBoard(this.#store, options.board, options.weeks ?? 12),
    );
  }

  itemMetrics(id: string): Promise<ItemMetrics> {
    return withKanbanErrors(async () => (await metrics()).measureItem(this.#store, id));
  }

  flow(options: { board?: string | undefined; days?: number | undefined } = {}): Promise<Flow> {
    return withKanbanErrors(async () => (await metrics()).measureFlow(this.#store, options.board, options.days ?? 90));
  }

  /** An item's status changes, the oldest first. */
  statusHistory(id: string): Promise<HistoryEntry[]> {
    return withKanbanErrors(async () => {
      const [board, { parseDocument }] = await Promise.all([this.#store.read(), import('@yurtle-kanban/yurtle')]);
      return parseDocument(board.readText(board.require(id)), '').history;
    });
  }

  /** What an item depends on, as a tree, and the items that depend on it. */
  async dependencies(id: string): Promise<{ item: Item; dependsOn: DependencyNode[]; neededBy: Item[] }> {
    const board = await this.#store.read();
    const item = board.require(id);
    return { item, dependsOn: dependencyTree(board, item), neededBy: dependants(board, item) };
  }

  async archive(id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).archiveItem, { id }, options);
  }

  async restore(id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#store.writeItem((await operations()).restoreItem, { id }, options);
  }

  /** Deletes an item, and saves every triple that leaves the graph as Turtle. Its ID stays taken. */
  async remove(id: string, options: Pick<RemoveInput, 'force'> & WriteOptions = {}): Promise<WriteResult<Removal>> {
    const [input, writeOptions] = splitOptions(options);
    const [{ removeItem }, { lostTriples }] = await Promise.all([operations(), import('./lost-triples.ts')]);
    return this.#store.write(removeItem(lostTriples), { ...input, id }, writeOptions);
  }

  /** Checks git, the remote, the settings and this clone's own state. Each fault comes with its fix. */
  doctor(): Promise<Diagnosis[]> {
    return withKanbanErrors(async () => (await import('./doctor.ts')).diagnose(this.#store));
  }

  /** Runs the upgrades that the project needs, in order. */
  async migrate(options?: WriteOptions): Promise<WriteResult<MigrationStep[]>> {
    return this.#store.write((await operations()).migrate, {}, { push: false, ...options });
  }

  /** The hooks that can be read. Each of the others gives a warning. */
  hooks(): Promise<HookStatus> {
    return withKanbanErrors(async () => {
      const { warnings } = await this.#store.loader.config();
      for (const warning of warnings) if (warning.file === HOOKS_FILE) this.#store.warn(describeFinding(warning));
      return (await trust()).hookStatus(this.#store);
    });
  }

  /** Lets this clone run the shell, NATS and webhook actions of the hook file as it is now. */
  trustHooks(): Promise<void> {
    return withKanbanErrors(async () => (await trust()).trustHooks(this.#store.project));
  }

  untrustHooks(): Promise<void> {
    return withKanbanErrors(async () => (await trust()).untrustHooks(this.#store.project));
  }

  /** Publishes `item.stale` for each item that has been in progress too long, which runs the `on_stale` hooks. */
  async announceStale(staleAfter?: string): Promise<Item[]> {
    const store = this.#store;
    const [{ items }, actor] = await Promise.all([
      new TeamArea(store).listAged({ stale: true, staleAfter }),
      store.actor(),
    ]);
    for (const item of items)
      await store.events.publish({ ...itemEvent('item.stale', item), actor: actor.name, at: store.now() });
    return items;
  }

  async #setChecked(id: string, number: number, checked: boolean, options: CheckOptions): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#store.writeItem((await operations()).checkCriterion, { ...input, id, number, checked }, writeOptions);
  }
}
