// Only one sync at a time writes to GitHub. Its lease is a file of the board, so the push decides between two clones.
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { KanbanError, type StorageService } from '@yurtle-kanban/plugins';
import { keyOf } from '../text/markers.ts';

const TERM_MS = 4 * 60_000;
const RENEW_AFTER_MS = 60_000;

interface Stored {
  id: string;
  by: string;
  machine: string;
  process: number;
  until: string;
}

const running = new Set<string>();

export class Lease {
  readonly #id = randomUUID();
  readonly #storage: StorageService;
  readonly #actor: string;
  #written = 0;

  constructor(storage: StorageService, actor: string) {
    this.#storage = storage;
    this.#actor = actor;
  }

  get isDue(): boolean {
    return Date.now() - this.#written > RENEW_AFTER_MS;
  }

  /** The lease of another sync that may still be running. */
  async rival(): Promise<Stored | undefined> {
    const lease = await this.#storage.get<Stored>('lease');
    if (!lease || lease.id === this.#id) return undefined;
    // One that ends far in the future comes from a wrong clock, and would stop everyone until then.
    const left = Date.parse(lease.until) - Date.now();
    return left > 0 && left < 3 * TERM_MS && mayBeRunning(lease) ? lease : undefined;
  }

  async take(): Promise<void> {
    running.add(this.#id);
    this.#written = Date.now();
    const until = new Date(this.#written + TERM_MS).toISOString();
    const lease: Stored = { id: this.#id, by: this.#actor, machine: keyOf(hostname()), process: process.pid, until };
    await this.#storage.set('lease', lease);
  }

  async requireHeld(): Promise<void> {
    if ((await this.#storage.get<Stored>('lease'))?.id !== this.#id)
      throw new KanbanError('lost', 'Another sync has taken over, and goes on from here');
  }

  clear(): Promise<void> {
    return this.#storage.set('lease', undefined);
  }

  /** From here on, this process no longer stands behind the lease, even if it could not be cleared. */
  abandon(): void {
    running.delete(this.#id);
  }
}

function mayBeRunning(lease: Stored): boolean {
  if (lease.machine !== keyOf(hostname())) return true;
  if (lease.process === process.pid) return running.has(lease.id);
  try {
    // Signal 0 only asks whether the process exists.
    return lease.process > 0 && process.kill(lease.process, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
