import { getConnInfo } from '@hono/node-server/conninfo';
import { type AuditEvent, AuditLog } from '@yurtle-kanban/access/audit';
import type { Home } from '@yurtle-kanban/access/folder';
import type { StoredKey } from '@yurtle-kanban/access/key-file';
import { Keys } from '@yurtle-kanban/access/keys';
import { RateLimit } from '@yurtle-kanban/access/rate';
import type { Context } from 'hono';
import { HttpError, tooMany } from '../http/errors.ts';
import type { Exposure } from './exposure.ts';

export interface DoorOptions {
  /** Requests a minute for each key. */
  rate?: number | undefined;
  clock?: (() => Date) | undefined;
  warn(message: string): void;
}

const USUAL_RATE = 6000;
const WRONG_KEYS_A_MINUTE = 10;
/** Or else anyone could fill the disk. */
const LOGGED_A_MINUTE = 120;

/** Decides who comes in, and keeps the audit log. */
export class Door {
  readonly keys: Keys;
  readonly #log: AuditLog;
  readonly #exposure: Exposure;
  readonly #warn: DoorOptions['warn'];
  readonly #requests: RateLimit;
  readonly #wrongKeys = new RateLimit(WRONG_KEYS_A_MINUTE);
  readonly #turnedAway = new RateLimit(LOGGED_A_MINUTE);

  constructor(home: Home, exposure: Exposure, { rate = USUAL_RATE, clock, warn }: DoorOptions) {
    this.keys = new Keys(home, clock);
    this.#log = new AuditLog(home, clock);
    this.#exposure = exposure;
    this.#warn = warn;
    this.#requests = new RateLimit(rate);
  }

  /** A proxy adds its own client last. Whatever stands before that, the client wrote. */
  addressOf(c: Context): string {
    const forwarded = this.#exposure.behindProxy && c.req.header('x-forwarded-for')?.split(',').at(-1)?.trim();
    return (forwarded || getConnInfo(c).remote.address || 'unknown').slice(0, 64);
  }

  /** A write has landed by now, so a full disk must not make it look refused. */
  record(c: Context, event: AuditEvent): void {
    try {
      this.#log.add({ ...event, address: this.addressOf(c) });
    } catch (error) {
      this.#warn(`The audit log lacks ${event.action} by ${event.key}: ${(error as Error).message}`);
    }
  }

  /** Lets in a request with this token, or throws. */
  async admitToken(c: Context, token: string, action: string): Promise<StoredKey> {
    const key = this.keys.withToken(token);
    if (key) return this.admit(c, key, action);
    const wait = this.#wrongKeys.take(this.addressOf(c));
    const error = wait > 0 ? tooMany(c, wait, 'Too many wrong keys') : unauthorised(c, 'That key is not known here');
    throw this.#turnAway(c, null, action, error);
  }

  async admit(c: Context, key: StoredKey | undefined, action: string): Promise<StoredKey> {
    if (!key) throw this.#turnAway(c, null, action, unauthorised(c, 'This server needs a key'));
    const status = this.keys.statusOf(key);
    if (status !== 'active') throw this.#turnAway(c, key.name, action, unauthorised(c, `That key is ${status}`));
    if (this.#exposure.behindProxy && this.#exposure.publicUrl?.protocol === 'https:' && cameInTheClear(c)) {
      const error = new HttpError(403, 'refused', 'That key reached the proxy in the clear', 'Use https.');
      throw this.#turnAway(c, key.name, action, error);
    }
    const wait = this.#requests.take(key.hash);
    if (wait > 0) throw this.#turnAway(c, key.name, action, tooMany(c, wait, 'This key has made too many requests'));
    await this.keys.noteUse(key).catch((error) => this.#warn(`A key's last use was not saved: ${error.message}`));
    return key;
  }

  #turnAway(c: Context, key: string | null, action: string, error: HttpError): HttpError {
    if (this.#turnedAway.take(`${this.addressOf(c)} ${key} ${action === 'sign-in'}`) === 0)
      this.record(c, { kind: 'refusal', action, key, detail: error.message });
    return error;
  }
}

function cameInTheClear(c: Context): boolean {
  return c.req.header('x-forwarded-proto')?.split(',')[0]?.trim().toLowerCase() === 'http';
}

function unauthorised(c: Context, message: string): HttpError {
  c.header('WWW-Authenticate', 'Bearer realm="yurtle-kanban"');
  const hint = 'Send a token as "Authorization: Bearer TOKEN". On the server, `yurtle-kanban keys create` makes one.';
  return new HttpError(401, 'refused', message, hint);
}
