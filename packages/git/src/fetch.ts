import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GitError } from './errors.ts';
import type { Origin } from './origin.ts';
import { currentBranch, fetchStamp, type RemoteBranch, readRef, recordedDefaultBranch, TRACKING } from './refs.ts';
import { failure, git, type Outcome, tryGit, tryGitPatiently } from './run.ts';

const SILENCE_MS = 30_000;
// --progress makes a long fetch speak, so that silence means a dead connection.
const FETCH = ['fetch', '--progress', '--no-tags', '--no-prune', '--no-write-fetch-head', '--no-recurse-submodules'];
const LOCAL_FAULT =
  /invalid refspec|No space left|Out of diskspace|insufficient permission|Read-only file system|cannot lock ref/;

/** Fetches one branch of origin; by default, its default branch. The tip is undefined if origin has no such branch. */
export async function fetchBranch(origin: Origin, branch?: string): Promise<RemoteBranch> {
  const known = branch ?? recordedDefaultBranch(origin.repository);
  const tip = known === undefined ? undefined : await fetchTip(origin, known);
  // A recorded default branch that is gone has been renamed, so origin is asked again.
  if (known !== undefined && (tip || branch)) return { branch: known, tip };
  return fetchAdvertisedDefault(origin);
}

async function fetchAdvertisedDefault(origin: Origin): Promise<RemoteBranch> {
  const { repository } = origin;
  const args = ['ls-remote', '--symref', 'origin', 'HEAD', 'refs/heads/*'];
  const outcome = await tryGit(repository.topLevel, args, { silenceMs: SILENCE_MS });
  if (outcome.status !== 0) throw unreachable(outcome);
  const advertised = /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(outcome.stdout)?.[1];
  const branches = Array.from(outcome.stdout.matchAll(/^\w+\trefs\/heads\/(.+)$/gm), (match) => match[1]);
  const current = currentBranch(repository);
  const likely = [advertised, 'main', 'master', current, branches.length === 1 ? branches[0] : undefined];
  const branch = likely.find((name) => branches.includes(name));
  if (branch === undefined) return { branch: current ?? 'main', tip: undefined };

  const tip = await fetchTip(origin, branch);
  // Recorded as `git clone` does, for reads without a network. A guess is never recorded.
  if (branch === advertised) await git(repository.topLevel, ['symbolic-ref', `${TRACKING}HEAD`, TRACKING + branch]);
  return { branch, tip };
}

async function fetchTip({ repository }: Origin, branch: string): Promise<string | undefined> {
  const args = [...FETCH, 'origin', `+refs/heads/${branch}:${TRACKING}${branch}`];
  for (let tries = 1; ; tries++) {
    const outcome = await tryGitPatiently(repository.topLevel, args, { silenceMs: SILENCE_MS });
    if (outcome.status === 0) break;
    if (outcome.stderr.includes("couldn't find remote ref")) return undefined;
    // Another fetch in this clone, perhaps an editor's, moved the tracking ref under ours.
    if (tries < 5 && /but expected|incorrect old value/.test(outcome.stderr)) await sleep(50 * tries);
    else throw LOCAL_FAULT.test(outcome.stderr) ? failure('fetch', outcome) : unreachable(outcome);
  }
  mkdirSync(dirname(fetchStamp(repository)), { recursive: true });
  writeFileSync(fetchStamp(repository), `${branch}\n`);
  return readRef(repository, TRACKING + branch);
}

export function unreachable({ status, stderr }: Outcome): GitError {
  const lines = stderr.split(/[\r\n]/).filter((line) => line.trim() !== '' && !/\d+% \(|objects: \d/.test(line));
  const reason = status === null ? `no answer for ${SILENCE_MS / 1000} seconds` : lines[0]?.replace(/^fatal: /, '');
  return new GitError('unreachable', `Cannot reach origin: ${reason ?? `git exited with status ${status}`}`);
}
