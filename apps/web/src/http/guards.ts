import { isLoopback } from '@yurtle-kanban/remote';
import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { secureHeaders } from 'hono/secure-headers';
import type { Exposure } from '../access/exposure.ts';
import { ATTACHMENTS } from '../contract.ts';
import { isPagePath } from './assets.ts';
import { HttpError } from './errors.ts';

const ATTACHES = /^\/api\/(?:run\/attach|items\/[^/]+\/attachments)$/;

const [SELF, NONE] = [["'self'"], ["'none'"]];

export const securityHeaders: MiddlewareHandler = (c, next) =>
  (c.req.path.startsWith(ATTACHMENTS) ? attachmentHeaders : pageHeaders)(c, next);

/** Even opened by itself, an attachment has no origin, runs nothing and loads nothing. */
const attachmentHeaders = secureHeaders({
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
  contentSecurityPolicy: {
    defaultSrc: NONE,
    styleSrc: ["'unsafe-inline'"],
    imgSrc: ['data:'],
    frameAncestors: NONE,
    sandbox: [],
  },
});

const pageHeaders = secureHeaders({
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
  // With `no-referrer` a browser may send `Origin: null` on the page's own writes.
  referrerPolicy: 'same-origin',
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    fontSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    baseUri: NONE,
    formAction: NONE,
    frameAncestors: NONE,
  },
});

/** Keeps other sites from using a visitor's browser to reach the board. They may link to its pages, and no more. */
export function refuseOtherSites({ needsKeys, tls, publicUrl }: Exposure): MiddlewareHandler {
  return ({ req }, next) => {
    const host = req.header('host')?.toLowerCase() ?? '';
    // A site can point its own name at 127.0.0.1, and is then the same origin as far as the browser knows. That gets it
    // no key. Any port will do, so that a forwarded one works.
    if (!needsKeys && !isLoopback(host.replace(/:\d{1,5}$/, ''))) {
      throw new HttpError(403, 'refused', `The board is not served as ${host}`, 'Use 127.0.0.1 or localhost.');
    }
    const [origin, site = 'none'] = [req.header('origin'), req.header('sec-fetch-site')];
    const ownOrigins = [undefined, publicUrl?.origin, `${tls ? 'https' : 'http'}://${host}`];
    const isOwn = ownOrigins.includes(origin) && (site === 'none' || site === 'same-origin');
    const followsLink = req.method === 'GET' && req.header('sec-fetch-dest') === 'document' && isPagePath(req.path);
    if (!isOwn && !followsLink) throw new HttpError(403, 'refused', 'Requests from other sites are refused');
    return next();
  };
}

/** An attachment of 10 MiB is a third larger in base64. */
export const limitBody: MiddlewareHandler = (c, next) => limitTo(ATTACHES.test(c.req.path) ? 14 : 1)(c, next);

function limitTo(mebibytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: mebibytes * 2 ** 20,
    onError(c) {
      // The rest of the body is left unread, so the connection cannot carry another request.
      c.header('Connection', 'close');
      throw new HttpError(413, 'limit_exceeded', `The request is larger than the limit of ${mebibytes} MiB`);
    },
  });
}
