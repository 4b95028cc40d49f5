// `Idempotency-Key`: a request that is sent again gets its first answer, and changes nothing more.
import { createHash } from 'node:crypto';
import { keyUsedBefore } from '@yurtle-kanban/board';
import { type Backing, KanbanError } from '@yurtle-kanban/core';
import type { MiddlewareHandler } from 'hono';

interface Answer {
  status: number;
  type: string;
  body: Uint8Array<ArrayBuffer>;
}

interface Remembered {
  request: string;
  /** Undefined for a failure, which may be tried again. */
  answer: Promise<Answer | undefined>;
  bytes: number;
}

const LONGEST_KEY = 255;
const MOST_ANSWERS = 2000;
const MOST_BYTES = 2 ** 24;

/** The newest answers are kept here. A pushed write is also known by its commit, to every server and after a restart. */
export function idempotency(): MiddlewareHandler {
  const remembered = new Map<string, Remembered>();
  let bytes = 0;
  const forget = (key: string): void => {
    bytes -= remembered.get(key)?.bytes ?? 0;
    remembered.delete(key);
  };
  return async (c, next) => {
    const given = c.req.header('Idempotency-Key');
    if (given === undefined || c.req.method === 'GET' || c.req.method === 'HEAD') return next();
    if (given === '' || given.length > LONGEST_KEY) {
      throw new KanbanError('invalid_input', `The Idempotency-Key should have 1 to ${LONGEST_KEY} characters`);
    }
    const key = JSON.stringify([c.var.caller, given]);
    const body = new Uint8Array(await c.req.raw.clone().arrayBuffer());
    const { pathname, search } = new URL(c.req.url);
    const request = createHash('sha256').update(`${c.req.method} ${pathname}${search}\n`).update(body).digest('base64');
    for (let known = remembered.get(key); known; known = remembered.get(key)) {
      const answer = await known.answer;
      if (!answer) continue;
      if (known.request !== request) throw keyUsedBefore();
      const headers = { 'Content-Type': answer.type, 'Idempotent-Replayed': 'true' };
      return c.body(answer.body, answer.status as 200, headers);
    }

    c.set(
      'service',
      c.var.service.through((inner) => underKey(inner, given)),
    );
    const answering = async (): Promise<Answer | undefined> => {
      await next();
      if (!c.res.ok) return undefined;
      const { status, headers } = c.res;
      const type = headers.get('Content-Type') ?? '';
      return { status, type, body: new Uint8Array(await c.res.clone().arrayBuffer()) };
    };
    const first = answering();
    const entry: Remembered = {
      request,
      bytes: 0,
      answer: first
        .catch(() => undefined)
        .then((answer) => {
          if (!answer) forget(key);
          entry.bytes = remembered.get(key) === entry ? (answer?.body.length ?? 0) : 0;
          bytes += entry.bytes;
          for (const [oldest] of remembered) {
            if (remembered.size <= MOST_ANSWERS && bytes <= MOST_BYTES) break;
            forget(oldest);
          }
          return answer;
        }),
    };
    remembered.set(key, entry);
    await first;
  };
}

/** One request may make several writes, as a tool's call does, and each needs a key of its own. */
function underKey(inner: Backing, key: string): Backing {
  const counts = new Map<string, number>();
  return {
    ...inner,
    run(name, input, options, leniency) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const idempotencyKey = `${name} ${counts.get(name)} ${key}`;
      return inner.run(name, input, { ...options, idempotencyKey }, leniency);
    },
  };
}
