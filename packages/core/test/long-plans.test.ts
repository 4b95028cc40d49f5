import { Batch } from '@yurtle-kanban/board/batch';
import { createItem, moveItem, textFile, updateItem, withChanges } from '@yurtle-kanban/board/operations';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { KanbanService } from '../src/index.ts';

async function batchOfThree() {
  const empty = await (await KanbanService.open(makeFolder(configFile()))).load();
  const files = { ...itemFile('EPIC-1', { type: 'epic' }), ...itemFile('TASK-1'), ...itemFile('TASK-2') };
  const board = withChanges(
    empty,
    Object.entries(files).map(([path, text]) => textFile(path, text)),
  );
  const takenElsewhere = { reserved: [], files: [] };
  const batch = new Batch({ board, actor: { name: 'ann' }, now: new Date(), takenElsewhere });
  await batch.step((context) => updateItem.plan(context, { id: 'TASK-1', title: 'Staged' }));
  return batch;
}

test.each([
  ['a move to a column without a limit', moveItem, { id: 'TASK-2', status: 'blocked' }],
  ['a new parent', updateItem, { id: 'TASK-2', parent: 'EPIC-1' }],
])('%s does not list the whole board at each step of a batch', async (_, write, input) => {
  const batch = await batchOfThree();
  const { board } = batch;
  const lookUp = vi.spyOn(board, 'lookUp');
  await batch.step((context) => write.plan(context, input));
  expect(lookUp).not.toHaveBeenCalled();
});

test('an epic that a batch has made holds its members in the later steps', async () => {
  const batch = await batchOfThree();
  await batch.step((context) => createItem.plan(context, { type: 'epic', title: 'New', related: ['TASK-1'] }));
  await expect(batch.step((context) => updateItem.plan(context, { id: 'EPIC-002', parent: 'TASK-1' }))).rejects.toThrow(
    'loop of parents',
  );
});
