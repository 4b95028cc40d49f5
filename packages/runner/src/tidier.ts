import { dirname } from 'node:path';
import type { Board } from '@yurtle-kanban/board';
import { deleteBranch, GitError, hasChangesOf, isAncestor, isClean } from '@yurtle-kanban/git';
import { listWorktrees, removeWorktree, worktreeOf } from '@yurtle-kanban/git/code';
import { readRef } from '@yurtle-kanban/git/read';
import { itemOfBranch } from '@yurtle-kanban/store/code/item-branch';
import type { Base, Site } from './site.ts';

/** Removes the worktrees that no one will go on with, and that hold nothing which the base lacks. */
export class Tidier {
  readonly #site: Site;
  /** For each worktree that was kept, the commits that it was judged by. */
  readonly #kept = new Map<string, string>();

  constructor(site: Site) {
    this.#site = site;
  }

  async tidy(board: Board, busyFolders: readonly string[], base: () => Promise<Base>): Promise<string[]> {
    const { repository, worktreesFolder, store } = this.#site;
    const removed: string[] = [];
    for (const { path, branch } of await listWorktrees(repository)) {
      if (!branch || dirname(path) !== worktreesFolder || busyFolders.includes(path)) continue;
      const item = itemOfBranch(board, branch);
      const tip = readRef(repository, `refs/heads/${branch}`);
      if (!tip || !(item?.finished || item?.status === 'backlog')) continue;
      const { commit } = await base();
      if (this.#kept.get(path) === `${tip} ${commit}`) continue;
      this.#kept.set(path, `${tip} ${commit}`);
      try {
        if (!(await worktreeOf(repository, branch))) continue;
        if (!(await hasChangesOf(repository, tip, commit)) || !(await isClean(path))) continue;
        await removeWorktree(repository, path);
        this.#kept.delete(path);
        removed.push(path);
        // After a squash or a rebase, the branch is all that holds the commits as they were made.
        if (await isAncestor(repository, tip, commit)) await deleteBranch(repository, branch, tip);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        store.warn(`${path} was not tidied away: ${error.message}`);
      }
    }
    return removed;
  }
}
