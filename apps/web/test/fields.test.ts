import { configFile, itemFile } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { serveBoard } from './serve.ts';

test('the API sets fields, and its lists filter, sort and group by them', async () => {
  const { call, get } = await serveBoard({
    ...configFile(
      'software',
      '  fields:\n    found_by: person\n  views:\n    sized: { where: estimate!=, sort: -estimate }\n',
    ),
    ...itemFile('TASK-1', { estimate: 1, tags: '[a]' }),
    ...itemFile('TASK-2', { estimate: 5, tags: '[a, b]', due: '2001-01-01' }),
    ...itemFile('TASK-3'),
  });
  const { json } = await call('PATCH', '/api/items/TASK-2', { due: null, set: { found_by: 'mira' } });
  expect(json.item).toMatchObject({ due: null, fields: { found_by: 'mira' } });
  expect(
    await get('/api/items?view=sized&where=tags%3Da,b&where=due%3D&open&group_by=tags&fields=id,found_by'),
  ).toEqual({
    items: [
      { id: 'TASK-2', found_by: 'mira' },
      { id: 'TASK-1', found_by: null },
    ],
    groups: [
      { value: 'a', count: 2, estimate: 6, ids: ['TASK-2', 'TASK-1'] },
      { value: 'b', count: 1, estimate: 5, ids: ['TASK-2'] },
    ],
    total: 2,
    cursor: null,
  });
});
