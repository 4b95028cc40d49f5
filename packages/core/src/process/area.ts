import type { DependencyNode, Item } from '@yurtle-kanban/board';
import type { CreateCampaignInput, MigrationStep, Removal, RemoveInput } from '@yurtle-kanban/board/operations';
import type { BoardMetrics, Flow, ItemMetrics } from '@yurtle-kanban/board/process';
import { type ItemWriteResult, splitOptions, type WriteOptions, type WriteResult } from '@yurtle-kanban/store';
import type { HistoryEntry } from '@yurtle-kanban/yurtle/text';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';
import type { HookStatus } from '../hooks/trust.ts';
import type { CampaignView } from './campaign.ts';
import type { Diagnosis } from './doctor.ts';

type CheckOptions = WriteOptions & { expectedHash?: string | undefined };

/** How a team runs its board: campaigns, criteria, metrics, hooks and upkeep. */
export class ProcessArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  /** An epic or a voyage, as the theme has it. `data` holds the IDs that were linked. */
  createCampaign(input: CreateCampaignInput, options?: WriteOptions): Promise<ItemWriteResult<string[]>> {
    return this.#run.item('epic.create', input, options);
  }

  addToCampaign(campaign: string, id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('epic.add', { campaign, id }, options);
  }

  campaign(id: string): Promise<CampaignView> {
    return this.#run.answer('epic.show', { id });
  }

  /** Ticks an acceptance criterion. They are numbered from 1. */
  check(id: string, number: number, options: CheckOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('check', { ...input, id, number }, writeOptions);
  }

  uncheck(id: string, number: number, options: CheckOptions = {}): Promise<ItemWriteResult> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.item('uncheck', { ...input, id, number }, writeOptions);
  }

  /** `weeks` is how far back the throughput goes. */
  metrics(options: { board?: string | undefined; weeks?: number | undefined } = {}): Promise<BoardMetrics> {
    return this.#run.answer('metrics', { board: options.board, weeks: options.weeks }) as Promise<BoardMetrics>;
  }

  itemMetrics(id: string): Promise<ItemMetrics> {
    return this.#run.answer('metrics', { id }) as Promise<ItemMetrics>;
  }

  flow(options: { board?: string | undefined; days?: number | undefined } = {}): Promise<Flow> {
    return this.#run.answer('flow', options);
  }

  /** An item's status changes, the oldest first. */
  statusHistory(id: string): Promise<HistoryEntry[]> {
    return this.#run.answer('moves', { id });
  }

  /** What an item depends on, as a tree, and the items that depend on it. */
  dependencies(id: string): Promise<{ item: Item; dependsOn: DependencyNode[]; neededBy: Item[] }> {
    return this.#run.answer('deps', { id });
  }

  archive(id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('archive', { id }, options);
  }

  restore(id: string, options?: WriteOptions): Promise<ItemWriteResult> {
    return this.#run.item('restore', { id }, options);
  }

  /** Deletes an item, and saves every triple that leaves the graph as Turtle. Its ID stays taken. */
  remove(id: string, options: Pick<RemoveInput, 'force'> & WriteOptions = {}): Promise<WriteResult<Removal>> {
    const [input, writeOptions] = splitOptions(options);
    return this.#run.answer('remove', { ...input, id }, writeOptions);
  }

  /** Checks git, the remote, the settings and this clone's own state. Each fault comes with its fix. */
  async doctor(): Promise<Diagnosis[]> {
    return (await this.#run.answer('doctor', {})).checks;
  }

  /** Runs the upgrades that the project needs, in order. */
  migrate(options?: WriteOptions): Promise<WriteResult<MigrationStep[]>> {
    return this.#run.answer('migrate', {}, { push: false, ...options });
  }

  /** The hooks that can be read. Each of the others gives a warning. */
  hooks(): Promise<HookStatus> {
    return this.#run.answer('hooks.list', {});
  }

  /** Lets this clone run the shell, NATS and webhook actions of the hook file as it is now. */
  async trustHooks(): Promise<void> {
    await this.#run.answer('hooks.trust', {});
  }

  async untrustHooks(): Promise<void> {
    await this.#run.answer('hooks.untrust', {});
  }

  /** Publishes `item.stale` for each item that has been in progress too long, which runs the `on_stale` hooks. */
  announceStale(staleAfter?: string): Promise<Item[]> {
    return this.#run.answer('hooks.run', { event: 'stale', staleAfter });
  }
}
