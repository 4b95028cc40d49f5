import { configFile, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect } from './client.ts';

const board = () =>
  makeRepository({
    ...configFile(),
    ...itemFile('TASK-1', { status: 'ready' }),
    ...itemFile('TASK-2', { status: 'ready' }),
  });

test('kanban_run lists, describes and runs the entries that have no tool of their own', async () => {
  const root = board();
  const { call } = await connect(root);
  expect((await call('run')).operations.rank).toContain('place');
  expect((await call('run', { name: 'epic add', help: true })).input.required).toEqual(['campaign', 'id']);

  await call('run', { name: 'rank', input: { id: 'TASK-1', rank: 2 }, dry_run: true });
  expect(readText(root, 'kanban-work/TASK-1.md')).not.toContain('priority_rank');
  expect((await call('run', { name: 'rank', input: { id: 'TASK-1', rank: 2 } })).item.priority_rank).toBe(2);
  expect(await call('run', { name: 'stats' })).toMatchObject({ by_status: { ready: 2 } });
  expect((await call('run', { name: 'states' })).result[0].theme).toBe('software');
});

test('kanban_run gives an agent nothing that the other tools keep from it', async () => {
  const root = board();
  const { refusal } = await connect(root);
  const refused = async (name, input) => (await refusal('run', { name, input })).error;
  expect(await refused('move', { id: 'TASK-1', status: 'done', force: true })).toBe('force is not offered over MCP');
  expect(await refused('move', { id: 'TASK-1', status: 'done', skip_gates: true })).toContain('not offered');
  expect(await refused('query', { sparql: 'ASK {}', sources: ['..'] })).toContain('not offered');
  expect(await refused('hooks.trust', {})).toBe('hooks.trust is not offered over MCP');
  expect(await refused('claim', { id: 'TASK-1' })).toContain("'agent' is missing");
  expect(await refused('bounce', { id: 'TASK-1', reason: 'Why?' })).toContain("'agent' is missing");
  expect(await refused('constructor', {})).toBe('Unknown operation: constructor');
  expect(readText(root, 'kanban-work/TASK-1.md')).toContain('status: ready');
});

test('kanban_apply makes many changes, and no plan reaches what is kept from an agent', async () => {
  const root = board();
  const { call, refusal } = await connect(root);
  const create = { do: 'create', as: 'a', type: 'task', title: 'New' };
  const forced = { do: 'move', id: '$a', status: 'done', skip_gates: true };
  const error = 'Entry 2 (move): skip_gates is not offered over MCP';
  expect((await refusal('apply', { plan: [create, forced] })).error).toBe(error);
  expect((await refusal('run', { name: 'apply', input: { plan: [create, forced] } })).error).toBe(error);
  expect((await refusal('apply', { plan: '- { do: hooks.trust }' })).error).toContain('not offered over MCP');

  const { ids, undo } = await call('apply', { plan: [create, { do: 'move', id: '$a', status: 'ready' }] });
  expect(ids).toEqual({ a: 'TASK-003' });
  expect(await call('run', { name: 'stats' })).toMatchObject({ by_status: { ready: 3 } });
  await call('run', { name: 'undo', input: { token: undo } });
  expect(await call('run', { name: 'stats' })).toMatchObject({ by_status: { ready: 2 } });
});
