import { itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard } from './serve.ts';

const ITEMS = { ...itemFile('TASK-1', { status: 'ready' }), ...itemFile('TASK-2', { status: 'done' }) };

test('any entry runs at /api/run, a view by GET too', async () => {
  const { call, get } = await serveBoard(ITEMS);
  expect((await get('/api/run/roadmap?ranked&limit=5')).items.map(({ id }) => id)).toEqual(['TASK-1']);
  expect((await call('POST', '/api/run/stats', { status: ['done'] })).json.total).toBe(1);
  expect((await call('GET', '/api/run/archive?id=TASK-2')).status).toBe(405);
  expect((await call('POST', '/api/run/archive', { id: 'TASK-2' })).json).toMatchObject({
    success: true,
    warnings: [],
  });
  expect((await get('/api/items?archived=true')).total).toBe(1);
});

test("a client reaches neither the server's machine nor its way of recording", async () => {
  const { call } = await serveBoard(ITEMS);
  const refused = async (name, body) => (await call('POST', `/api/run/${name}`, body)).json.error;
  expect(await refused('export.file', { format: 'csv', output: 'out.csv' })).toBe(
    'export.file is not offered over HTTP',
  );
  expect(await refused('query', { sparql: 'ASK {}', allow_remote: true })).toBe('allowRemote is not offered over HTTP');
  expect(await refused('archive', { id: 'TASK-2', agent: 'other' })).toBe('Unknown input: agent');
});

test('a read-only server refuses every entry that changes something', async () => {
  const { call, get } = await serveBoard(ITEMS, { readOnly: true });
  const changing = (await get('/api/catalogue')).filter(({ effect }) => effect !== 'read');
  expect(changing.length).toBeGreaterThan(20);
  for (const { name } of changing)
    expect([name, (await call('POST', `/api/run/${name}`, {})).status]).toEqual([name, 403]);
});
