import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../../src/index.ts';

const open = () =>
  KanbanService.open(
    makeFolder({
      ...configFile(),
      ...itemFile('TASK-001', { assignee: 'host' }),
      ...itemFile('TASK-002', { assignee: 'sam' }),
    }),
    { agent: 'host', clock: () => new Date(2026, 5, 15) },
  );

test('"my" means whoever makes the call, and not whoever opened the service', async () => {
  const { answer } = await (await open()).run('query', { question: 'my tasks' }, { agent: 'sam' });
  expect(answer.hits.map(({ item }) => item.id)).toEqual(['TASK-002']);
});

test('a period takes the same number words as an amount', async () => {
  const { filters } = await (await open()).search.ask('tasks created in the last twelve months');
  expect(filters).toContain('created from 2025-06-15 to 2026-06-15');
});
