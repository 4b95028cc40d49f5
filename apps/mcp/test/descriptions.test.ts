import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect } from './client.ts';

test("an agent's edit keeps a criterion that was pushed after it read the item", async () => {
  const remote = makeRemote({
    ...configFile('software', '  sync:\n    push: true\n'),
    ...itemFile('TASK-1', {}, '- [ ] One\n- [ ] Two'),
  });
  const [{ call, refusal }, bob] = [
    await connect(makeClone(remote, 'ann')),
    await KanbanService.open(makeClone(remote, 'bob')),
  ];
  const onRemote = () => git(remote, 'show', 'main:kanban-work/TASK-1.md');
  const item_id = 'TASK-1';
  const read = (await call('get_item', { item_id })).item.description;
  await bob.updateItem(item_id, { description: `${read}\n- [ ] Three` });
  // This fetches, so the clone now shows more than the agent read.
  await call('add_comment', { item_id, comment: 'Working' });

  const first = read.replace('[ ] Two', '[x] Two');
  expect((await call('update_item', { item_id, description: first })).warnings).toEqual([
    expect.stringContaining('Both changes are kept'),
  ]);
  await call('update_item', { item_id, description: first.replace('[ ] One', '[x] One') });
  expect(onRemote()).toContain('- [x] One\n- [x] Two\n- [ ] Three');

  expect(await refusal('update_item', { item_id, description: 'All new' })).toMatchObject({ code: 'conflict' });
  await call('get_item', { item_id });
  await call('update_item', { item_id, description: 'All new' });
  expect(onRemote()).not.toContain('Three');
});
