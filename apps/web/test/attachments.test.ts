import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeClone, makeFolder, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard, serveFolder } from './serve.ts';

const FILES = { ...configFile(), ...itemFile('TASK-001') };

const LAYOUTS = {
  local: () => serveBoard(FILES),
  'with the code': () => serveFolder(makeClone(makeRemote(FILES), 'ann'), { push: true }),
  async 'own branch'() {
    const folder = makeClone(makeRemote({ 'code.js': '' }), 'ann');
    await (await KanbanService.open(folder)).run('init.team', {});
    await (await KanbanService.open(folder)).run('create', { type: 'task', title: 'One' });
    return serveFolder(folder);
  },
};

test.each(Object.entries(LAYOUTS))('attachments are served so that they cannot run: %s', async (_, serve) => {
  const { call, get, address } = await serve();
  for (const [name, type, disposition] of [
    ['Écran 1.PNG', 'image/png', 'inline'],
    ['plan.svg', 'image/svg+xml', 'attachment'],
    ['page.html', 'application/octet-stream', 'attachment'],
  ]) {
    const { json } = await call('POST', '/api/items/TASK-001/attachments', { name, content: btoa('bytes') });
    const path = `/attachments/${encodeURIComponent(json.path.split('/').at(-1))}`;
    const response = await fetch(address(path));
    expect(await response.text()).toBe('bytes');
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': type,
      'content-disposition': disposition,
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/^default-src 'none';.*; sandbox$/),
    });
    const tag = type.startsWith('image') ? 'img src' : 'a href';
    expect((await get('/api/items/TASK-001')).description_html).toContain(`<${tag}="${path}"`);
  }
});

test('nothing but an attachment is served', async () => {
  const { folder, address } = await serveBoard({ ...FILES, 'notes.txt': 'mine' });
  mkdirSync(join(folder, 'kanban-work/attachments'));
  symlinkSync(join(folder, 'notes.txt'), join(folder, 'kanban-work/attachments/inside.png'));
  symlinkSync(join(makeFolder({ a: 'mine' }), 'a'), join(folder, 'kanban-work/attachments/outside.png'));
  for (const name of ['..%2FTASK-001.md', '..%2F..%2Fnotes.txt', 'missing.png', 'inside.png', 'outside.png'])
    expect.soft((await fetch(address(`/attachments/${name}`))).status, name).toBe(404);
});

test('IDs, old IDs and wiki links are links, but not in code, and no other image loads', async () => {
  const body = [
    'See task-2, OLD-7, [[TASK-002|that]] and [file](TASK-002.md).',
    'Not `TASK-002`, TASK-0021, SUBTASK-002, [[Nothing]] or [TASK-002](https://example.com/).',
    '```\nTASK-002\n```',
    '![far](https://example.com/attachments/a.png) ![near](attachments/gone.png)',
  ].join('\n\n');
  const { get } = await serveBoard({
    ...itemFile('TASK-001', {}, body),
    ...itemFile('TASK-002', { source_id: 'OLD-7' }),
    'kanban-work/attachments/a.png': '',
  });
  const html = (await get('/api/items/TASK-001')).description_html;
  const linked = [...html.matchAll(/<a href="\/\?item=TASK-002"[^>]*>(.*?)</g)].map(([, text]) => text);
  expect(linked).toEqual(['task-2', 'OLD-7', 'that', 'file']);
  expect(html).toContain('TASK-0021, SUBTASK-002, [[Nothing]] or');
  expect(html).not.toContain('<img');
  expect((await get('/api/items/TASK-002')).old_id).toBe('OLD-7');
});

test.each([
  ['software', 'epic', 'task'],
  ['nautical', 'voyage', 'expedition'],
])('in the %s theme, a subtask under %s has the type %s', async (theme, type, wanted) => {
  const { get } = await serveBoard({ ...configFile(theme), ...itemFile('BIG-001', { type }) });
  expect((await get('/api/items/BIG-001')).subtask_type).toBe(wanted);
});
