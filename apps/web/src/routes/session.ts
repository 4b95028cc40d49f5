import { callerOf } from '@yurtle-kanban/access/keys';
import { KanbanError } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import { sessionOf, setSession } from '../access/cookie.ts';
import type { Backend } from '../backend.ts';
import { readInput } from '../http/input.ts';

/** A browser trades a key's token for a cookie, and gives that up again. */
export function sessionRoutes({ door, exposure }: Backend): Hono {
  if (!door) return new Hono();
  return new Hono()
    .post('/session', async (c) => {
      const { token } = (await readInput(c.req)) as { token?: unknown };
      if (typeof token !== 'string') throw new KanbanError('invalid_input', "Send the key's token as `token`");
      const key = await door.admitToken(c, token.trim(), 'sign-in');
      setSession(c, exposure, await door.keys.openSession(key));
      door.record(c, { kind: 'sign-in', action: 'sign-in', key: key.name });
      return c.json({ success: true, key: callerOf(key) });
    })
    .delete('/session', async (c) => {
      const session = sessionOf(c, exposure) ?? '';
      const key = door.keys.withSession(session);
      if (key) {
        await door.keys.closeSession(key, session);
        door.record(c, { kind: 'sign-in', action: 'sign-out', key: key.name });
      }
      setSession(c, exposure);
      return c.json({ success: true });
    });
}
