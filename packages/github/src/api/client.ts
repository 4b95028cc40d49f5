import { setTimeout as sleep } from 'node:timers/promises';
import { type CacheService, KanbanError } from '@yurtle-kanban/plugins';

const PAGE_SIZE = 100;
const MOST_PAGES = 1000;
/** A page of the longest bodies that GitHub allows has less than half of this. */
const MOST_REPLY_BYTES = 64 * 2 ** 20;
const TRIES = 4;
const TIMEOUT_MS = 30_000;
const LONGEST_WAIT_MS = 120_000;
/** What GitHub asks for between two writes. */
const WRITE_GAP_MS = 1000;

export interface Connection {
  address: URL;
  token: string | undefined;
  fetch(url: string, init: RequestInit): Promise<Response>;
  /** Pages by their address. Asking for one that has not changed costs no quota. */
  pages: CacheService;
  warn(message: string): void;
}

interface Page {
  etag: string | null;
  rows: unknown[];
  next: string | undefined;
}

interface Reply {
  status: number;
  headers: Headers;
  data: unknown;
}

/** GitHub understood the request and did not carry it out. Other requests may still succeed. */
export class Refusal extends KanbanError {
  readonly status: number;
  readonly location: string | null;

  constructor({ status, headers, data }: Reply) {
    super('refused', `GitHub answered ${status}${reasonIn(data)}`);
    this.status = status;
    this.location = headers.get('location');
  }
}

/** Gives undefined for a refusal with one of these statuses. */
export function unless<Result>(statuses: readonly number[], request: Promise<Result>): Promise<Result | undefined> {
  return request.catch((error) => {
    if (error instanceof Refusal && statuses.includes(error.status)) return undefined;
    throw error;
  });
}

/** GitHub's REST API. It follows no redirect, and never repeats a write that may have been carried out. */
export class Client {
  readonly #connection: Connection;
  #lastWrite = 0;
  /** Runs right before each write, and stops it by throwing. */
  beforeWrite: () => Promise<void> = async () => {};

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async request(method: string, path: string, body?: object): Promise<unknown> {
    return (await this.#send(method, this.#urlOf(path), body)).data;
  }

  async list(path: string, query = ''): Promise<unknown[]> {
    const rows: unknown[] = [];
    let url: string | undefined = this.#urlOf(`${path}?per_page=${PAGE_SIZE}${query && `&${query}`}`);
    for (let count = 0; url; count++) {
      if (count === MOST_PAGES)
        throw new KanbanError('limit_exceeded', `${path} has more than the limit of ${MOST_PAGES * PAGE_SIZE} entries`);
      const page: Page = await this.#page(url);
      rows.push(...page.rows);
      url = page.next;
    }
    return rows;
  }

  async #page(url: string): Promise<Page> {
    const { pages, address } = this.#connection;
    const known = await pages.get<Page>(url);
    // A full last page looks the same after another has begun.
    const etag = known && (known.next || known.rows.length < PAGE_SIZE) ? known.etag : null;
    const { status, headers, data } = await this.#send('GET', url, undefined, etag);
    if (status === 304 && known) return known;
    if (!Array.isArray(data)) throw notGitHub(address);
    const link = /<([^>]+)>;\s*rel="next"/.exec(headers.get('link') ?? '')?.[1];
    const next = link ? new URL(link, url) : undefined;
    // The token stays with the user's address, whatever host a link names.
    const page = { etag: headers.get('etag'), rows: data, next: next && address.origin + next.pathname + next.search };
    // The cache refuses a page of very long bodies, which is then read again.
    if (page.etag) await pages.set(url, page).catch(() => {});
    return page;
  }

  async #send(method: string, url: string, body?: object, etag?: string | null): Promise<Reply> {
    const { address, warn } = this.#connection;
    for (let tries = 1; ; tries++) {
      if (method !== 'GET') await this.#awaitTurn();
      const reply = await this.#once(method, url, body, etag);
      if (typeof reply === 'string') {
        if (method !== 'GET' || tries === TRIES - 1)
          throw new KanbanError('unreachable', `No answer from ${address.host}: ${reply}`);
        await sleep(250 * tries);
        continue;
      }
      if (reply.status < 300 || reply.status === 304) return reply;
      if (reply.status === 401)
        throw new KanbanError('declined', `${address.host} does not accept the token`, { hint: TOKEN_HINT });
      const wait = waitFor(reply, tries);
      if (wait === undefined) throw new Refusal(reply);
      if (wait > LONGEST_WAIT_MS || tries === TRIES)
        throw new KanbanError('busy', `GitHub's rate limit is reached. Try again in ${spoken(wait)}`);
      warn(`GitHub's rate limit is reached. Waiting ${spoken(wait)}`);
      await sleep(wait);
    }
  }

  /** Text says why there is no usable answer. */
  async #once(method: string, url: string, body?: object, etag?: string | null): Promise<Reply | string> {
    const { token, fetch } = this.#connection;
    try {
      const response = await fetch(url, {
        method,
        headers: {
          accept: 'application/vnd.github+json',
          'user-agent': 'yurtle-kanban',
          'x-github-api-version': '2022-11-28',
          ...(token && { authorization: `Bearer ${token}` }),
          ...(etag && { 'if-none-match': etag }),
          ...(body && { 'content-type': 'application/json' }),
        },
        ...(body && { body: JSON.stringify(body) }),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const { status, headers } = response;
      const text = await textOf(response);
      if (status >= 500) return `status ${status}`;
      return { status, headers, data: text && headers.get('content-type')?.includes('json') ? JSON.parse(text) : null };
    } catch (error) {
      if (error instanceof KanbanError) throw error;
      const { cause, message } = error as Error;
      return (cause instanceof Error && cause.message) || message;
    }
  }

  async #awaitTurn(): Promise<void> {
    const isLocal = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(this.#connection.address.hostname);
    if (!isLocal) await sleep(Math.max(0, this.#lastWrite + WRITE_GAP_MS - Date.now()));
    await this.beforeWrite();
    this.#lastWrite = Date.now();
  }

  #urlOf(path: string): string {
    return this.#connection.address.href.replace(/\/+$/, '') + path;
  }
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MOST_REPLY_BYTES)
      throw new KanbanError('limit_exceeded', "GitHub's answer is larger than the limit of 64 MiB");
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

export const TOKEN_HINT = 'Set GH_TOKEN or GITHUB_TOKEN to a token with access to its issues, or run: gh auth login';

export function notGitHub({ host }: URL): KanbanError {
  return new KanbanError('unreachable', `${host} does not answer as GitHub's API does`, {
    hint: 'Check GITHUB_API_URL.',
  });
}

/** Milliseconds, or undefined if the refusal is no rate limit. */
function waitFor({ status, headers, data }: Reply, tries: number): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const seconds = Number(headers.get('retry-after') ?? Number.NaN);
  if (seconds >= 0) return seconds * 1000;
  const reset = Number(headers.get('x-ratelimit-reset') ?? Number.NaN) * 1000;
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  if (headers.get('x-ratelimit-remaining') === '0' && reset > 0) return Math.max(1000, reset - now);
  return status === 429 || /rate limit/i.test(reasonIn(data)) ? 60_000 * tries : undefined;
}

function spoken(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds > 120 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} s`;
}

function reasonIn(data: unknown): string {
  const { message, errors } = (data ?? {}) as { message?: unknown; errors?: unknown };
  const details = Array.isArray(errors) ? errors.map((each) => each?.message ?? each?.field ?? each) : [];
  const reason = [message, ...details].filter((each) => typeof each === 'string').join(': ');
  return reason && ` (${reason.slice(0, 300)})`;
}
