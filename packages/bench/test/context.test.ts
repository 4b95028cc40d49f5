import { KanbanService } from '@yurtle-kanban/core';
import { makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { costOfJob } from '../src/context/job.ts';

test('one feature of ten tasks takes a lean agent at most 25 calls and 15 KB', async () => {
  const root = makeRepository();
  await KanbanService.init(root);
  const { calls, sentBytes, answerBytes } = await costOfJob(root, 'lean');
  expect(calls).toBeLessThanOrEqual(25);
  expect(sentBytes + answerBytes).toBeLessThanOrEqual(15_000);

  const service = await KanbanService.open(root);
  const { answer: feature } = await service.run('show', { id: 'FEAT-001' });
  expect(feature).toMatchObject({ status: 'done', progress: { done: 10, total: 10 } });
  for (const { item } of feature.children) {
    const { answer: task } = await service.run('show', { id: item.id });
    expect([task.criteria.map(({ checked }) => checked), task.comments.length]).toEqual([[true, true], 1]);
  }
});
