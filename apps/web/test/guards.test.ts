import { once } from 'node:events';
import { request } from 'node:http';
import { git, itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard } from './serve.ts';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const NEW_ITEM = JSON.stringify({ type: 'task', title: 'Planted' });

/** Unlike fetch, this sends whatever headers a browser would. */
async function statusOf(address, headers, body?) {
  const [response] = await once(request(address, { method: body ? 'POST' : 'GET', headers }).end(body), 'response');
  response.resume();
  return response.statusCode;
}

test('the server is on loopback, and answers only to its own names', async () => {
  const { address } = await serveBoard({});
  const { hostname, port } = new URL(address('/'));
  expect(hostname).toBe('127.0.0.1');
  const under = (Host) => statusOf(address('/api/items'), { Host });
  for (const host of [`localhost:${port}`, 'LOCALHOST:9000', `[::1]:${port}`]) expect(await under(host)).toBe(200);
  for (const host of [`board.example:${port}`, 'localhost.example', '127.0.0.1.example'])
    expect(await under(host)).toBe(403);
});

test.each([
  { Origin: 'https://other.example' },
  { Origin: 'http://127.0.0.1:1' },
  { Origin: 'null' },
  { 'Sec-Fetch-Site': 'cross-site' },
  { 'Sec-Fetch-Site': 'same-site' },
  { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': 'document' },
])('a request with %j can neither read nor write', async (headers) => {
  const { address, folder } = await serveBoard({});
  for (const path of ['/api/items', '/api/events', '/sparql?query=ASK{}', '/health']) {
    expect(await statusOf(address(path), headers)).toBe(403);
  }
  expect(await statusOf(address('/api/items'), { ...headers, ...JSON_TYPE }, NEW_ITEM)).toBe(403);
  expect(git(folder, 'status', '--porcelain')).toBe('');
});

test('another site may link to a page, but not frame it', async () => {
  const { address } = await serveBoard({});
  const as = (destination) =>
    statusOf(address('/?item=TASK-1'), { 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': destination });
  expect([await as('document'), await as('iframe')]).toEqual([200, 403]);
});

test.each(['/', '/api/items', '/missing'])('%s has a strict content security policy, and no CORS', async (path) => {
  const { headers } = await fetch((await serveBoard({})).address(path));
  expect(headers.get('content-security-policy')).toMatch(
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|https?:/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.has('access-control-allow-origin')).toBe(false);
});

test('a write must be JSON in UTF-8', async () => {
  const { address } = await serveBoard({});
  const post = (headers, body) => statusOf(address('/api/items'), headers, body);
  expect(await post({ 'Content-Type': 'text/plain' }, NEW_ITEM)).toBe(415);
  expect(await post(JSON_TYPE, '{"type":')).toBe(400);
  expect(await post(JSON_TYPE, Buffer.from('{"type":"task","title":"Café"}', 'latin1'))).toBe(400);
});

test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
  'a body may be 1 MiB and not a byte more, with %j',
  async (headers) => {
    const { address, get } = await serveBoard({});
    const post = (path, size) => statusOf(address(path), { ...JSON_TYPE, ...headers }, NEW_ITEM.padEnd(size));
    expect(await post('/api/items', 2 ** 20)).toBe(201);
    expect(await post('/api/items', 2 ** 20 + 1)).toBe(413);
    expect(await post('/sparql', 2 ** 20 + 1)).toBe(413);
    expect((await get('/api/items')).total).toBe(1);
  },
);

test.each([{ readOnly: true }, { at: 'HEAD' }])('with %j every write is refused', async (options) => {
  const { call, get, folder } = await serveBoard(itemFile('TASK-1', {}, '- [ ] One'), options);
  const answers = await Promise.all([
    call('POST', '/api/items', { type: 'task', title: 'New' }),
    call('PATCH', '/api/items/TASK-1', { title: 'New' }),
    call('POST', '/api/items/TASK-1/move', { status: 'ready' }),
    call('POST', '/api/items/TASK-1/rank', { rank: 1 }),
    call('POST', '/api/items/TASK-1/comments', { text: 'Hello' }),
    call('PUT', '/api/items/TASK-1/criteria/1', { checked: true }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect((await get('/api/project')).read_only).toBe(true);
  expect([git(folder, 'status', '--porcelain'), git(folder, 'rev-list', '--count', 'HEAD')]).toEqual(['', '1']);
});
