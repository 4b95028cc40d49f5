import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ownerName, ownerState, patiently, remove, unlessMissing } from '@yurtle-kanban/system';
import { ownTickets } from './environment.ts';
import { GitError } from './errors.ts';
import { makeFolder } from './make-folder.ts';

const PATIENCE_MS = 10 * 60_000;
const HEARTBEAT_MS = 5_000;
/** An owner that we cannot ask about counts as gone when its heartbeat has been silent for this long. */
const SILENCE_MS = 60_000;
/** A caller that has waited for this long is told so. */
const NOTICE_MS = 3_000;

/** Frees the lock for so many milliseconds, then waits to hold it again. */
export type Pause = (ms: number) => Promise<void>;

/** The last caller in this process that waits for each lock, so that callers take turns in order. */
const queues = new Map<string, Promise<void>>();

/**
 * Runs `work` while no other caller, in any process, runs under the same lock. Not re-entrant.
 *
 * The lock is a folder. A contender puts in a ticket that bears its own name, and holds the lock if it then sees no
 * other live ticket. Clearing a dead owner's ticket can never remove a live one, as replacing a shared lock file can.
 */
export async function withLock<T>(
  folder: string,
  work: (pause: Pause) => Promise<T>,
  onLongWait: () => void = () => {},
): Promise<T> {
  let release = await take(folder, onLongWait);
  try {
    return await work(async (ms) => {
      release();
      await sleep(ms);
      release = await take(folder, onLongWait);
    });
  } finally {
    release();
  }
}

/** Gives the function that frees the lock, which is safe to repeat. */
async function take(folder: string, onLongWait: () => void): Promise<() => void> {
  const endTurn = await takeTurn(folder);
  const ticket = await acquire(folder, onLongWait).catch((error) => {
    endTurn();
    throw error;
  });
  ownTickets.add(basename(ticket));
  const beat = (): void => unlessMissing(() => patiently(() => utimesSync(ticket, new Date(), new Date())));
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    ownTickets.delete(basename(ticket));
    endTurn();
    remove(ticket);
  };
}

/** Waits for the earlier callers in this process. Gives the function that lets the next one go. */
async function takeTurn(folder: string): Promise<() => void> {
  const earlier = queues.get(folder);
  let letNextGo = (): void => {};
  const turn = new Promise<void>((resolve) => {
    letNextGo = resolve;
  });
  queues.set(folder, turn);
  await earlier;
  return () => {
    if (queues.get(folder) === turn) queues.delete(folder);
    letNextGo();
  };
}

async function acquire(folder: string, onLongWait: () => void): Promise<string> {
  const name = `${ownerName()}_${Math.random().toString(36).slice(2)}`;
  const ticket = join(folder, name);
  const started = Date.now();
  let isTold = false;
  makeFolder(folder);
  for (let pause = 4; ; pause = Math.min(pause * 1.5, 100)) {
    if (!hasRival(folder, name)) {
      patiently(() => writeFileSync(ticket, ''));
      if (!hasRival(folder, name)) return ticket;
      remove(ticket);
    }
    const waited = Date.now() - started;
    if (waited > NOTICE_MS && !isTold) {
      isTold = true;
      onLongWait();
    }
    if (waited > PATIENCE_MS) {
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
    const lastBeat = patiently(() => statSync(ticket, { throwIfNoEntry: false }))?.mtimeMs;
    if (lastBeat === undefined) return false;
    // An owner that is only busy, or whose machine slept, is silent too.
    const isSilent = Date.now() - lastBeat >= SILENCE_MS;
    const state = ownerState(name, { isThorough: isSilent });
    if (state === 'running' || (state === 'unknown' && !isSilent)) return true;
    remove(ticket);
    return false;
  });
}
