import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  configFile,
  itemFile,
  makeClone,
  makeRemote,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../../cli/test/run.ts';
import { filesHolding, person } from '../../cli/test/secrets/people.ts';
import { serveFolder } from './serve.ts';

const FILES = {
  ...configFile('software', '  views:\n    mine: { where: [assignee=sam], fields: [id, title, tags] }\n'),
  ...itemFile(
    'TASK-001',
    { assignee: 'sam', tags: '[a, b]', related: '[TASK-002]' },
    'See TASK-002 <script>x</script>',
  ),
  ...itemFile('TASK-002', { title: 'Marker' }),
};

async function serve(options = {}) {
  const root = makeRepository(FILES);
  const served = await serveFolder(root, { auth: true, ...options });
  return { ...served, root, share: (...args) => ykJson(root, 'share', 'create', ...args) };
}

async function open(url: string, body = {}) {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, ...(await response.json()) };
}

test('a preview shows nothing and costs nothing, and a read shows only what was shared', async () => {
  const { root, share } = await serve();
  const { url, id } = await share('task-1', '--reads', '1');
  for (const method of ['HEAD', 'GET', 'GET']) {
    const preview = await fetch(url, { method });
    expect([preview.status, (await preview.text()).includes('TASK')]).toEqual([200, false]);
  }
  expect((await ykJson(root, 'share', 'list')).shares).toMatchObject([{ id, reads: 0, last_read: null }]);

  const item = await open(url);
  expect(item).toMatchObject({ status: 200, reads_left: 0, html: expect.stringContaining('Title of TASK-001') });
  const view = await open((await share('--view', 'mine')).url);
  expect(view.html).toMatch(/>TASK-001<.*>Title of TASK-001<.*>a, b</);
  expect(item.html + view.html).not.toMatch(/Marker|<script/);
  expect((await ykJson(root, 'share', 'list')).shares[0]).toMatchObject({ status: 'used', reads: 1 });
  expect((await ykJson(root, 'audit', '--action', 'share.read')).entries).toMatchObject([{ item: 'TASK-001' }, {}]);
  await fetch(`${url}/more`);
  expect(filesHolding(root, url.split('/').at(-1))).toEqual([]);
});

