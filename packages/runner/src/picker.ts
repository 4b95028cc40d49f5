import { type Board, filterItems, type Item } from '@yurtle-kanban/board';
import { listPickable } from '@yurtle-kanban/board/team';
import { resolveCommit } from '@yurtle-kanban/git/read';
import type { CheckoutPlan } from '@yurtle-kanban/store/code/item-branch';
import { codeOf, messageOf } from './faults.ts';
import { hasLapsed, historyOf, holds } from './holding.ts';
import { MergeCheck, workNeededBy } from './needed-work.ts';
import { failedAttempts, notedWork } from './notes.ts';
import { promptFor } from './prompt.ts';
import type { Round } from './round.ts';
import { freshBase, type Site } from './site.ts';
import type { Job, Slot } from './slots.ts';
import { makeWorktree, planWorktree } from './worktrees.ts';

const NOT_SHARED = "the remote's board does not have it. Publish it with: yurtle-kanban sync --push";

/** An item that a slot now holds. */
export interface Claimed {
  job: Job;
  /** Makes the worktree, and gives the prompt. */
  prepare(): Promise<string>;
}

export class Picker {
  readonly #site: Site;
  readonly #merges: MergeCheck;

  constructor(site: Site) {
    this.#site = site;
    this.#merges = new MergeCheck(site);
  }

  /** Claims the first item that can start, in the board's pick order, but with the `worn` ones last. */
  async claimNext(round: Round, slot: Slot, worn: ReadonlySet<string>): Promise<Claimed | undefined> {
    const { store, settings } = this.#site;
    const { board, reasons, taken, full } = round;
    const { items, notPickable } = listPickable(board, slot.agent, { where: settings.where }, store.now());
    for (const { item, reason } of notPickable) if (!taken.has(item.id)) reasons.set(item.id, reason);
    const own = filterItems(board, { where: settings.where, status: 'in_progress', now: store.now() });
    const lapsed = own.filter((item) => hasLapsed(slot.agent, item, store.now()));
    const free = [...lapsed, ...items].filter(({ id }) => !taken.has(id));
    for (const item of free.sort((a, b) => Number(worn.has(a.id)) - Number(worn.has(b.id)))) {
      const kind = `${item.board} ${item.type} ${item.status}`;
      try {
        const obstacle = full.get(kind) ?? (await this.#missingWork(round, item));
        if (obstacle) {
          reasons.set(item.id, obstacle);
          continue;
        }
        const claimed = await this.#claim(round, slot, item);
        taken.add(item.id);
        reasons.delete(item.id);
        if (claimed) return claimed;
      } catch (error) {
        const code = codeOf(error) ?? 'internal';
        // After any other fault the claim may have landed, so the job stays on record.
        if (!['held', 'lost', 'refused', 'wip_limit', 'not_found', 'unreadable', 'halted'].includes(code)) throw error;
        slot.save(undefined);
        if (code === 'halted') return undefined;
        if (code === 'wip_limit') full.set(kind, messageOf(error));
        if (code === 'held' || code === 'lost') taken.add(item.id);
        else reasons.set(item.id, code === 'not_found' ? NOT_SHARED : messageOf(error));
      }
    }
    return undefined;
  }

  async #missingWork(round: Round, item: Item): Promise<string | undefined> {
    const needed = workNeededBy(this.#site, round.board, item);
    if (needed.length === 0) return undefined;
    const { commit, label } = await round.base();
    const missing = await this.#merges.firstMissing(round.board, needed, commit);
    return missing && `${label} lacks the work of ${missing.item.id}. Merge the branch ${missing.branch}`;
  }

  async #claim(round: Round, slot: Slot, seen: Item): Promise<Claimed | undefined> {
    const site = this.#site;
    const { id, title } = seen;
    await round.base();
    const plan = await planWorktree(site, round.board, seen);
    const moves = historyOf(round.board, seen).length + 1;
    const startedAt = site.store.now().getTime();
    const job: Job = { id, title, branch: plan.branch, folder: plan.folder, attempt: 1, startedAt, moves, known: [] };
    slot.save(job);
    const options = { ...site.recording, agent: slot.agent };
    const { board = round.board } = await site.catalogue('claim', { id, lease: site.settings.lease }, options);
    const item = board.require(id);
    const isResumed = holds(slot.agent, item);
    if (isResumed && !hasLapsed(slot.agent, item, site.store.now())) {
      site.store.warn(`Another runner is named ${slot.agent} too, and has ${id}. Give each its own name with --agent`);
      slot.save(undefined);
      return undefined;
    }
    Object.assign(job, {
      attempt: failedAttempts(board, item) + 1,
      moves: historyOf(board, item).length + (isResumed ? 0 : 1),
    });
    slot.save(job);
    return { job, prepare: () => this.#prepare(round, board, item, job, plan) };
  }

  async #prepare(round: Round, board: Board, item: Item, job: Job, plan: CheckoutPlan): Promise<string> {
    const site = this.#site;
    // A board that lives with the code has just had the claim committed, which the branch should have too.
    const base = await (board.config.sync.ownBranch ? round.base() : freshBase(site));
    const handedIn = notedWork(board, item)?.commit;
    job.known = [base.commit, ...(handedIn && resolveCommit(site.repository, handedIn) ? [handedIn] : [])];
    const needed = workNeededBy(site, board, item);
    await makeWorktree(site, plan, base, async (tip) => !!(await this.#merges.firstMissing(board, needed, tip)));
    return promptFor(board, item, plan.branch);
  }
}
