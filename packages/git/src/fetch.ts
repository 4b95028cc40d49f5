import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readTextIfPresent } from '@yurtle-kanban/system';
import { hookSettings, type Origin, refFor } from './origin.ts';
import { currentBranch, fetchStamp, type RemoteBranch, readRef, recordedDefaultBranch, trackingRef } from './refs.ts';
import { isPassing, SILENCE_MS, unreachable } from './remote-faults.ts';
import type { Repository } from './repository.ts';
import { failure, git, type Outcome, tryGitPatiently } from './run.ts';

const FAULT_PAUSES_MS = [200, 600, 1_500];
// --progress makes a long fetch speak, so that silence means a dead connection.
const FETCH = ['fetch', '--progress', '--no-tags', '--no-prune', '--no-write-fetch-head', '--no-recurse-submodules'];
const LOCAL_FAULT =
  /invalid refspec|No space left|Out of diskspace|insufficient permission|Read-only file system|cannot lock ref/;

export interface FetchOptions {
  /** A shallow clone that fetches the branch for the first time gets no more of its past than it has of others. */
  holdsCode?: boolean;
  /** Another branch to get in the same fetch, if the remote has it. */
  alsoIfThere?: string | undefined;
}

/** Fetches one branch of the remote; by default, its default branch. The tip is undefined if it has no such branch. */
export async function fetchBranch(origin: Origin, branch?: string, options: FetchOptions = {}): Promise<RemoteBranch> {
  const known = branch ?? recordedDefaultBranch(origin.repository, origin.remote);
  const tip = known === undefined ? undefined : await fetchTip(origin, known, options);
  // A recorded default branch that is gone has been renamed, so the remote is asked again.
  if (known !== undefined && (tip || branch)) return { branch: known, tip };
  return fetchAdvertisedDefault(origin, options);
}

/** Fails unless the remote answers. It changes nothing in the clone. */
export async function requireAnswer(origin: Origin): Promise<void> {
  const outcome = await askRemote(origin, ['ls-remote', '--', origin.remote, 'HEAD']);
  if (outcome.status !== 0) throw unreachable(origin.remote, outcome);
}

async function fetchAdvertisedDefault(origin: Origin, options: FetchOptions): Promise<RemoteBranch> {
  const { repository, remote } = origin;
  const outcome = await askRemote(origin, ['ls-remote', '--symref', '--', remote, 'HEAD', 'refs/heads/*']);
  if (outcome.status !== 0) throw unreachable(remote, outcome);
  const advertised = /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(outcome.stdout)?.[1];
  const branches = Array.from(outcome.stdout.matchAll(/^\w+\trefs\/heads\/(.+)$/gm), (match) => match[1]);
  const current = currentBranch(repository);
  const likely = [advertised, 'main', 'master', current, branches.length === 1 ? branches[0] : undefined];
  const branch = likely.find((name) => branches.includes(name));
  if (branch === undefined) return { branch: current ?? 'main', tip: undefined };

  const tip = await fetchTip(origin, branch, { ...options, holdsCode: true });
  // Recorded as `git clone` does, for reads without a network. A guess is never recorded.
  if (branch === advertised) {
    await git(repository.topLevel, ['symbolic-ref', trackingRef(remote, 'HEAD'), trackingRef(remote, branch)]);
  }
  return { branch, tip };
}

async function fetchTip(
  origin: Origin,
  branch: string,
  { holdsCode, alsoIfThere }: FetchOptions,
): Promise<string | undefined> {
  const { repository, remote } = origin;
  const ref = refFor(origin, branch);
  const fetch = origin.isUnasked ? [...FETCH, '--refmap=', '--no-auto-gc'] : FETCH;
  let depth = holdsCode && !readRef(repository, ref) ? await depthOfClone(repository) : [];
  // Git fails for a name that the remote lacks, but not for a pattern.
  const pattern = depth.length === 0 && alsoIfThere !== branch && alsoIfThere?.replace(/^./, '$&*');
  const refspecs = [`+refs/heads/${branch}:${ref}`].concat(
    pattern ? `+refs/heads/${pattern}:${trackingRef(remote, pattern)}` : [],
  );
  for (let tries = 1; ; tries++) {
    const outcome = await askRemote(origin, [...fetch, ...depth, '--', remote, ...refspecs]);
    if (outcome.status === 0) break;
    if (outcome.stderr.includes("couldn't find remote ref")) return undefined;
    // The branch has no commit that is so new, or the server cannot cut by date.
    if (depth[0]?.startsWith('--shallow-since') && outcome.status !== null) depth = ['--depth=1'];
    // Another fetch in this clone, perhaps an editor's, moved the tracking ref under ours.
    else if (tries < 5 && /but expected|incorrect old value/.test(outcome.stderr)) await sleep(50 * tries);
    else throw LOCAL_FAULT.test(outcome.stderr) ? failure('fetch', outcome) : unreachable(remote, outcome);
  }
  mkdirSync(dirname(fetchStamp(repository)), { recursive: true });
  writeFileSync(fetchStamp(repository), `${branch}\n`);
  return readRef(repository, ref);
}

/** Cuts by date and not by count, so that the branch still meets the commits that the clone has. */
async function depthOfClone({ topLevel, commonDir }: Repository): Promise<string[]> {
  const input = readTextIfPresent(join(commonDir, 'shallow'));
  if (!input) return [];
  const times = await git(topLevel, ['rev-list', '--no-walk', '--timestamp', '--ignore-missing', '--stdin'], { input });
  const oldest = Number.parseInt(times.split('\n').at(-1) ?? '', 10);
  return [oldest ? `--shallow-since=@${oldest} +0000` : '--depth=1'];
}

/** Runs a command that only reads from the remote, again if the server fails in a way that passes. */
async function askRemote(origin: Origin, command: string[]): Promise<Outcome> {
  const args = [...hookSettings(origin), ...command];
  for (let faults = 0; ; faults++) {
    const outcome = await tryGitPatiently(origin.repository.topLevel, args, { silenceMs: SILENCE_MS });
    const ms = FAULT_PAUSES_MS[faults];
    const isFinal = !isPassing(outcome.stderr) || outcome.stderr.includes("couldn't find remote ref");
    if (!outcome.status || ms === undefined || isFinal) return outcome;
    await sleep(ms);
  }
}
