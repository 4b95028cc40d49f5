import { createHash, randomBytes } from 'node:crypto';
import { formatTime, KanbanError, sameName, unknownChoice } from '@yurtle-kanban/board';
import { accessFolder, type Home } from './folder.ts';
import type { Caller } from './key.ts';
import { KeyFile, type StoredKey } from './key-file.ts';

export type KeyStatus = 'active' | 'expired' | 'revoked';

export interface KeyJson extends Caller {
  status: KeyStatus;
  created: string;
  expires: string | null;
  last_used: string | null;
}

export const SESSION_SECONDS = 30 * 24 * 3600;
const MOST_SESSIONS = 20;
const MOST_KEYS = 10_000;
/** A busy key would otherwise cost a write to disk with each request. */
const USE_NOTED_EVERY_MS = 60_000;
const KEY_NAME = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} ._@/+'-]{0,62}[\p{L}\p{M}\p{N}])?$/u;

/** The keys of one clone's server. A token is 256 random bits, so a plain hash of it cannot be reversed. */
export class Keys {
  readonly #file: KeyFile;
  readonly #now: () => number;
  readonly #noted = new Map<string, number>();

  constructor(home: Home, clock: () => Date = () => new Date()) {
    this.#file = new KeyFile(accessFolder(home));
    this.#now = () => clock().getTime();
  }

  /** An expired or revoked key gives up its name. */
  async create(caller: Caller, lastsMs?: number): Promise<KeyJson & { token: string }> {
    if (!KEY_NAME.test(caller.name)) {
      throw new KanbanError('invalid_input', 'That cannot be the name of a key', {
        hint: "Use up to 64 letters and digits, with spaces or . _ @ / + ' - between them.",
      });
    }
    const [token, created] = [`yk_${randomBytes(32).toString('hex')}`, this.#now()];
    const expires = lastsMs === undefined ? null : created + lastsMs;
    const key = { ...caller, hash: hashOf(token), created, expires, revoked: null, lastUsed: null, sessions: [] };
    await this.#file.change((keys) => {
      const namesake = keys.find(({ name }) => sameName(name, key.name));
      if (namesake && this.statusOf(namesake) === 'active') {
        throw new KanbanError('refused', `There is a key named ${namesake.name} already`, {
          hint: 'Choose another name, or revoke that key first.',
        });
      }
      if (namesake) keys.splice(keys.indexOf(namesake), 1);
      if (keys.push(key) > MOST_KEYS) throw new KanbanError('limit_exceeded', `The limit is ${MOST_KEYS} keys`);
    });
    return { ...this.#json(key), token };
  }

  list(): KeyJson[] {
    return this.#file.read().map((key) => this.#json(key));
  }

  revoke(name: string): Promise<KeyJson> {
    return this.#file.change((keys) => {
      const key = keys.find((each) => sameName(each.name, name));
      const names = keys.map((each) => each.name);
      if (!key) throw unknownChoice('key', name, names, 'not_found');
      key.revoked ??= this.#now();
      key.sessions = [];
      return this.#json(key);
    });
  }

  /** Whatever its status. */
  withToken(token: string): StoredKey | undefined {
    const hash = hashOf(token);
    return this.#file.read().find((key) => key.hash === hash);
  }

  /** Tells the active key of this name from any earlier or later one. */
  fingerprintOf(name: string): string | undefined {
    const key = this.#file.read().find((each) => each.name === name);
    return key && this.statusOf(key) === 'active' ? key.hash.slice(0, 16) : undefined;
  }

  withSession(session: string): StoredKey | undefined {
    const hash = hashOf(session);
    return this.#file
      .read()
      .find(({ sessions }) => sessions.some((each) => each.hash === hash && each.expires > this.#now()));
  }

  statusOf({ revoked, expires }: StoredKey): KeyStatus {
    if (revoked !== null) return 'revoked';
    return expires !== null && expires <= this.#now() ? 'expired' : 'active';
  }

  /** Gives the secret for a browser's cookie, which is then the only copy. */
  async openSession(key: StoredKey): Promise<string> {
    const session = randomBytes(32).toString('hex');
    const expires = this.#now() + SESSION_SECONDS * 1000;
    await this.#edit(key, (stored) => {
      stored.sessions = [...stored.sessions, { hash: hashOf(session), expires }].slice(-MOST_SESSIONS);
    });
    return session;
  }

  closeSession(key: StoredKey, session: string): Promise<void> {
    return this.#edit(key, (stored) => {
      stored.sessions = stored.sessions.filter(({ hash }) => hash !== hashOf(session));
    });
  }

  async noteUse(key: StoredKey): Promise<void> {
    const now = this.#now();
    if (now - (this.#noted.get(key.hash) ?? 0) < USE_NOTED_EVERY_MS) return;
    this.#noted.set(key.hash, now);
    await this.#edit(key, (stored) => {
      stored.lastUsed = now;
    });
  }

  #edit({ hash }: StoredKey, edit: (stored: StoredKey) => void): Promise<void> {
    return this.#file.change((keys) => {
      const stored = keys.find((each) => each.hash === hash);
      if (stored) edit(stored);
    });
  }

  #json(key: StoredKey): KeyJson {
    const time = (at: number | null): string | null => (at === null ? null : formatTime(new Date(at)));
    return {
      ...callerOf(key),
      status: this.statusOf(key),
      created: formatTime(new Date(key.created)),
      expires: time(key.expires),
      last_used: time(key.lastUsed),
    };
  }
}

export function callerOf({ name, scope, board, prefix }: Caller): Caller {
  return { name, scope, board, prefix };
}

function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
