import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readTextIfPresent } from '@yurtle-kanban/system';
import { queryLine } from './query.ts';
import { remoteName } from './remotes.ts';
import { ownFolderOf, type Repository } from './repository.ts';

const SYMBOLIC = 'ref: ';

/** Where a clone keeps what it last fetched of a remote's branch. */
export function trackingRef(remote: string, branch: string): string {
  return `refs/remotes/${remote}/${branch}`;
}

/** A branch of a remote. By default the remote is the one that `remoteName` gives, and the branch its default one. */
export interface SharedBranch {
  remote?: string | null | undefined;
  branch?: string | null | undefined;
}

/** A branch of the remote, and its last commit if it has one. */
export interface RemoteBranch {
  branch: string;
  tip: string | undefined;
}

/** A branch of the remote as it was last fetched. Uses no network. */
export function lastFetched(
  repository: Repository,
  shared: string | SharedBranch = {},
): { branch: string; tip: string } | undefined {
  const { branch, remote: wanted }: SharedBranch = typeof shared === 'string' ? { branch: shared } : (shared ?? {});
  const remote = remoteName(repository, wanted);
  if (remote === undefined) return undefined;
  const candidates = branch ? [branch] : [recordedDefaultBranch(repository, remote) ?? 'main', 'main', 'master'];
  for (const name of candidates) {
    const tip = readRef(repository, trackingRef(remote, name));
    if (tip) return { branch: name, tip };
  }
  return undefined;
}

/** When this clone last heard from the remote, by our fetch or the user's. */
export function lastFetchTime(repository: Repository, branch: string, wanted?: string | null): Date | undefined {
  const { gitDir, commonDir } = repository;
  const remote = remoteName(repository, wanted) ?? 'origin';
  const refFiles = [branch, 'HEAD'].map((name) => join(commonDir, trackingRef(remote, name)));
  const times = [fetchStamp(repository), join(gitDir, 'FETCH_HEAD'), ...refFiles].map((path) => {
    // A fetch that fails still touches FETCH_HEAD, but leaves it empty.
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.size ? stats.mtimeMs : 0;
  });
  return times.some(Boolean) ? new Date(Math.max(...times)) : undefined;
}

export function fetchStamp(repository: Repository): string {
  return join(ownFolderOf(repository), 'last-fetch');
}

export function recordedDefaultBranch(repository: Repository, remote: string): string | undefined {
  return readSymbolicRef(repository, trackingRef(remote, 'HEAD'))?.slice(trackingRef(remote, '').length);
}

/** Undefined on a detached HEAD. */
export function currentBranch(repository: Repository): string | undefined {
  return readSymbolicRef(repository, 'HEAD')?.slice('refs/heads/'.length);
}

/** The commit of `HEAD` or of a full ref name. Reads git's files, which is far quicker than starting git. */
export function readRef(repository: Repository, name: string): string | undefined {
  if (usesReftable(repository)) return queryLine(repository, ['rev-parse', '--quiet', '--verify', name]);
  const own = readLooseRef(repository, name);
  const target = own?.startsWith(SYMBOLIC) ? own.slice(SYMBOLIC.length) : name;
  const loose = target === name ? own : readLooseRef(repository, target);
  if (loose) return loose;
  const packed = readTextIfPresent(join(repository.commonDir, 'packed-refs')) ?? '';
  const end = packed.indexOf(` ${target}\n`);
  return end < 0 ? undefined : packed.slice(packed.lastIndexOf('\n', end) + 1, end);
}

function readSymbolicRef(repository: Repository, name: string): string | undefined {
  if (usesReftable(repository)) return queryLine(repository, ['symbolic-ref', '--quiet', name]);
  const text = readLooseRef(repository, name);
  return text?.startsWith(SYMBOLIC) ? text.slice(SYMBOLIC.length) : undefined;
}

function readLooseRef({ gitDir, commonDir }: Repository, name: string): string | undefined {
  const path = join(name === 'HEAD' ? gitDir : commonDir, name);
  // Every read asks for refs that are not there, and asking is many times quicker than failing.
  return existsSync(path) ? readTextIfPresent(path)?.trimEnd() : undefined;
}

export function usesReftable(repository: Repository): boolean {
  return existsSync(join(repository.commonDir, 'reftable'));
}
