import type { Repository } from './repository.ts';
import { failure, git, tryGit } from './run.ts';

/** False too for a commit that this clone does not have. */
export async function isAncestor({ topLevel }: Repository, commit: string, tip: string): Promise<boolean> {
  return commit === tip || (await tryGit(topLevel, ['merge-base', '--is-ancestor', commit, tip])).status === 0;
}

/** Whether `tip` holds all that `commit` changed, be it merged, rebased or squashed. */
export async function hasChangesOf(repository: Repository, commit: string, tip: string): Promise<boolean> {
  const { topLevel } = repository;
  if (await isAncestor(repository, commit, tip)) return true;
  const copies = await tryGit(topLevel, ['cherry', tip, commit]);
  if (copies.status !== 0) return false;
  if (!/^\+/m.test(copies.stdout)) return true;
  // Git before 2.38 fails here, and so does not see through a squash.
  const merged = await tryGit(topLevel, ['merge-tree', '--write-tree', tip, commit]);
  return merged.status === 0 && merged.stdout.trim() === (await git(topLevel, ['rev-parse', `${tip}^{tree}`]));
}

/** In milliseconds. Undefined for a commit that this clone does not have. */
export async function authorTime({ topLevel }: Repository, commit: string): Promise<number | undefined> {
  const { status, stdout } = await tryGit(topLevel, ['log', '-1', '--no-show-signature', '--format=%at', commit, '--']);
  return status === 0 ? Number(stdout) * 1000 : undefined;
}

/** Untracked files count, whatever the user's settings hide. */
export async function isClean(worktree: string): Promise<boolean> {
  return (
    (await git(worktree, ['status', '--porcelain', '--untracked-files=normal', '--ignore-submodules=none'])) === ''
  );
}

/** Merges a commit into a worktree's branch. A merge that fails is taken back. */
export async function mergeInto(worktree: string, commit: string): Promise<void> {
  const isMerging = async (): Promise<boolean> =>
    (await tryGit(worktree, ['rev-parse', '--quiet', '--verify', 'MERGE_HEAD'])).status === 0;
  const wasMerging = await isMerging();
  const outcome = await tryGit(worktree, ['merge', '--ff', '--no-edit', '--no-autostash', commit]);
  if (outcome.status === 0) return;
  if (!wasMerging && (await isMerging())) await git(worktree, ['merge', '--abort']);
  throw failure('merge', outcome);
}

/** Git refuses if the branch has moved on from `tip`. */
export async function deleteBranch({ topLevel }: Repository, branch: string, tip: string): Promise<void> {
  await git(topLevel, ['update-ref', '-d', `refs/heads/${branch}`, tip]);
}

/** The files of a checkout that differ from a commit, whether or not the changes are committed. */
export async function filesChangedSince(folder: string, commit: string): Promise<{ path: string; isNew: boolean }[]> {
  const tracked = await git(folder, ['diff', '--name-status', '--no-renames', '-z', commit, '--']);
  const untracked = await git(folder, ['ls-files', '--others', '--exclude-standard', '-z']);
  return [
    ...Array.from(tracked.matchAll(/(\w)\0([^\0]+)\0/g), ([, status, path = '']) => ({ path, isNew: status === 'A' })),
    ...untracked.split('\0').flatMap((path) => (path ? { path, isNew: true } : [])),
  ];
}
