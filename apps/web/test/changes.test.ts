import { itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard } from './serve.ts';

test('a pasted file is attached, read back, and undone by its token', async () => {
  const { call, get } = await serveBoard(itemFile('TASK-001'));
  const content = Buffer.alloc(2 ** 21, 7).toString('base64');
  const { json } = await call('POST', '/api/items/TASK-001/attachments', { name: 'Shot.png', content });
  const address = `/api/run/attachment?name=${json.path.split('/').at(-1)}`;
  expect((await get(address)).content === content).toBe(true);
  expect((await call('GET', '/api/run/attachment?name=../TASK-001.md')).status).toBe(404);
  expect((await call('POST', '/api/undo', { token: json.undo })).json.item.description).toBe(null);
  expect((await call('GET', address)).status).toBe(404);
});

test('a plan reaches nothing that HTTP withholds', async () => {
  const { call } = await serveBoard(itemFile('TASK-001'));
  const { json } = await call('POST', '/api/apply', { plan: [{ do: 'import.csv', file: 'a.csv' }] });
  expect(json.error).toBe('Entry 1 (import.csv): import.csv is not offered over HTTP');
});
