import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, DIST, ids } from './client.ts';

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
])('on a board of %i items, no default answer passes 40 KB on the wire', async (size, title) => {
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
    const result = await client.callTool({ name: `kanban_${name}`, arguments: input });
    expect(result.structuredContent).toEqual(JSON.parse(result.content[0].text));
    expect(Buffer.byteLength(JSON.stringify({ jsonrpc: '2.0', id: 1, result })), name).toBeLessThan(40_000);
  }
  expect((await call('list_items')).total).toBe(size);
  expect((await client.readResource({ uri: 'kanban://board' })).contents[0].text.length).toBeLessThan(40_000);
});

test('cursors lead through every item once, in a list and in a column', async () => {
  const { call } = await connect(boardOf(120, 'Tidy shelf'));
  const pages = [await call('list_items')];
  while (pages.at(-1).cursor) pages.push(await call('list_items', { cursor: pages.at(-1).cursor }));
  const listed = pages.flatMap(({ items }) => ids(items));
  expect([listed.length, new Set(listed).size]).toEqual([120, 120]);
  for (const { items, count, total } of pages) expect([count, total]).toEqual([items.length, 120]);

  const ready = (await call('get_board', { limit: 50 })).board.columns[1];
  const [rest] = (await call('get_board', { column: ready.id, cursor: ready.cursor })).board.columns;
  expect([ready.count, ready.items.length, rest.cursor]).toEqual([20, 8, null]);
  expect(new Set(ids([...ready.items, ...rest.items])).size).toBe(20);
});

test("a client of the Python tool's protocol version gets 50 rows, as text alone, within 40 KB", () => {
  const input = [
    ['initialize', { protocolVersion: '2024-11-05', capabilities: {}, clientInfo: { name: 'old', version: '1' } }],
    ['tools/list', {}],
    ['tools/call', { name: 'kanban_list_items' }],
  ].map(([method, params], id) => `${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`);
  const options = { cwd: boardOf(120, 'Tidy shelf'), input: input.join(''), encoding: 'utf8' };
  const lines = execFileSync(process.execPath, [join(DIST, 'mcp.js')], options)
    .trim()
    .split('\n');
  const [, tools, page] = lines.map((line) => JSON.parse(line)).sort((a, b) => a.id - b.id);
  expect(tools.result.tools.filter((tool) => tool.outputSchema)).toEqual([]);
  expect(Object.keys(page.result)).toEqual(['content']);
  expect(JSON.parse(page.result.content[0].text)).toMatchObject({ count: 50, total: 120 });
  expect(Buffer.byteLength(JSON.stringify(page))).toBeLessThan(40_000);
});
