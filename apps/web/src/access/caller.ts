import type { Caller } from '@yurtle-kanban/access/key';
import type { StoredKey } from '@yurtle-kanban/access/key-file';
import { callerOf } from '@yurtle-kanban/access/keys';
import type { KanbanService } from '@yurtle-kanban/core';
import { keyedService } from '@yurtle-kanban/core/access';
import type { Context, MiddlewareHandler } from 'hono';
import type { Backend } from '../backend.ts';
import { sessionOf } from './cookie.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** The board as this request may use it. */
    service: KanbanService;
    /** Undefined on a server that asks for no keys. */
    caller: Caller | undefined;
    /** For a request that lasts: whether it would still be let in. */
    isStillAdmitted(): boolean;
  }
}

/** Every route after this needs a key, on a server that asks for them. */
export function identifyCaller({ service, door, exposure, policy }: Backend): MiddlewareHandler {
  return async (c, next) => {
    if (!door) {
      c.set('service', service);
      c.set('isStillAdmitted', () => true);
      return next();
    }
    const [token, session] = [tokenOf(c), sessionOf(c, exposure)];
    const lookUp = (): StoredKey | undefined => {
      if (token !== undefined) return door.keys.withToken(token);
      return session === undefined ? undefined : door.keys.withSession(session);
    };
    const action = `${c.req.method} ${c.req.path}`;
    const caller = callerOf(await (token ? door.admitToken(c, token, action) : door.admit(c, lookUp(), action)));
    c.set('caller', caller);
    c.set('isStillAdmitted', () => {
      const key = lookUp();
      return key !== undefined && door.keys.statusOf(key) === 'active';
    });
    c.set(
      'service',
      keyedService(service, caller, { ...policy, record: (event) => door.record(c, { ...event, key: caller.name }) }),
    );
    await next();
    if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store');
  };
}

function tokenOf(c: Context): string | undefined {
  return /^Bearer +(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
}
