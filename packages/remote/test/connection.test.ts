import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection, serverAddress } from '../src/index.ts';

type Step = (response: ServerResponse) => unknown;

const WRITE = { accept: 'text/plain', writes: true };
const done: Step = (response) => response.end('done');
const cut: Step = (response) => response.destroy();
const refuse =
  (status: number, code: string, headers = {}): Step =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify({ success: false, error: 'No', code, holder: 'sam' }));

/** Answers each request by the next step, and any further ones by the last. */
async function serverThat(...steps: Step[]) {
  const seen: IncomingHttpHeaders[] = [];
  const server = createServer((request, response) => (steps[seen.push(request.headers) - 1] ?? steps.at(-1))(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, seen, post: () => new Connection(url, 'secret').post('api', {}, WRITE) };
}

test('a write keeps its key through a lost answer, a 429 and a 503, and the next has another', async () => {
  const { post, seen } = await serverThat(cut, refuse(429, 'busy', { 'Retry-After': '1' }), refuse(503, 'busy'), done);
  expect((await post()).text).toBe('done');
  await post();
  const [first, ...keys] = seen.map((headers) => headers['idempotency-key']);
  expect(keys.map((key) => key === first)).toEqual([true, true, true, false]);
  expect(seen[0]?.authorization).toBe('Bearer secret');
});

test.each([
  ['a refusal', refuse(409, 'held'), { code: 'held', details: { holder: 'sam' } }],
  ['an unknown code', refuse(409, 'newer'), { code: 'refused', exitCode: 1 }],
  ['a long wait', refuse(429, 'busy', { 'Retry-After': '600' }), { code: 'busy' }],
  ['another program', (response) => response.writeHead(404).end('<html>'), { code: 'unreachable' }],
])('%s is not tried again', async (_, step, error) => {
  const { post, seen } = await serverThat(step);
  await expect(post()).rejects.toMatchObject(error);
  expect(seen).toHaveLength(1);
});

test('a write whose answer never comes says that it may have been saved', { timeout: 20_000 }, async () => {
  const { post } = await serverThat(cut);
  await expect(post()).rejects.toMatchObject({ code: 'unreachable', details: { in_doubt: true } });
});

test('a redirect is not followed', async () => {
  const other = await serverThat(done);
  const { post } = await serverThat((response) => response.writeHead(307, { Location: other.url }).end());
  await expect(post()).rejects.toThrow('is not followed');
  expect(other.seen).toEqual([]);
});

test('no proxy carries a request to this machine', async () => {
  const [{ url }, throughProxy] = [await serverThat(done), vi.fn()];
  await new Connection(url, 'secret', { fetch: throughProxy }).post('api', {}, WRITE);
  expect(throughProxy).not.toHaveBeenCalled();
});

test.each([
  ['http://board.invalid', 'secret', 'in the clear'],
  ['http://localhost.invalid', 'secret', 'in the clear'],
  ['http://127.0.0.1.invalid', 'secret', 'in the clear'],
  ['board.invalid:4747', 'secret', 'https://'],
  ['https://sam:secret@board.invalid', undefined, 'no user'],
  ['https://board.invalid', 'secret\nword', 'one word'],
])('%s is refused before anything is sent', (url, token, complaint) => {
  expect(() => serverAddress(url, token)).toThrow(complaint);
  expect(() => serverAddress(url, token)).not.toThrow('secret');
});

test('a server may be below a path', () => {
  expect(new URL('api', serverAddress('https://board.invalid/team', 'secret')).pathname).toBe('/team/api');
});
