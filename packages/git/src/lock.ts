import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ownTickets } from './environment.ts';
import { GitError } from './errors.ts';
import { unlessMissing } from './files.ts';
import { ownerName, ownerState } from './lock-owner.ts';

const PATIENCE_MS = 10 * 60_000;
const HEARTBEAT_MS = 5_000;
/** An owner that we cannot ask about counts as gone when its heartbeat has been silent for this long. */
const SILENCE_MS = 60_000;

/** The last caller in this process that waits for each lock, so that callers take turns in order. */
const queues = new Map<string, Promise<unknown>>();

/**
 * Runs `work` while no other caller, in any process, runs under the same lock. Not re-entrant.
 *
 * The lock is a folder. A contender puts in a ticket that bears its own name, and holds the lock if it then sees no
 * other live ticket. Clearing a dead owner's ticket can never remove a live one, as replacing a shared lock file can.
 */
export function withLock<T>(lockPath: string, work: () => Promise<T>): Promise<T> {
  const run = (): Promise<T> => holding(lockPath, work);
  const turn = (queues.get(lockPath) ?? Promise.resolve()).then(run, run);
  queues.set(lockPath, turn);
  return turn.finally(() => queues.get(lockPath) === turn && queues.delete(lockPath));
}

async function holding<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const ticket = await acquire(folder);
  ownTickets.add(basename(ticket));
  const beat = (): void => unlessMissing(() => utimesSync(ticket, new Date(), new Date()));
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    ownTickets.delete(basename(ticket));
    rmSync(ticket, { force: true });
  }
}

async function acquire(folder: string): Promise<string> {
  const name = `${ownerName()}_${Math.random().toString(36).slice(2)}`;
  const ticket = join(folder, name);
  const deadline = Date.now() + PATIENCE_MS;
  mkdirSync(folder, { recursive: true });
  for (let pause = 4; ; pause = Math.min(pause * 1.5, 100)) {
    if (!hasRival(folder, name)) {
      writeFileSync(ticket, '');
      if (!hasRival(folder, name)) return ticket;
      rmSync(ticket);
    }
    if (Date.now() > deadline) {
      throw new GitError('locked', `Another process has held the lock ${folder} for ten minutes. Stop it and retry.`);
    }
    await sleep(pause * Math.random());
  }
}

/** Also clears the tickets of owners that are gone. */
function hasRival(folder: string, ownName: string): boolean {
  return readdirSync(folder).some((name) => {
    if (name === ownName || process.env.YURTLE_LOCK_TICKETS?.includes(name)) return false;
    const ticket = join(folder, name);
    const state = ownerState(name);
    const lastBeat = statSync(ticket, { throwIfNoEntry: false })?.mtimeMs;
    if (lastBeat === undefined) return false;
    if (state === 'running' || (state === 'unknown' && Date.now() - lastBeat < SILENCE_MS)) return true;
    rmSync(ticket, { force: true });
    return false;
  });
}
