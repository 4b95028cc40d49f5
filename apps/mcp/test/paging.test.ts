import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, ids } from './client.ts';

const STATUSES = ['backlog', 'ready', 'in_progress', 'review', 'done', 'blocked'];

function boardOf(size, title) {
  const files = configFile();
  for (let n = 1; n <= size; n++) {
    const fields = {
      title: `${title} ${n}`,
      status: STATUSES[n % 6],
      assignee: 'ann',
      depends_on: n > 1 ? `[TASK-${n - 1}]` : '[]',
    };
    Object.assign(files, itemFile(`TASK-${n}`, fields, 'A long description. '.repeat(n % 20)));
  }
  return makeFolder(files);
}

test.each([
  [10_000, 'Tidy shelf'],
  [200, 'Tidy shelf '.repeat(150)],
])('on a board of %i items, no default answer passes 40 KB', async (size, title) => {
  const { call, client } = await connect(boardOf(size, title));
  for (const [name, input] of [
    ['list_items'],
    ['get_board'],
    ['get_my_items', { assignee: 'ann' }],
    ['get_blocked'],
    ['suggest_next'],
    ['similar', { item_id: 'TASK-7' }],
    ['query', { question: 'open tasks about shelves' }],
    ['query', { sparql: 'SELECT ?i ?title { ?i kb:title ?title }' }],
  ]) {
    expect(Buffer.byteLength(JSON.stringify(await call(name, input))), name).toBeLessThan(40_000);
  }
  expect((await call('list_items')).total).toBe(size);
  expect((await client.readResource({ uri: 'kanban://board' })).contents[0].text.length).toBeLessThan(40_000);
});

test('cursors lead through every item once, in a list and in a column', async () => {
  const { call } = await connect(boardOf(120, 'Tidy shelf'));
  const pages = [await call('list_items')];
  while (pages.at(-1).cursor) pages.push(await call('list_items', { cursor: pages.at(-1).cursor }));
  expect(pages.map(({ count, total }) => `${count}/${total}`)).toEqual(['50/120', '50/120', '20/120']);
  expect(new Set(pages.flatMap(({ items }) => ids(items))).size).toBe(120);

  const ready = (await call('get_board')).board.columns[1];
  const [rest] = (await call('get_board', { column: ready.id, cursor: ready.cursor })).board.columns;
  expect([ready.count, ready.items.length, rest.cursor]).toEqual([20, 8, null]);
  expect(new Set(ids([...ready.items, ...rest.items])).size).toBe(20);
});
