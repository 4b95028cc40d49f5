import { KanbanService } from '@yurtle-kanban/core';
import { itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard } from './serve.ts';

test('a description is merged with what changed since the client read it', async () => {
  const { folder, get, call } = await serveBoard(itemFile('TASK-1', {}, '- [ ] One'));
  await get('/api/items/TASK-1');
  await (await KanbanService.open(folder)).updateItem('TASK-1', { description: '- [ ] One\n- [ ] Two' });
  const { json } = await call('PATCH', '/api/items/TASK-1', { description: '- [x] One' });
  expect(json.item.description).toBe('- [x] One\n- [ ] Two');
});
