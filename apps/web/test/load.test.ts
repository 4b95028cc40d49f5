import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { git, makeClone, makeFolder, makeRemote } from '@yurtle-kanban/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../src/index.ts';

async function teamServer(options = {}) {
  const remote = makeRemote({ 'code.js': '' });
  const folder = makeClone(remote);
  const owner = await KanbanService.open(folder);
  await owner.run('init.team', {});
  const { token } = await (await owner.run('keys.create', { name: 'robin', scope: 'write' })).json();
  const assets = makeFolder({ 'index.html': '' });
  const server = await startServer(folder, { port: 0, auth: true, assets, onWarning() {}, ...options });
  const ask = (path, init = {}, headers = {}) =>
    fetch(new URL(path, server.url), {
      ...init,
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json', ...headers },
    });
  const create = (title, headers?) =>
    ask('/api/items', { method: 'POST', body: JSON.stringify({ type: 'task', title }) }, headers);
  return { remote, folder, server, ask, create };
}

test('while a push is held, reads are answered, surplus writes get a 503, and a stop finishes the rest', async () => {
  const { remote, server, ask, create } = await teamServer({ mostWaiting: 3 });
  const held = join(remote, 'held');
  const script = '#!/bin/sh\nmkdir once || exit 0\ntouch held\nwhile [ -e held ]; do sleep 0.05; done\n';
  writeFileSync(join(remote, 'hooks/pre-receive'), script, { mode: 0o755 });
  onTestFinished(() => rmSync(held, { force: true }));
  const first = create('First');
  await vi.waitUntil(() => existsSync(held), 60_000);
  const later = ['A', 'B', 'C'].map((title) => create(title));

  const surplus = await Promise.race(later);
  expect([surplus.status, surplus.headers.get('Retry-After')]).toEqual([503, '1']);
  expect((await (await ask('/api/items')).json()).total).toBe(0);
  const stopped = server.close();
  rmSync(held);
  expect((await Promise.all([first, ...later])).map(({ status }) => status).sort()).toEqual([201, 201, 201, 503]);
  await stopped;
  expect(git(remote, 'log', '--format=%an', '--grep=TASK', 'kanban')).toBe('robin\nrobin\nrobin');
});

test('with keys, a write that the remote has not got is a failure, and its key can be used again', async () => {
  const { remote, folder, server, ask, create } = await teamServer();
  onTestFinished(() => server.close());
  const key = { 'Idempotency-Key': 'one' };
  git(folder, 'remote', 'set-url', 'origin', join(remote, 'away'));
  expect((await create('Once', key)).status).toBe(502);
  git(folder, 'remote', 'set-url', 'origin', remote);

  const answers = await Promise.all([create('Once', key), create('Once', key)]);
  expect(answers.map(({ status }) => status)).toEqual([201, 201]);
  expect(await answers[0].json()).toEqual(await answers[1].json());
  expect((await create('Other', key)).status).toBe(409);
  expect((await create('Other', { 'Idempotency-Key': 'x'.repeat(256) })).status).toBe(400);
  expect((await (await ask('/api/items')).json()).total).toBe(1);
});

test('a query that would never end holds up no write and no read', async () => {
  const { server, ask, create } = await teamServer();
  onTestFinished(() => server.close());
  const sparql = (query, signal?) => ask(`/sparql?${new URLSearchParams({ query })}`, { signal });
  await create('First');
  // The engine is then started, so the next query is at work at once.
  expect((await sparql('ASK { ?s ?p ?o }')).status).toBe(200);
  const patterns = Array.from({ length: 14 }, (_, n) => `?s${n} ?p${n} ?o${n} .`);
  const giveUp = new AbortController();
  const slow = sparql(`SELECT (COUNT(*) AS ?n) { ${patterns.join(' ')} }`, giveUp.signal).catch(({ name }) => name);

  for (const title of ['Second', 'Third']) expect((await create(title)).status).toBe(201);
  expect((await (await ask('/api/items')).json()).total).toBe(3);
  giveUp.abort();
  expect(await slow).toBe('AbortError');
});
