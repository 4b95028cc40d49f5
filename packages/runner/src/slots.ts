// One file for each slot in use in this clone. It keeps two runners' names apart, and says what a killed one left.

import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { withLock } from '@yurtle-kanban/git';
import { ownerName, ownerState, patiently, remove, replaceFile } from '@yurtle-kanban/system';
import type { Site } from './site.ts';

/** A runner that cannot be asked about counts as gone when it has not touched its file for this long. */
const SILENCE_MS = 60_000;

/** How a run ended. `output` is redacted. */
export type Ending =
  { kind: 'exited'; output: string } | { kind: 'failed' | 'stopped'; reason: string; output: string };

/** Saved before the claim, and kept until the board has the outcome. */
export interface Job {
  id: string;
  title: string;
  branch: string;
  folder: string;
  attempt: number;
  startedAt: number;
  /** How many entries the item's history had with the claim. */
  moves: number;
  /** The commits that hold none of this run's work. */
  known: string[];
  /** The branch's tip when the agent started. */
  startCommit?: string | undefined;
  child?: { pid: number; name: string };
  ending?: Ending;
}

interface Stored {
  owner: string;
  root: string;
  agent: string;
  job?: Job | undefined;
}

export class Slot {
  readonly agent: string;
  job: Job | undefined;
  readonly #root: string;
  readonly #path: string;

  constructor(site: Site, agent: string, job?: Job) {
    this.agent = agent;
    this.job = job;
    this.#root = site.store.project.root;
    this.#path = join(site.stateFolder, 'slots', `${digest(`${this.#root}\n${agent.toLowerCase()}`, 16)}.json`);
  }

  save(job: Job | undefined): void {
    this.job = job;
    const stored: Stored = { owner: ownerName(), root: this.#root, agent: this.agent, job };
    replaceFile(this.#path, JSON.stringify(stored));
  }

  touch(): void {
    if (statSync(this.#path, { throwIfNoEntry: false })) utimesSync(this.#path, new Date(), new Date());
  }

  /** A job that is left stays on record, for the next runner. */
  leave(): void {
    if (!this.job) remove(this.#path);
    else replaceFile(this.#path, JSON.stringify({ owner: '', root: this.#root, agent: this.agent, job: this.job }));
  }
}

/** The agent's name if one was given. Otherwise one that no other clone has, since holders are told apart by name. */
export async function namePrefix({ store, repository }: Site, agent: string | undefined): Promise<string> {
  const { name, isAgent } = await store.actor(agent);
  const user = name.toLowerCase().replace(/\s+/g, '-');
  return isAgent ? name : `${user}-${digest(`${hostname()}\n${repository.commonDir}`, 4)}`;
}

/** Takes the first free numbers. `abandoned` are the slots of gone runners that still hold a job, now this one's too. */
export function takeSlots(site: Site, prefix: string): Promise<{ slots: Slot[]; abandoned: Slot[] }> {
  const folder = join(site.stateFolder, 'slots');
  mkdirSync(folder, { recursive: true });
  return withLock(join(site.stateFolder, 'lock'), async () => {
    const taken = new Set<string>();
    const abandoned: Slot[] = [];
    for (const path of readdirSync(folder).flatMap((name) => (name.endsWith('.json') ? join(folder, name) : []))) {
      const stored = readSlot(site, path);
      if (stored?.root !== site.store.project.root) continue;
      if (isAlive(stored, path)) taken.add(stored.agent.toLowerCase());
      else if (stored.job) abandoned.push(new Slot(site, stored.agent, stored.job));
      else remove(path);
    }
    const slots: Slot[] = [];
    for (let number = 1; slots.length < site.settings.agents; number++) {
      const agent = `${prefix}-${number}`;
      const earlier = abandoned.find((slot) => slot.agent.toLowerCase() === agent.toLowerCase());
      if (!taken.has(agent.toLowerCase())) slots.push(earlier ?? new Slot(site, agent));
    }
    for (const slot of new Set([...slots, ...abandoned])) slot.save(slot.job);
    return { slots, abandoned };
  });
}

function isAlive({ owner }: Stored, path: string): boolean {
  const state = owner === '' ? 'gone' : ownerState(owner, { isThorough: true });
  const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return state === 'running' || (state === 'unknown' && Date.now() - touched < SILENCE_MS);
}

function readSlot({ store }: Site, path: string): Stored | undefined {
  try {
    return JSON.parse(patiently(() => readFileSync(path, 'utf8')));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    if (!(error instanceof SyntaxError)) throw error;
    store.warn(`${path} was damaged, and is removed. An item that it held is free when its lease ends`);
    remove(path);
    return undefined;
  }
}

function digest(text: string, length: number): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