test('of many readers at once, through two servers, exactly N get through', async () => {
  const { root, share, address } = await serve();
  const second = await serveFolder(root, { auth: true });
  const { pathname } = new URL((await share('TASK-001', '--reads', '7')).url);
  const readers = Array.from({ length: 60 }, (_, index) => open((index % 2 ? address : second.address)(pathname)));
  const answers = await Promise.all(readers);
  expect(answers.flatMap(({ reads_left }) => reads_left ?? []).sort()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(answers.filter(({ status }) => status === 404)).toHaveLength(53);
});

test('expired, used, revoked and unknown links look the same', async () => {
  let ahead = 0;
  const { root, share, address } = await serve({ clock: () => new Date(Date.now() + ahead) });
  const [expired, used, revoked] = [
    await share('TASK-001', '--ttl', '1h'),
    await share('TASK-001', '--reads', '1'),
    await share('TASK-001'),
  ];
  await open(used.url);
  expect(await yk(root, 'share', 'revoke', revoked.url)).toContain('is revoked. It was never read');
  ahead = 2 * 3_600_000;
  for (const method of ['GET', 'POST']) {
    const looks = new Set();
    for (const url of [expired.url, used.url, revoked.url, address(`/s/${'0'.repeat(48)}`), address('/s/x')]) {
      const response = await fetch(url, { method });
      const headers = [...response.headers].filter(([name]) => name !== 'date');
      looks.add(JSON.stringify([response.status, headers, await response.text()]));
    }
    expect([...looks]).toEqual([expect.stringMatching(/^\[404,/)]);
  }
});

test('a wrong passphrase costs no read, and guesses are limited', async () => {
  let ahead = 0;
  const { root } = await serve({ clock: () => new Date(Date.now() + ahead) });
  const args = ['share', 'create', 'TASK-001', '--reads', '1', '--passphrase'];
  const url = (await run(root, args, { stdin: 'open sésame\n' })).stdout.trim();
  const guesses = await Promise.all([...'abcdefgh'].map((passphrase) => open(url, { passphrase })));
  expect(guesses.map(({ status }) => status).sort()).toEqual([403, 403, 403, 403, 403, 429, 429, 429]);
  ahead = 61_000;
  expect(await open(url, { passphrase: 'open sésame'.normalize('NFD') })).toMatchObject({ status: 200 });
  expect(filesHolding(root, 'sésame')).toEqual([]);
});

test("a key's links are its own and end with it, and its secret reaches the server only encrypted", async () => {
  const remote = makeRemote(FILES);
  const [home, clone] = [makeClone(remote, 'server'), makeClone(remote, 'ann')];
  const { address } = await serveFolder(home, { auth: true });
  const ann = await person(clone, 'ann');
  await ann.set('TOKEN', 'plum-jam', '--ttl', '1h');
  const withKey = async (name, ...flags) => {
    const { token } = await ykJson(home, 'keys', 'create', name, '--scope', ...flags);
    const env = { ...ann.env, YURTLE_SERVER: address('/'), YURTLE_TOKEN: token };
    return async (...args) => JSON.parse((await run(clone, ['share', ...args, '--json'], { env })).stdout);
  };
  const [asAnn, asBob] = [await withKey('ann', 'write'), await withKey('bob', 'write')];
  const link = await asAnn('create', '--secret', 'TOKEN');
  expect(link).toMatchObject({ kind: 'secret', name: 'TOKEN', max_reads: 1, by: 'ann' });
  expect(Date.parse(link.expires) - Date.parse(link.created)).toBeLessThanOrEqual(3_600_000);
  expect(['plum-jam', new URL(link.url).hash.slice(1)].flatMap((text) => filesHolding(home, text))).toEqual([]);

  expect([await asBob('list'), (await asBob('revoke', link.id)).code]).toEqual([{ shares: [] }, 'not_found']);
  for (const other of [await withKey('reader', 'read'), await withKey('limited', 'write', '--prefix', 'BUG')])
    expect(await other('create', 'TASK-001')).toMatchObject({ success: false, code: 'refused' });

  await yk(home, 'keys', 'revoke', 'ann');
  await withKey('ann', 'write');
  expect(await open(link.url)).toMatchObject({ status: 404 });
  expect((await ykJson(home, 'share', 'list')).shares).toMatchObject([{ status: 'revoked' }]);
  expect(filesHolding(home, 'BEGIN AGE')).toEqual([]);
});

test.each([
  [[], 'Say what to share'],
  [['TASK-009'], 'Item not found'],
  [['--view', 'mien'], 'Did you mean mine'],
  [['TASK-001', '--view', 'mine'], 'not both'],
  [['TASK-001', '--ttl', '400d'], 'at most a year'],
  [['TASK-001', '--url', 'http://example.com'], 'must start with https'],
])('share create %j is refused', async (args, complaint) => {
  const { code, stderr } = await run(makeRepository(FILES), ['share', 'create', ...args]);
  expect([code > 0, stderr]).toEqual([true, expect.stringContaining(complaint)]);
});

test('a link whose subject is gone shows nothing and costs no read, and old links are forgotten', async () => {
  const DAY = 24 * 3_600_000;
  let ahead = 0;
  const { root, share } = await serve({ clock: () => new Date(Date.now() + ahead) });
  const [item, view] = [await share('TASK-001', '--reads', '1'), await share('--view', 'mine', '--reads', '1')];
  rmSync(join(root, 'kanban-work/TASK-001.md'));
  writeFiles(root, configFile('software', '  views:\n    private: { open: true }\n'));
  const unknown = await open(item.url.replace(/\w+$/, '0'.repeat(48)));
  expect([await open(item.url), await open(view.url)]).toEqual([unknown, unknown]);
  writeFiles(root, FILES);
  for (const { url } of [item, view])
    expect(await open(url)).toMatchObject({ status: 200, html: expect.stringContaining('a, b') });
  expect(await ykJson(root, 'share', 'revoke', item.id)).toMatchObject({ status: 'used', expires: item.expires });

  const owner = await KanbanService.open(root, { clock: () => new Date(Date.now() + ahead) });
  const listed = async () => (await (await owner.run('share.list', {})).json()).shares.length;
  const state = join(root, '.git/yurtle-kanban');
  const links = join(
    state,
    readdirSync(state, { recursive: true }).find((name) => name.endsWith('links')),
  );
  ahead = Date.parse(item.expires) - Date.now() + 29 * DAY;
  expect(await listed()).toBe(2);
  ahead += 2 * DAY;
  expect([await listed(), readdirSync(links)]).toEqual([0, []]);

  const stored = JSON.parse(readText(links, `${(await share('TASK-001')).id}.json`));
  for (let number = 1; number < 2000; number++) {
    const id = String(number).padStart(12, '0');
    writeFileSync(join(links, `${id}.json`), JSON.stringify({ ...stored, id }));
  }
  await expect(share('TASK-001')).rejects.toThrow('The limit is 2000 links');
});
