import { createHash } from 'node:crypto';
import { isLimited } from '@yurtle-kanban/access/key';
import type { KanbanService } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Backend } from '../backend.ts';

const KEY_CHECKED_EVERY_MS = 200;

/** Server-sent events: `ready` once changes are being watched, then `change` after each that the caller can see. */
export function eventRoutes({ changes }: Backend): Hono {
  return new Hono().get('/events', (c) =>
    streamSSE(c, async (stream) => {
      // Nobody reads the body of a HEAD, so nothing would ever end it.
      if (c.req.method === 'HEAD') return;
      const { caller, service } = c.var;
      const isAdmitted = (): boolean => {
        try {
          return c.var.isStillAdmitted();
        } catch {
          return false;
        }
      };
      const send = (event: string): void =>
        isAdmitted() ? void stream.writeSSE({ event, data: '{}', retry: 1000 }) : stream.abort();
      const ended = new Promise<void>((resolve) => stream.onAbort(resolve));
      const hasNews = caller && isLimited(caller) ? await newsOf(service) : async () => true;
      const onChange = (): void => void hasNews().then((isNews) => isNews && send('change'));
      const unsubscribe = await changes.subscribe({ onChange, onClose: () => stream.abort() });
      const watch = caller && setInterval(() => isAdmitted() || stream.abort(), KEY_CHECKED_EVERY_MS);
      send('ready');
      await ended;
      clearInterval(watch);
      unsubscribe();
    }),
  );
}

/** Tells whether the service's part of the board has changed since it was last asked. */
async function newsOf(service: KanbanService): Promise<() => Promise<boolean>> {
  const look = (): Promise<string> =>
    service.load().then(
      ({ config, source }) => {
        const state = JSON.stringify([config, source.files.map(({ path, hash }) => path + hash)]);
        return createHash('sha256').update(state).digest('hex');
      },
      () => 'unreadable',
    );
  let last = await look();
  return async () => {
    const now = await look();
    const isNews = now !== last;
    last = now;
    return isNews;
  };
}
