import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveKeyed } from './keyed.ts';

const PROXIED = { behindProxy: true, publicUrl: 'https://board.example.com' };

test('a key that reached the proxy in the clear is refused, and logged under the address that the proxy saw', async () => {
  const { key, owner } = await serveKeyed(configFile(), PROXIED);
  const { call } = await key('sam', 'read');
  const through = async (scheme) => {
    const headers = { 'X-Forwarded-Proto': scheme, 'X-Forwarded-For': '192.0.2.1, 192.0.2.2' };
    return (await call('GET', '/api/items', undefined, headers)).status;
  };
  expect([await through('https'), await through('HTTP')]).toEqual([200, 403]);
  const { entries } = (await owner.run('audit', { action: 'refusal' })).answer;
  expect(entries).toMatchObject([{ key: 'sam', address: '192.0.2.2' }]);
});

test('a write that the audit log cannot take is still answered as done', async () => {
  const { key, owner, folder } = await serveKeyed(configFile());
  const { run } = await key('sam', 'write');
  const log = join(folder, '.git/yurtle-kanban/access/audit.jsonl');
  rmSync(log);
  mkdirSync(log);
  expect((await run('create', { type: 'bug', title: 'Login times out' })).json).toMatchObject({ success: true });
  expect(await owner.getItems()).toMatchObject([{ title: 'Login times out' }]);
});
