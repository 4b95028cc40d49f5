import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

const board = () => makeFolder({ ...configFile(), ...itemFile('TASK-001') });

test('subscribers hear each landed change once, by pattern, until they leave', async () => {
  const service = await KanbanService.open(board(), { agent: 'bot' });
  const heard: string[] = [];
  const leave = service.on('item.*', ({ type, item, actor }) => heard.push(`${type} ${item?.id} ${actor}`));
  service.on('item.moved', ({ from, item }) => heard.push(`${from} > ${item?.status}`));
  service.on('board.*', ({ type }) => heard.push(type));

  await service.createItem({ type: 'bug', title: 'X' });
  await service.moveItem('TASK-001', 'ready');
  await expect(service.moveItem('TASK-001', 'done')).rejects.toMatchObject({ code: 'refused' });
  await service.addComment('TASK-001', 'Only a rehearsal', { dryRun: true });
  await service.rankItem('TASK-001', 1);
  await service.rankItem('TASK-001', 1);
  leave();
  await service.addComment('TASK-001', 'Unheard');
  expect(heard).toEqual([
    'item.created BUG-001 bot',
    'item.moved TASK-001 bot',
    'backlog > ready',
    'item.updated TASK-001 bot',
  ]);
});

test('a subscriber may write, and one that fails undoes nothing', async () => {
  const [root, warnings] = [board(), [] as string[]];
  const service = await KanbanService.open(root, { onWarning: (message) => warnings.push(message) });
  service.on('item.moved', () => Promise.reject(new Error('boom')));
  service.on('item.moved', ({ item }) => service.addComment(item?.id ?? '', 'Noted'));
  await service.moveItem('TASK-001', 'ready');
  expect(warnings).toEqual(['A subscriber to item.moved failed: boom']);
  expect(readText(root, 'kanban-work/TASK-001.md')).toMatch(/status: ready[\s\S]*Noted/);
});
