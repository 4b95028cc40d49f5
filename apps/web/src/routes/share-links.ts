import { RateLimit } from '@yurtle-kanban/access/rate';
import { LINK_PATH } from '@yurtle-kanban/sharing/address';
import { contentOf } from '@yurtle-kanban/sharing/content';
import { type LinkJson, readsLeft } from '@yurtle-kanban/sharing/link';
import { type Context, Hono } from 'hono';
import type { Backend } from '../backend.ts';
import type { SharedJson } from '../contract.ts';
import { HttpError, tooMany } from '../http/errors.ts';
import { readInput } from '../http/input.ts';
import { GONE, sharedHtml, sharePage } from '../views/shared.ts';

/** Or else whoever has a link could fill the audit log. */
const OPENINGS_A_MINUTE = 600;

/** GET shows a button and nothing of the board, so a preview uses up no read. POST reads. */
export function shareRoutes({ service, sharing: { links, record, now }, warn }: Backend): Hono {
  const openings = new RateLimit(OPENINGS_A_MINUTE);
  const audit = (c: Context, kind: 'share' | 'refusal', link: LinkJson, remark = ''): void => {
    const item = link.kind === 'item' ? link.name : undefined;
    record(c, {
      kind,
      action: 'share.read',
      key: null,
      item,
      detail: `${link.id}: ${link.kind} ${link.name}${remark}`,
    });
  };

  async function read(c: Context, token: string): Promise<Response> {
    const { passphrase } = (c.req.header('content-type') ? await readInput(c.req) : {}) as { passphrase?: unknown };
    const id = links.peek(token)?.id;
    const wait = id ? openings.take(id) : 0;
    if (wait > 0) throw tooMany(c, wait, 'This link is being opened too often');
    const reading = await links
      .read(token, typeof passphrase === 'string' ? passphrase : undefined, async (subject) => {
        const content = await contentOf(subject, () => service.load(), now());
        return content && (content.kind === 'secret' ? content : { html: await sharedHtml(content) });
      })
      .catch((error) => {
        // What is wrong with the board is not for a stranger to read.
        warn(`A share link could not be read: ${error.message}`);
        throw new HttpError(503, 'busy', 'This cannot be shown right now, and no read was used');
      });
    if (reading.outcome === 'too many tries') throw tooMany(c, reading.seconds, 'Too many wrong passphrases');
    if (reading.outcome === 'wrong passphrase') {
      audit(c, 'refusal', reading.link, ', with a wrong passphrase');
      throw new HttpError(403, 'refused', 'That is not the passphrase');
    }
    if (reading.outcome !== 'read') throw new HttpError(404, 'not_found', GONE);
    audit(c, 'share', reading.link);
    return c.json({ ...reading.content, reads_left: readsLeft(reading.link) } satisfies SharedJson);
  }

  // Every path below this one ends here, so that no token reaches the log of refused requests.
  return new Hono().all(`${LINK_PATH}*`, (c) => {
    c.header('Cache-Control', 'no-store');
    c.header('X-Robots-Tag', 'noindex');
    const token = c.req.path.slice(LINK_PATH.length).replace(/\/$/, '');
    if (c.req.method === 'POST') return read(c, token);
    const link = links.peek(token);
    return c.html(sharePage(link), link ? 200 : 404);
  });
}
