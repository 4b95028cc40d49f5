import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ErrorCode, isObject, KanbanError } from '@yurtle-kanban/board';
import { isLoopback, serverAddress } from './address.ts';

export interface ConnectionOptions {
  /** For a server on another machine, such as one that goes through a proxy. */
  fetch?: ((url: URL, init: RequestInit) => Promise<Response>) | undefined;
}

interface Sending {
  accept: string;
  writes: boolean;
  signal?: AbortSignal | undefined;
}

export interface Reply {
  mediaType: string | undefined;
  text: string;
}

/** A failure that another try may get past. */
interface Setback {
  error: KanbanError;
  /** The server may have done the work. */
  isInDoubt: boolean;
  retryAfterMs?: number;
}

/** No new try starts later than this after the first. */
const PATIENCE_MS = 30_000;
/** The waits between tries, where the server names none. */
const WAITS_MS = [100, 300, 900, 2000];
const NEVER_SENT = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$/;
const KEY_HINT = 'Put a valid token in YURTLE_TOKEN. Whoever runs the server makes one with: yurtle-kanban keys create';
const BAD_TLS = /CERT|SSL|TLS|SIGNATURE/;

/** One client's way to a server. */
export class Connection {
  readonly url: URL;
  readonly #headers: Record<string, string>;
  readonly #fetch: NonNullable<ConnectionOptions['fetch']>;

  constructor(url: string | URL, token: string | undefined, options: ConnectionOptions = {}) {
    const key = token?.trim() || undefined;
    this.url = serverAddress(url, key);
    // A proxy would carry plain HTTP, and the token in it, off this machine.
    this.#fetch = (!isLoopback(this.url.hostname) && options.fetch) || ((...request) => fetch(...request));
    this.#headers = {
      'Content-Type': 'application/json',
      // The server tells clients apart by this, to merge each one's edit with what changed since it read.
      'User-Agent': `yurtle-kanban/${randomUUID()}`,
      ...(key && { Authorization: `Bearer ${key}` }),
    };
  }

  /** Every try of a write has the same `Idempotency-Key`, so that it is done once. */
  async post(route: string, body: unknown, { accept, writes, signal }: Sending): Promise<Reply> {
    const headers = { ...this.#headers, Accept: accept, ...(writes && { 'Idempotency-Key': randomUUID() }) };
    const init = { method: 'POST', headers, body: JSON.stringify(body), redirect: 'manual', signal } as const;
    const deadline = Date.now() + PATIENCE_MS;
    const waits = [...WAITS_MS];
    let isInDoubt = false;
    for (;;) {
      const result = await this.#try(new URL(route, this.url), init);
      if (!('error' in result)) return result;
      isInDoubt ||= result.isInDoubt;
      const wait = result.retryAfterMs ?? waits.shift();
      if (wait === undefined || Date.now() + wait > deadline)
        throw writes && isInDoubt ? inDoubt(result) : result.error;
      // Clients that were turned away together should not come back together.
      await sleep(wait * (1 + Math.random() / 2), undefined, { signal });
    }
  }

  async #try(url: URL, init: RequestInit): Promise<Reply | Setback> {
    let response: Response;
    let text: string;
    try {
      response = await this.#fetch(url, init);
      text = await response.text();
    } catch (error) {
      if (error instanceof KanbanError || init.signal?.aborted) throw error;
      return this.#noAnswer(error as Error);
    }
    const { ok, status, headers } = response;
    if (ok) return { mediaType: headers.get('Content-Type')?.split(';')[0]?.trim(), text };
    if (status >= 300 && status < 400) {
      throw new KanbanError('refused', `${this.url} redirects to ${headers.get('Location')}, which is not followed`, {
        hint: 'If the server has moved, put its new address in YURTLE_SERVER.',
      });
    }
    const refusal = refusalIn(text);
    if (refusal && status === 401) throw new KanbanError(refusal.code, refusal.message, { hint: KEY_HINT });
    const isOverloaded = status === 429 || status === 503;
    const error =
      refusal ??
      new KanbanError(isOverloaded ? 'busy' : 'unreachable', `${this.url} answered with the status ${status}`, {
        hint: 'Check that YURTLE_SERVER names a running yurtle-kanban server.',
      });
    // Without a refusal of the server's own, the status is that of a proxy in front of it.
    const isCutOff = !refusal && status >= 502 && status <= 504;
    if (!isOverloaded && !isCutOff) throw error;
    return { error, isInDoubt: isCutOff, retryAfterMs: retryAfterMs(headers.get('Retry-After')) };
  }

  #noAnswer(failure: Error): Setback {
    const { code = '', message } = (failure.cause ?? failure) as NodeJS.ErrnoException;
    const isUntrusted = BAD_TLS.test(code);
    const error = new KanbanError('unreachable', `No answer from ${this.url}: ${message.trim() || code}`, {
      hint: isUntrusted
        ? "For a certificate of your own, name its authority's file in NODE_EXTRA_CA_CERTS."
        : 'Check YURTLE_SERVER, and that the server is running.',
      cause: failure,
    });
    if (isUntrusted) throw error;
    return { error, isInDoubt: !NEVER_SENT.test(code) };
  }
}

function inDoubt({ error }: Setback): KanbanError {
  const hint = 'The change may have been saved. Look at the board before you make it again.';
  return new KanbanError(error.code, error.message, { hint, details: { in_doubt: true }, cause: error });
}

/** The header holds seconds or a date. */
function retryAfterMs(header: string | null): number | undefined {
  const wait = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - Date.now();
  return wait > 0 ? wait : undefined;
}

function refusalIn(text: string): KanbanError | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isObject(json)) return undefined;
  const { success, error, code, hint, ...details } = json;
  if (success !== false || typeof error !== 'string') return undefined;
  const options = { hint: typeof hint === 'string' ? hint : undefined, details };
  const refusal = new KanbanError(code as ErrorCode, error, options);
  // A newer server may have codes that have no exit code here.
  return typeof refusal.exitCode === 'number' ? refusal : new KanbanError('refused', error, options);
}
