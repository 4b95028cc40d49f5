import { SESSION_SECONDS } from '@yurtle-kanban/access/keys';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import type { Exposure } from './exposure.ts';

export function sessionOf(c: Context, exposure: Exposure): string | undefined {
  return getCookie(c, nameOf(c, exposure));
}

/** Without a session, it clears the cookie. */
export function setSession(c: Context, exposure: Exposure, session = ''): void {
  const [secure, maxAge] = [isSecure(exposure), session ? SESSION_SECONDS : 0];
  setCookie(c, nameOf(c, exposure), session, { path: '/', httpOnly: true, sameSite: 'Strict', secure, maxAge });
}

/** A host's ports share their cookies. `__Host-` keeps a neighbouring subdomain from setting this one. */
function nameOf(c: Context, exposure: Exposure): string {
  const { port } = exposure.publicUrl ?? new URL(c.req.url);
  return `${isSecure(exposure) ? '__Host-' : ''}yurtle${port}`;
}

function isSecure({ tls, publicUrl }: Exposure): boolean {
  return publicUrl ? publicUrl.protocol === 'https:' : tls !== undefined;
}
