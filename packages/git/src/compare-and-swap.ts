import { setTimeout as sleep } from 'node:timers/promises';
import { buildCommit, type Draft } from './build-commit.ts';
import { GitError } from './errors.ts';
import { fetchBranch } from './fetch.ts';
import type { Origin } from './origin.ts';
import { pushCommit } from './push.ts';
import type { RemoteBranch } from './refs.ts';
import { tryGit } from './run.ts';

export interface Swapped<D extends Draft> {
  /** The draft that landed, or the one that had nothing to change. */
  draft: D;
  /** Null if there was nothing to change. */
  commit: string | null;
  /** The newest commit of the branch that we know of. */
  tip: string | undefined;
}

export interface SwapOptions {
  deadlineMs?: number;
  /** Passes the time between two tries. A caller that holds a lock can free it meanwhile. */
  pause?: (ms: number) => Promise<void>;
}

const DEADLINE_MS = 170_000;
const BROKEN_PUSHES = 3;
/** The longest pause after each loss. It grows to thin a crowd out, then shrinks so that no writer starves. */
const PAUSE_IN_TRIES = [6, 24, 32, 24, 16];
const LAST_PAUSE_IN_TRIES = 12;
const LONGEST_PAUSE_MS = 35_000;

/**
 * Adds one commit to a branch of origin. `decide` says what to change on a given tip, and is asked again on the
 * newer tip whenever another writer gets there first. A branch that does not exist is started.
 */
export async function compareAndSwap<D extends Draft>(
  origin: Origin,
  fetched: RemoteBranch,
  decide: (tip: string | undefined, isRetry: boolean) => D | Promise<D>,
  { deadlineMs = DEADLINE_MS, pause = sleep }: SwapOptions = {},
): Promise<Swapped<D>> {
  const { branch } = fetched;
  const deadline = Date.now() + deadlineMs;
  /** Commits whose push ended with no answer. Origin may yet turn out to have taken one. */
  const unanswered: { draft: D; commit: string }[] = [];

  for (let tip = fetched.tip, losses = 0; ; ) {
    const started = Date.now();
    const draft = await decide(tip, losses > 0);
    if (draft.files.size === 0) return { draft, commit: null, tip };
    const commit = await buildCommit(origin, tip, draft);
    const verdict = await pushCommit(origin, commit, branch);
    if (verdict.kind === 'landed') return { draft, commit, tip: commit };

    if (verdict.kind === 'unknown') unanswered.push({ draft, commit });
    else await pause(backoff(++losses, Date.now() - started, deadline - Date.now()));

    tip = await refetch(origin, branch, unanswered.length > 0);
    for (const sent of verdict.kind === 'lost' ? [...unanswered, { draft, commit }] : unanswered) {
      if (tip && (await isAncestor(origin, sent.commit, tip))) return { ...sent, tip };
    }
    if (verdict.kind === 'unknown') {
      if (verdict.error.code === 'hook_refused' || unanswered.length === BROKEN_PUSHES) throw verdict.error;
    } else if (Date.now() >= deadline) {
      const tries = `Lost the race for ${branch} on origin ${losses} times in ${Math.round(deadlineMs / 1000)} seconds`;
      throw new GitError('busy', `${tries}, and wrote nothing. Try again. Git last said: ${verdict.reason}`);
    }
  }
}

/** A random pause, measured in tries, so that a crowd spreads out alike on a fast network and on a slow one. */
function backoff(losses: number, tryMs: number, leftMs: number): number {
  const longest = tryMs * (PAUSE_IN_TRIES[losses - 1] ?? LAST_PAUSE_IN_TRIES);
  // Half of the time that is left, at most, so that no writer sleeps through its deadline.
  return Math.random() * Math.max(0, Math.min(longest, LONGEST_PAUSE_MS, leftMs / 2));
}

async function refetch(origin: Origin, branch: string, mayHaveLanded: boolean): Promise<string | undefined> {
  try {
    return (await fetchBranch(origin, branch)).tip;
  } catch (error) {
    if (!mayHaveLanded || !(error instanceof GitError)) throw error;
    const advice =
      'The connection broke during the push, so the change may have landed: fetch and look before you retry.';
    throw new GitError(error.code, `${error.message}\n${advice}`);
  }
}

async function isAncestor({ repository }: Origin, commit: string, tip: string): Promise<boolean> {
  return (await tryGit(repository.topLevel, ['merge-base', '--is-ancestor', commit, tip])).status === 0;
}
