import { appendFileSync, closeSync, createReadStream, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { formatTime, parseTime, sameName } from '@yurtle-kanban/board';
import { accessFolder, type Home, makePrivateFolder, OWNER_ONLY } from './folder.ts';

export interface AuditEvent {
  kind: 'write' | 'refusal' | 'sign-in' | 'key' | 'share';
  /** An entry of the catalogue such as `move`, or `sign-in`, `sign-out`, `share.read`, or a request's method and path. */
  action: string;
  /** The key that asked, or that was made or revoked. */
  key: string | null;
  /** Who made or revoked the key. */
  by?: string | undefined;
  item?: string | undefined;
  commit?: string | undefined;
  /** What was done, or why not. It must hold no token and no secret. */
  detail?: string | undefined;
  address?: string | undefined;
}

export interface AuditEntry extends AuditEvent {
  at: string;
}

export interface AuditFilter {
  key?: string | undefined;
  /** An action, its first word, or a kind. */
  action?: string | undefined;
  /** Milliseconds since 1970. */
  since?: number | undefined;
  limit: number;
}

const LONGEST_TEXT = 300;
const TOKEN = /yk_[\da-f]{16,}/g;

/** One JSON line for each event. Nothing here changes or removes a line. */
export class AuditLog {
  readonly #folder: string;
  readonly #path: string;
  readonly #clock: () => Date;

  constructor(home: Home, clock: () => Date = () => new Date()) {
    this.#folder = accessFolder(home);
    this.#path = join(this.#folder, 'audit.jsonl');
    this.#clock = clock;
  }

  add(event: AuditEvent): void {
    const line = JSON.stringify({ at: formatTime(this.#clock()), ...event }, (_, value) =>
      typeof value === 'string' ? value.replace(TOKEN, 'yk_…').slice(0, LONGEST_TEXT) : value,
    );
    makePrivateFolder(this.#folder);
    const file = openSync(this.#path, 'a+', OWNER_ONLY);
    try {
      appendFileSync(file, `${endsMidLine(file) ? '\n' : ''}${line}\n`);
    } finally {
      closeSync(file);
    }
  }

  /** The newest that match, oldest first. `damaged` counts lines that cannot be read, such as one that a crash cut. */
  async read(filter: AuditFilter): Promise<{ entries: AuditEntry[]; total: number; damaged: number }> {
    const found = { entries: [] as AuditEntry[], total: 0, damaged: 0 };
    if (!existsSync(this.#path)) return found;
    for await (const line of createInterface({ input: createReadStream(this.#path) })) {
      if (line === '') continue;
      const entry = parsed(line);
      if (!entry) found.damaged++;
      if (!entry || !matches(entry, filter)) continue;
      found.total++;
      if (found.entries.push(entry) > 2 * filter.limit) found.entries.splice(0, filter.limit);
    }
    return { ...found, entries: found.entries.slice(-filter.limit) };
  }
}

/** After a crash or a full disk. The next entry would be lost with that line. */
function endsMidLine(file: number): boolean {
  const [{ size }, last] = [fstatSync(file), Buffer.alloc(1)];
  return size > 0 && readSync(file, last, 0, 1, size - 1) === 1 && last.toString() !== '\n';
}

function parsed(line: string): AuditEntry | undefined {
  try {
    const entry = JSON.parse(line);
    return typeof entry.action === 'string' ? entry : undefined;
  } catch {
    return undefined;
  }
}

function matches(entry: AuditEntry, { key, action, since }: AuditFilter): boolean {
  const words = [entry.action, entry.action.split('.')[0], entry.kind];
  return (
    (key === undefined || [entry.key, entry.by].some((name) => name && sameName(name, key))) &&
    (action === undefined || words.includes(action.trim().replace(/(?<=^[a-z]+) /, '.'))) &&
    // The log has whole seconds.
    (since === undefined || (parseTime(entry.at) ?? 0) > since - 1000)
  );
}
