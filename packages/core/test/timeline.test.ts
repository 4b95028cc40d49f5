import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

test('each row of the timeline has its progress, and the forecast that it would get alone', async () => {
  const tasks = [1, 2, 3, 4, 5, 6, 7, 8].map((number) =>
    itemFile(`TASK-${number}`, { status: 'review', parent: 'EPIC-1', milestone: number % 2 ? 'Spring' : 'spring' }),
  );
  const folder = makeFolder(
    Object.assign(configFile(), itemFile('EPIC-1', { type: 'epic', due: '2030-01-21' }), ...tasks),
  );
  const on = (day) => KanbanService.open(folder, { clock: () => new Date(2030, 0, day, 12), onWarning() {} });
  for (const number of [1, 2, 3, 4, 5]) await (await on(number * 3)).moveItem(`TASK-${number}`, 'done');

  const service = await on(20);
  const { done_by } = (await service.run('forecast', { id: 'EPIC-1' })).answer;
  expect(done_by).toHaveLength(3);
  expect((await service.run('timeline', {})).answer.rows).toMatchObject([
    { kind: 'epic', id: 'EPIC-1', progress: { done: 5, total: 8 }, done_by, at_risk: true },
    { kind: 'milestone', title: 'Spring', progress: { done: 5, total: 8 }, done_by, at_risk: false },
  ]);
});
