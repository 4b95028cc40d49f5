import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { runOnCode } from './client.ts';
import { readRef } from './refs.ts';
import type { Repository } from './repository.ts';

export interface Worktree {
  /** Absolute. */
  path: string;
  /** Undefined on a detached HEAD. */
  branch: string | undefined;
}

/** Where a branch starts, if it does not exist yet. By default at HEAD. */
export interface BranchStart {
  from?: string | undefined;
  /** Whether `from` is a fetched branch that becomes its upstream. */
  track?: boolean | undefined;
}

/** The main one first. One whose folder was deleted is still listed. */
export async function listWorktrees(repository: Repository): Promise<Worktree[]> {
  const records = (await runOnCode(repository, ['worktree', 'list', '--porcelain', '-z'])).split('\0\0');
  return records.filter(Boolean).map((record) => {
    const after = (label: string): string | undefined =>
      record
        .split('\0')
        .find((line) => line.startsWith(label))
        ?.slice(label.length);
    return { path: resolve(after('worktree ') ?? ''), branch: after('branch refs/heads/') };
  });
}

/** The folder that has a branch checked out. A worktree of it whose folder was deleted is forgotten. */
export async function worktreeOf(repository: Repository, branch: string): Promise<string | undefined> {
  const path = (await listWorktrees(repository)).find((each) => each.branch === branch)?.path;
  if (path === undefined || existsSync(path)) return path;
  await removeWorktree(repository, path);
  return undefined;
}

/** Checks a branch out here, and makes it first if need be. Uncommitted changes come along, or git refuses. */
export async function switchToBranch(repository: Repository, branch: string, start: BranchStart = {}): Promise<void> {
  const target = hasBranch(repository, branch) ? ['--no-guess', branch] : newBranch('--create', branch, [], start);
  await runOnCode(repository, ['switch', ...target]);
}

/** Checks a branch out in a new folder, and makes it first if need be. */
export async function addWorktree(
  repository: Repository,
  folder: string,
  branch: string,
  start: BranchStart = {},
): Promise<void> {
  const path = resolve(repository.topLevel, folder);
  const target = hasBranch(repository, branch) ? [path, branch] : newBranch('-b', branch, [path], start);
  await runOnCode(repository, ['worktree', 'add', ...target]);
}

/** Git refuses while it holds uncommitted work. The branch stays. */
export async function removeWorktree(repository: Repository, folder: string): Promise<void> {
  await runOnCode(repository, ['worktree', 'remove', resolve(repository.topLevel, folder)]);
}

function hasBranch(repository: Repository, branch: string): boolean {
  return readRef(repository, `refs/heads/${branch}`) !== undefined;
}

function newBranch(flag: string, branch: string, place: string[], { from, track }: BranchStart): string[] {
  return [track ? '--track' : '--no-track', flag, branch, ...place, ...(from ? [from] : [])];
}
