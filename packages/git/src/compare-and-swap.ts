import { setTimeout as sleep } from 'node:timers/promises';
import { buildCommit } from './build-commit.ts';
import type { Draft } from './draft.ts';
import { GitError } from './errors.ts';
import { fetchBranch } from './fetch.ts';
import { isAncestor } from './merged.ts';
import type { Origin } from './origin.ts';
import { pushCommit } from './push.ts';
import type { RemoteBranch } from './refs.ts';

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
  /** Hears a sentence for the user when other writers hold this one up: after a few seconds, then every minute. */
  onWait?: (message: string) => void;
}

const DEADLINE_MS = 15 * 60_000;
const FIRST_NOTICE_MS = 3_000;
const NEXT_NOTICE_MS = 60_000;
/** The pauses after failures in a row that no other writer explains. One more failure ends the write. */
const FAULT_PAUSES_MS = [200, 600, 1_500, 3_000];
/** The longest pause after each loss. It grows to thin a crowd out, then shrinks so that no writer starves. */
const PAUSE_IN_TRIES = [6, 24, 32, 32, 24];
const LAST_PAUSE_IN_TRIES = 16;
const LONGEST_PAUSE_MS = 60_000;

/**
 * Adds one commit to a branch of the remote. `decide` says what to change on a given tip, and is asked again on the
 * newer tip whenever another writer gets there first. A branch that does not exist is started.
 */
export async function compareAndSwap<D extends Draft>(
  origin: Origin,
  fetched: RemoteBranch,
  decide: (tip: string | undefined, isRetry: boolean) => D | Promise<D>,
  { deadlineMs = DEADLINE_MS, pause = sleep, onWait }: SwapOptions = {},
): Promise<Swapped<D>> {
  const { branch } = fetched;
  const place = `${branch} on ${origin.remote}`;
  const deadline = Date.now() + deadlineMs;
  let nextNotice = Date.now() + FIRST_NOTICE_MS;
  /** Commits whose push failed in a way that leaves open whether the remote took them. */
  const inDoubt: { draft: D; commit: string }[] = [];
  let [tip, losses, faults] = [fetched.tip, 0, 0];

  const waitForTurn = (tryMs: number): Promise<void> => {
    const ms = backoff(losses + 1, tryMs, deadline - Date.now());
    if (Date.now() + ms >= nextNotice) {
      onWait?.(`Waiting for a turn: others are writing to ${place}. Trying for ${inWords(deadline - Date.now())} more`);
      nextNotice = Date.now() + NEXT_NOTICE_MS;
    }
    return pause(ms);
  };

  for (;;) {
    const [started, parent] = [Date.now(), tip];
    const draft = await decide(parent, parent !== fetched.tip);
    if (draft.files.size === 0) return { draft, commit: null, tip };
    const commit = await buildCommit(origin, parent, draft);
    const rejection = await pushCommit(origin, commit, branch);
    if (!rejection) return { draft, commit, tip: commit };

    const { kind, error } = rejection;
    // A push that carries many writes comes back as often as their writers would together.
    const tryMs = (Date.now() - started) / (draft.steps?.length ?? 1);
    if (kind === 'unanswered' || kind === 'faulty') inDoubt.push({ draft, commit });
    const lookAgain = async (): Promise<Swapped<D> | undefined> => {
      tip = await refetch(origin, branch, inDoubt.length > 0, kind === 'refused' ? error : undefined);
      // A proxy that sends a push twice reports the second answer, so even a rejected commit may be there.
      for (const sent of new Map([...inDoubt, { draft, commit }].map((one) => [one.commit, one])).values()) {
        if (tip && tip !== parent && (await isAncestor(origin.repository, sent.commit, tip))) return { ...sent, tip };
      }
      return undefined;
    };

    // Hosts word a lost race in many ways, so only the tip decides. Plain words save a crowd one fetch for each try.
    const waitsFirst = kind === 'contended' && faults === 0;
    if (waitsFirst) await waitForTurn(tryMs);
    let landed = await lookAgain();
    if (landed) return landed;
    if (tip === parent) {
      const ms = FAULT_PAUSES_MS[faults++];
      if (kind === 'refused' || ms === undefined || Date.now() >= deadline) throw error;
      await pause(ms);
      landed = await lookAgain();
    } else if (Date.now() >= deadline) {
      const tries = `Lost the race for ${place} ${losses + 1} times in ${inWords(deadlineMs)}`;
      throw new GitError('busy', `${tries}, and wrote nothing. Try again.\n${error.message}`);
    } else {
      if (!waitsFirst) landed = await waitForTurn(tryMs).then(lookAgain);
      [losses, faults] = [losses + 1, 0];
    }
    if (landed) return landed;
  }
}

/** A random pause, measured in tries, so that a crowd spreads out alike on a fast network and on a slow one. */
function backoff(losses: number, tryMs: number, leftMs: number): number {
  const longest = tryMs * (PAUSE_IN_TRIES[losses - 1] ?? LAST_PAUSE_IN_TRIES);
  // Half of the time that is left, at most, so that no writer sleeps through its deadline.
  return Math.random() * Math.max(0, Math.min(longest, LONGEST_PAUSE_MS, leftMs / 2));
}

/** A refusal that the remote has already given says more than the failure of the fetch after it. */
async function refetch(
  origin: Origin,
  branch: string,
  mayHaveLanded: boolean,
  refusal: GitError | undefined,
): Promise<string | undefined> {
  try {
    return (await fetchBranch(origin, branch)).tip;
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (!mayHaveLanded) throw refusal ?? error;
    const advice =
      'The connection broke during the push, so the change may have landed: fetch and look before you retry.';
    throw new GitError(error.code, `${error.message}\n${advice}`);
  }
}

function inWords(ms: number): string {
  return ms < 120_000 ? `${Math.max(0, Math.round(ms / 1000))} seconds` : `${Math.round(ms / 60_000)} minutes`;
}
