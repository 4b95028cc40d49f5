import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { ATTACHMENTS } from '../contract.ts';

const IMAGE_TYPES = new Map([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
  ['svg', 'image/svg+xml'],
]);

/** Only an image is given its type, so no attachment can be loaded as a page, a script or a style. */
export function attachmentRoutes(): Hono {
  return new Hono().get(`${ATTACHMENTS}:name`, etag(), async (c) => {
    const name = c.req.param('name') as string;
    const { answer } = await c.var.service.run('attachment', { name });
    const ending = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
    const type = IMAGE_TYPES.get(ending);
    return c.body(Buffer.from(answer.content, 'base64'), 200, {
      'Content-Type': type ?? 'application/octet-stream',
      // An SVG still shows in an `img`, where it cannot run.
      'Content-Disposition': type && ending !== 'svg' ? 'inline' : 'attachment',
      'Cache-Control': 'no-cache',
    });
  });
}
