import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { Backend } from '../backend.ts';

/** Server-sent events: `ready` once changes are being watched, then `change` after each. */
export function eventRoutes({ changes }: Backend): Hono {
  return new Hono().get('/events', (c) =>
    streamSSE(c, async (stream) => {
      // Nobody reads the body of a HEAD, so nothing would ever end it.
      if (c.req.method === 'HEAD') return;
      const send = (event: string): void => void stream.writeSSE({ event, data: '{}', retry: 1000 });
      const ended = new Promise<void>((resolve) => stream.onAbort(resolve));
      const unsubscribe = await changes.subscribe({ onChange: () => send('change'), onClose: () => stream.abort() });
      send('ready');
      await ended;
      unsubscribe();
    }),
  );
}
