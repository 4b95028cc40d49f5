import { GitError } from './errors.ts';
import { currentBranch, readRef } from './refs.ts';
import type { Repository } from './repository.ts';
import { git } from './run.ts';
import { unfinishedCommand } from './unfinished.ts';

/** `current`: the checkout now holds the commit. Each other value says why not; `blocked` is by the user's work. */
export type Checkout = 'current' | 'other_branch' | 'diverged' | 'blocked' | 'failed';

const MERGE = ['merge', '--ff-only', '--quiet', '--no-autostash', '--no-overwrite-ignore', '--no-squash', '--no-stat'];

/** Brings the checkout up to `commit`, if it is on `branch` and git can do so without touching the user's work. */
export async function fastForward(repository: Repository, branch: string, commit: string): Promise<Checkout> {
  if (currentBranch(repository) !== branch) return 'other_branch';
  if (readRef(repository, 'HEAD') === commit) return 'current';
  if (unfinishedCommand(repository)) return 'blocked';
  try {
    await git(repository.topLevel, ['-c', 'maintenance.auto=false', ...MERGE, commit], { patienceMs: 2_000 });
    return 'current';
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (/Not possible to fast-forward|unrelated histories/.test(error.message)) return 'diverged';
    return /would be (overwritten|removed)|unmerged files|not concluded/.test(error.message) ? 'blocked' : 'failed';
  }
}
