import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../../cli/test/run.ts';
import { exposureOf } from '../src/access/exposure.ts';
import { serveKeyed } from './keyed.ts';
import { serveFolder } from './serve.ts';

const BOARD = { ...configFile(), ...itemFile('TASK-1', { status: 'ready' }) };
const PROXY = { behindProxy: true, publicUrl: 'https://board.example' };

test('a token is shown once and stored nowhere, and its name acts', async () => {
  const { folder, holding, owner } = await serveKeyed(BOARD);
  const { token } = await ykJson(folder, 'keys', 'create', 'sam', '--scope', 'write', '--expires', '30d');
  expect((await ykJson(folder, 'keys', 'list')).keys).toMatchObject([
    { name: 'sam', status: 'active', last_used: null },
  ]);
  const sam = holding(token);
  expect((await sam.run('move', { id: 'TASK-1', status: 'in_progress' })).status).toBe(200);
  expect((await sam.run('comment', { id: 'TASK-1', text: 'Hello', author: 'kim' })).status).toBe(403);
  const plan = [{ do: 'comment', id: 'TASK-1', text: 'Hello', author: 'kim' }];
  expect((await sam.run('apply', { plan })).status).toBe(403);
  expect((await sam.run('apply', { plan: [{ do: 'remove', id: 'TASK-1' }] })).status).toBe(403);
  expect((await owner.run('moves', { id: 'TASK-1' })).answer).toMatchObject([{ by: 'sam' }]);
  expect(git(folder, 'log', '-1', '--format=%an').trim()).toBe('sam');
  expect((await ykJson(folder, 'keys', 'list')).keys[0].last_used).toMatch(/^\d{4}-/);

  await yk(folder, 'keys', 'revoke', 'sam');
  expect((await sam.run('list')).status).toBe(401);
  const actions = async (...flags) =>
    (await ykJson(folder, 'audit', ...flags)).entries.map(({ kind, action }) => `${kind} ${action}`);
  expect(await actions('--key', 'sam', '--since', '1h')).toEqual([
    'key keys.create',
    'write move',
    'refusal comment',
    'refusal apply',
    'refusal apply',
    'key keys.revoke',
    'refusal POST /api/run/list',
  ]);
  expect(await actions('--action', 'move')).toEqual(['write move']);
  expect(await actions('--action', 'keys')).toHaveLength(2);
  expect(await actions('--since', '2999-01-01')).toEqual([]);

  const kept = join(folder, '.git/yurtle-kanban/access');
  const texts = readdirSync(kept, { withFileTypes: true }).flatMap((file) =>
    file.isFile() ? readFileSync(join(kept, file.name), 'utf8') : [],
  );
  expect([...texts, await yk(folder, 'keys', 'list'), git(folder, 'log', '-p')].join()).not.toContain(token.slice(3));
  expect(git(folder, 'status', '--porcelain')).toBe('');
});

test('a bad key is refused with the way out', async () => {
  const folder = makeRepository(BOARD);
  const create = (...words) => run(folder, ['keys', 'create', ...words]).then(({ stderr }) => stderr);
  await create('sam', '--scope', 'read');
  expect(await create('Sam', '--scope', 'read')).toContain('There is a key named sam already');
  expect(await create('a <b@c>', '--scope', 'read')).toContain('cannot be the name');
  expect(await create('kim', '--scope', 'root')).toContain('admin');
  expect(await create('kim', '--scope', 'read', '--board', 'other')).toContain('other');
  expect(await create('kim', '--scope', 'read', '--expires', 'soon')).toContain('not a duration');
  expect(await refusal(folder, 'keys', 'revoke', 'sma')).toContain('sam');
  expect(await refusal(makeFolder(), 'keys', 'create', 'sam', '--scope', 'read')).toContain('no board');
  const plain = await serveFolder(folder);
  expect((await plain.call('POST', '/api/run/keys.create', { name: 'kim', scope: 'admin' })).status).toBe(403);
});

test('wrong keys and a key that asks too often get 429, and others go on', async () => {
  const { key, holding } = await serveKeyed(BOARD, { ...PROXY, rate: 2 });
  const [sam, kim] = [await key('sam', 'read'), await key('kim', 'read')];
  const signIn = (from: string) =>
    holding().call('POST', '/api/session', { token: 'wrong' }, { 'X-Forwarded-For': from });
  const wrong = await Promise.all(Array.from({ length: 15 }, (_, index) => signIn(`forged-${index}, 192.0.2.1`)));
  const often = await Promise.all([1, 2, 3].map(() => sam.run('boards')));
  for (const [answers, usual] of [
    [wrong, 401],
    [often, 200],
  ] as const) {
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([usual, 429]));
    expect(answers.find(({ status }) => status === 429).headers.get('Retry-After')).toMatch(/^[1-9]\d*$/);
  }
  expect([(await signIn('192.0.2.2')).status, (await kim.run('boards')).status]).toEqual([401, 200]);
  expect((await kim.call('GET', '/api/items', undefined, { 'X-Forwarded-Proto': 'http' })).status).toBe(403);
});

