import { expect, test } from 'vitest';
import { Client } from '../src/api/client.ts';
import { whyTooLong } from '../src/sync/compare.ts';

/** A client whose requests never leave the process. */
function clientOf(answer: () => Response) {
  const pages = { get: async () => undefined, set: async () => {} };
  const address = new URL('http://127.0.0.1');
  return new Client({ address, token: undefined, fetch: async () => answer(), pages, warn() {} });
}

test('an endless answer is refused at 64 MiB, and is not asked for again', async () => {
  const mebibyte = new Uint8Array(2 ** 20);
  let sent = 0;
  const pull = (stream) => {
    sent++;
    stream.enqueue(mebibyte);
  };
  const client = clientOf(() => new Response(new ReadableStream({ pull }, { highWaterMark: 0 })));
  await expect(client.list('/issues')).rejects.toMatchObject({
    code: 'limit_exceeded',
    message: expect.stringContaining('64 MiB'),
  });
  expect(sent).toBe(65);
});

test('an endless list is refused after 1,000 pages', async () => {
  let asked = 0;
  const client = clientOf(() => Response.json([], { headers: { link: `</issues?page=${++asked}>; rel="next"` } }));
  await expect(client.list('/issues')).rejects.toMatchObject({
    code: 'limit_exceeded',
    message: expect.stringContaining('100000 entries'),
  });
  expect(asked).toBe(1000);
});

test.each([
  ['title', 256],
  ['body', 65_400],
  ['comments:1', 65_000],
  ['labels:a', 50],
])('%s is sent with up to %i characters, however many code units they take', (key, most) => {
  expect(whyTooLong(key, '🐢'.repeat(most))).toBeUndefined();
  expect(whyTooLong(key, 'x'.repeat(most + 1))).toContain(`longer than ${most} characters`);
});
