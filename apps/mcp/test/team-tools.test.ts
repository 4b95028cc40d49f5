import { configFile, git, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect } from './client.ts';

async function twoClones() {
  const remote = makeRemote({ ...configFile(), ...itemFile('TASK-001', { status: 'ready' }) });
  return [remote, await connect(makeClone(remote)), await connect(makeClone(remote))];
}

test('of two agents that claim at once, one wins', async () => {
  const [remote, ...servers] = await twoClones();
  const results = await Promise.all(
    servers.map(({ client }, n) =>
      client.callTool({ name: 'kanban_claim', arguments: { item_id: 'TASK-001', agent: `agent-${n}` } }),
    ),
  );
  expect(results.filter(({ isError }) => isError)).toHaveLength(1);
  const winner = results.findIndex(({ isError }) => !isError);
  expect(git(remote, 'show', 'main:kanban-work/TASK-001.md')).toContain(`assignee: agent-${winner}`);
});

test('an item is released for the next agent, or sent back as unclear', async () => {
  const [, ann, bo] = await twoClones();
  expect(await ann.call('claim', { agent: 'ann', lease: '2h' })).toMatchObject({
    pushed: true,
    item: { id: 'TASK-001', assignee: 'ann' },
  });
  expect(await bo.refusal('claim', { agent: 'bo' })).toMatchObject({ code: 'nothing_pickable', exit_code: 7 });
  expect(await bo.refusal('release', { item_id: 'TASK-001', agent: 'bo' })).toMatchObject({ code: 'held' });
  const released = await ann.call('release', { item_id: 'TASK-001', agent: 'ann', reason: 'Half done' });
  expect(released.item).toMatchObject({ status: 'ready', assignee: null });
  expect((await bo.call('claim', { agent: 'bo' })).item.comments[0].content).toContain('Half done');
  const bounced = await bo.call('release', { item_id: 'TASK-001', agent: 'bo', unclear: true, reason: 'Which page?' });
  expect(bounced.item).toMatchObject({ status: 'backlog', bounces: 1 });
});

test('a reserved ID is skipped by others and used by its owner, and writes take push', async () => {
  const [remote, ann, bo] = await twoClones();
  expect(await ann.call('next_id', { prefix: 'task' })).toMatchObject({
    success: true,
    id: 'TASK-002',
    prefix: 'TASK',
    number: 2,
    recorded: 'pushed',
  });
  expect((await bo.call('create_item', { item_type: 'task', title: 'Paint', push: true })).item.id).toBe('TASK-003');
  await ann.call('create_item', { item_type: 'task', title: 'Sand', id: 'TASK-002', push: true });
  await bo.call('move_item', { item_id: 'TASK-002', new_status: 'ready', push: true });
  await bo.call('update_item', { item_id: 'TASK-002', priority: 'low', push: true });
  await bo.call('add_comment', { item_id: 'TASK-002', comment: 'Fine grit', push: true });
  expect((await bo.call('next_id', { prefix: 'TASK', sync_remote: false })).recorded).toBe('committed');
  expect(git(remote, 'log', '-4', '--format=%s', 'main').split('\n')).toEqual([
    'Add comment to TASK-002',
    'Update TASK-002: priority low',
    'Move TASK-002 to ready',
    'Create TASK-002: Sand',
  ]);
});