test('a cookie is of no use to scripts and other sites, and ends with the sign-in', async () => {
  const { key, holding } = await serveKeyed(BOARD, PROXY);
  const [{ token }, { call }] = [await key('sam', 'write'), holding()];
  const cookie = (await call('POST', '/api/session', { token })).headers.get('Set-Cookie');
  expect(cookie).toMatch(/^__Host-.*; HttpOnly; Secure; SameSite=Strict$/);
  expect(cookie).not.toContain(token.slice(3));
  const Cookie = cookie.split(';')[0];
  const statusFrom = async (Origin: string) => (await call('POST', '/api/run/boards', {}, { Cookie, Origin })).status;
  expect([await statusFrom('https://board.example'), await statusFrom('https://other.example')]).toEqual([200, 403]);
  await call('DELETE', '/api/session', {}, { Cookie });
  expect(await statusFrom('https://board.example')).toBe(401);
});

test('keys are needed beyond loopback, and never travel in the clear', () => {
  const refused = [
    [{ host: '0.0.0.0' }, 'in the clear'],
    [{ host: '192.0.2.1', auth: true }, 'in the clear'],
    [{ publicUrl: 'https://board.example' }, 'in the clear'],
    [{ behindProxy: true, publicUrl: 'http://board.example' }, 'in the clear'],
    [{ behindProxy: true }, 'needs --public-url'],
    [{ ...PROXY, publicUrl: 'https://board.example/board' }, 'no path'],
    [{ tlsCert: 'cert.pem' }, 'go together'],
    [{ tlsCert: import.meta.filename, tlsKey: import.meta.filename }, 'cannot be used'],
  ] as const;
  for (const [options, reason] of refused) expect(() => exposureOf(options)).toThrow(reason);
  const taken = [{}, { host: '::1' }, { auth: true }, PROXY, { ...PROXY, host: '0.0.0.0' }];
  expect(taken.map((options) => exposureOf(options).needsKeys)).toEqual([false, false, true, true, true]);
});

const lacksOpenssl = spawnSync('openssl', ['version']).status !== 0 && !process.env.REQUIRE_SYSTEM_TOOLS;

test.skipIf(lacksOpenssl)('it speaks TLS', async () => {
  const [tlsCert, tlsKey] = ['cert.pem', 'key.pem'].map((name) => join(makeFolder(), name));
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=board -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-out', tlsCert, '-keyout', tlsKey], { stdio: 'ignore' });
  const { address, key } = await serveKeyed(BOARD, { tlsCert, tlsKey });
  const options = {
    ca: readFileSync(tlsCert),
    headers: { Authorization: `Bearer ${(await key('sam', 'read')).token}` },
  };
  const status = await new Promise((resolve, reject) =>
    get(address('/api/items'), options, (response) => resolve(response.resume().statusCode)).on('error', reject),
  );
  expect(status).toBe(200);
});

test('it starts from a URL, pushes each write, and keeps its keys when it starts again', async () => {
  const [remote, folder] = [makeRemote(BOARD), makeFolder()];
  const { token } = await (await serveKeyed(folder, { clone: remote })).key('sam', 'write');
  const again = await serveKeyed(folder, { clone: remote });
  expect((await again.holding(token).run('create', { type: 'task', title: 'New' })).json.recorded).toBe('pushed');
  expect(git(remote, 'log', '-1', '--format=%an %s')).toMatch(/^sam .*New/);

  await yk(makeClone(remote), 'create', 'task', 'Direct', '--push');
  await expect.poll(async () => (await again.holding(token).run('list')).json.total, { timeout: 30_000 }).toBe(3);

  const used = makeFolder({ 'notes.txt': '' });
  await serveFolder(used, { clone: remote });
  const [below] = readdirSync(used).filter((name) => name !== 'notes.txt');
  expect(await (await KanbanService.open(join(used, below))).getItems()).toHaveLength(3);
  await expect(serveFolder(makeFolder(), { clone: join(used, 'missing') })).rejects.toMatchObject({
    code: 'unreachable',
  });
});

test('with keys it pushes and follows the remote, unless it is told not to or git ignores the board', async () => {
  const [remote, task] = [makeRemote(BOARD), { type: 'task', title: 'New' }];
  const recordedIn = async (folder: string, options = {}) =>
    (await (await (await serveKeyed(folder, options)).key('kim', 'write')).run('create', task)).json.recorded;
  expect(await recordedIn(makeClone(remote), { push: false })).toBe('committed');

  const sam = await (await serveKeyed(makeClone(remote))).key('sam', 'write');
  expect((await sam.run('create', task)).json.recorded).toBe('pushed');
  await yk(makeClone(remote), 'create', 'task', 'Direct', '--push');
  await expect.poll(async () => (await sam.run('list')).json.total, { timeout: 30_000 }).toBe(3);

  const ignoring = makeClone(makeRemote({ '.gitignore': '.kanban/\nkanban-work/\n' }));
  writeFiles(ignoring, BOARD);
  expect(await recordedIn(ignoring)).toBe('none');
});

test("a key's edit of the whole file leaves the comments of others as they are", async () => {
  const { key } = await serveKeyed(BOARD);
  const [sam, kim] = [await key('sam', 'write'), await key('kim', 'write')];
  await kim.run('comment', { id: 'TASK-1', text: 'Not yet' });
  await sam.run('comment', { id: 'TASK-1', text: 'Please look' });
  const { text } = (await sam.run('edit.text', { id: 'TASK-1' })).json;
  const edit = async (edited: string) => (await sam.run('edit', { id: 'TASK-1', text: edited })).json;
  for (const forged of [
    text.replace('### sam', '### kim'),
    text.replace('Not yet', 'Yes'),
    text.replace('### kim', '### sam'),
  ])
    expect((await edit(forged)).error).toContain("in another's name");
  expect((await edit(text.replace('Please look', 'Look again'))).success).toBe(true);
});
