import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Board, findTarget, type Item, KanbanError, slugOf } from '@yurtle-kanban/board';
import { addWorktree, type BranchStart, listWorktrees, switchToBranch, worktreeOf } from '@yurtle-kanban/git/code';
import type { Repository } from '@yurtle-kanban/git/locate';
import { branchOfRef, branchTips, currentBranch, shortRef } from '@yurtle-kanban/git/read';
import { foldIds, idsIn, sameId } from '@yurtle-kanban/ids';
import type { StoreContext } from '../context.ts';
import { requireCommit } from '../history/commits.ts';
import { statIfPresent } from '../sources/folder.ts';

export interface CheckoutOptions {
  /** In a folder of its own: this one, or with `true` one beside the repository. */
  worktree?: boolean | string | undefined;
  /** The revision that a new branch starts at. By default HEAD. */
  from?: string | undefined;
}

export interface CheckoutPlan {
  repository: Repository;
  branch: string;
  /** Undefined for a branch that this clone has. */
  start: (BranchStart & { label: string }) | undefined;
  /** The folder that has, or will have, the branch checked out. */
  folder: string;
  step: 'none' | 'switch' | 'add_worktree';
}

/** The item that a branch is for: the first that its name holds. */
export function itemOfBranch(board: Board, branch: string): Item | undefined {
  const [id] = idsIn(branch, (word) => findTarget(board, word) !== undefined);
  return id === undefined ? undefined : findTarget(board, id);
}

/** Such as `feat-001-add-dark-mode`. */
export function branchNameFor({ id, title }: Pick<Item, 'id' | 'title'>): string {
  const words = slugOf(title).replace(/[^\w-]/g, '');
  const name = `${safeId(id)}-${words.length > 40 ? words.slice(0, 41).replace(/-[^-]*$/, '') : words}`;
  return name.toLowerCase().replace(/-+/g, '-').replace(/-$/, '');
}

/** Finds the item's branch or names a new one, and refuses what is sure to fail, before anything is made. */
export async function planCheckout(
  store: StoreContext,
  board: Board,
  item: Item,
  { worktree, from }: CheckoutOptions = {},
): Promise<CheckoutPlan> {
  const { repository } = store.project;
  if (!repository) {
    throw new KanbanError('git_failed', `${store.project.root} is not in a git repository, so it has no branches`, {
      hint: `Run git init, or take the item without a branch: yurtle-kanban claim ${item.id}`,
    });
  }
  const ref = existingRef(repository, board, item);
  const branch = ref ? branchOfRef(ref) : branchNameFor(item);
  const fresh = { from: from && requireCommit(store, from), label: from ?? currentBranch(repository) ?? 'HEAD' };
  const fetched = ref && { from: ref, track: true, label: shortRef(ref) };
  const start = ref?.startsWith('refs/heads/') ? undefined : fetched || fresh;
  if (ref && from) store.warn(`${shortRef(ref)} exists already, so it does not start at ${from}`);

  const holder = start ? undefined : await worktreeOf(repository, branch);
  if (holder) return { repository, branch, start, folder: holder, step: 'none' };
  if (!worktree) return { repository, branch, start, folder: repository.topLevel, step: 'switch' };
  const folder =
    worktree === true
      ? `${(await listWorktrees(repository))[0]?.path ?? repository.topLevel}-${safeId(item.id).toLowerCase()}`
      : resolve(store.project.start, worktree);
  const stats = statIfPresent(folder);
  if (stats && (!stats.isDirectory() || readdirSync(folder).length > 0)) {
    throw new KanbanError('refused', `${folder} exists already, and is no worktree of ${branch}`, {
      hint: 'Move it away, or name another folder with --path.',
    });
  }
  return { repository, branch, start, folder, step: 'add_worktree' };
}

export async function carryOut({ repository, branch, start, folder, step }: CheckoutPlan): Promise<void> {
  if (step === 'switch') await switchToBranch(repository, branch, start);
  if (step === 'add_worktree') await addWorktree(repository, folder, branch, start);
}

/** The current branch if it is the item's, else a local one, else a fetched one. Of those, the usual name first. */
function existingRef(repository: Repository, board: Board, item: Item): string | undefined {
  const [current, usual] = [`refs/heads/${currentBranch(repository)}`, branchNameFor(item)];
  const isItems = (name: string): boolean =>
    name === usual ||
    (foldIds(name).includes(foldIds(item.id)) && sameId(itemOfBranch(board, name)?.id ?? '', item.id));
  const distance = (ref: string): number =>
    ref === current ? 0 : (ref.startsWith('refs/heads/') ? 1 : 3) + Number(branchOfRef(ref) !== usual);
  const refs = [...branchTips(repository).keys()].filter((ref) => isItems(branchOfRef(ref)));
  return refs.sort().sort((a, b) => distance(a) - distance(b))[0];
}

/** An ID in a file written by hand may hold anything. */
function safeId(id: string): string {
  return id.replace(/[^\p{L}\p{M}\p{N}._]+|\.{2,}/gu, '-').replace(/^[-.]+|[-.]+$/g, '') || 'item';
}
