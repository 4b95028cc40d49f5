import { currentBranch, readRef } from './refs.ts';
import type { Repository } from './repository.ts';
import { tryGit } from './run.ts';

/** `current`: the checkout now holds the commit. Each other value says why it was left alone. */
export type Checkout = 'current' | 'other_branch' | 'diverged' | 'blocked';

const MERGE = ['merge', '--ff-only', '--quiet', '--no-autostash', '--no-overwrite-ignore', '--no-squash', '--no-stat'];

/** Brings the checkout up to `commit`, if it is on `branch` and git can do so without touching the user's work. */
export async function fastForward(repository: Repository, branch: string, commit: string): Promise<Checkout> {
  if (currentBranch(repository) !== branch) return 'other_branch';
  if (readRef(repository, 'HEAD') === commit) return 'current';
  const { status, stderr } = await tryGit(repository.topLevel, ['-c', 'maintenance.auto=false', ...MERGE, commit]);
  if (status === 0) return 'current';
  return /Not possible to fast-forward|unrelated histories/.test(stderr) ? 'diverged' : 'blocked';
}
