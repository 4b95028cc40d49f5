import { dirname, join } from 'node:path';
import { type Board, type Item, KanbanError } from '@yurtle-kanban/board';
import { fetchBranch, isAncestor, isClean, mergeInto } from '@yurtle-kanban/git';
import { commitsBetween } from '@yurtle-kanban/git/code';
import { readRef } from '@yurtle-kanban/git/read';
import { branchNameFor, type CheckoutPlan, carryOut, planCheckout } from '@yurtle-kanban/store/code/item-branch';
import { withoutBoardCommits } from '@yurtle-kanban/store/code/update-mentions';
import { notedWork } from './notes.ts';
import type { Base, Site } from './site.ts';
import type { Job } from './slots.ts';

/** Refuses a branch that is checked out in someone's own folder. */
export async function planWorktree(site: Site, board: Board, item: Item): Promise<CheckoutPlan> {
  const noted = notedWork(board, item);
  // Work that comes back from review may have been done in another clone.
  if (noted && site.origin && /^[\w./-]+$/.test(noted.branch)) await fetchBranch(site.origin, noted.branch);
  const worktree = join(site.worktreesFolder, branchNameFor({ id: item.id, title: '' }));
  const plan = await planCheckout(site.store, board, item, { worktree });
  if (dirname(plan.folder) === site.worktreesFolder) return plan;
  throw new KanbanError('refused', `its branch ${plan.branch} is checked out in ${plan.folder}`);
}

/** A branch from an earlier attempt gets the base merged in if it has nothing of its own, or if it `lacksWork`. */
export async function makeWorktree(
  { repository }: Site,
  plan: CheckoutPlan,
  base: Base,
  lacksWork: (tip: string) => Promise<boolean>,
): Promise<void> {
  const isNew = plan.start !== undefined && !plan.start.track;
  await carryOut(isNew ? { ...plan, start: { from: base.commit, label: base.label } } : plan);
  const tip = readRef(repository, `refs/heads/${plan.branch}`);
  if (!tip || tip === base.commit) return;
  const isIdle = (await isAncestor(repository, tip, base.commit)) && (await isClean(plan.folder));
  if (isIdle || (await lacksWork(tip))) await mergeInto(plan.folder, base.commit);
}

/** The branch's tip, if it holds code that was neither merged nor handed in before. */
export async function newWork({ store, repository }: Site, { config }: Board, job: Job): Promise<string | undefined> {
  const tip = readRef(repository, `refs/heads/${job.branch}`);
  const commits = tip ? await commitsBetween(repository, job.known, [tip]) : [];
  return (await withoutBoardCommits({ root: store.project.root, repository, config }, commits)).length > 0
    ? tip
    : undefined;
}
