import { join } from 'node:path';
import { makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

test('an item written by hand in a hidden folder of the board is found, with its ID', async () => {
  const root = makeRepository({ 'code.js': '1\n' });
  await KanbanService.init(root, { team: true, path: '.work/' });
  const service = await KanbanService.open(root);
  await service.run('checkout', {});
  writeFiles(join(root, 'board'), { '.work/tasks/TASK-001.md': '---\nid: TASK-001\ntitle: One\ntype: task\n---\n' });
  expect((await service.run('status', {})).answer.unpublished).toMatchObject([{ id: 'TASK-001', change: 'added' }]);
});
