import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, DIST } from './client.ts';

test('the server sends the heartbeats of an agent that another clone registered, and goes by its abilities', async () => {
  const remote = makeRemote({ ...configFile(), ...itemFile('TASK-001', { status: 'ready', needs: '[gpu]' }) });
  const other = await KanbanService.open(makeClone(remote, 'ann'));
  await other.run('agents.register', { name: 'bot', can: ['gpu'], every: '2s', machine: 'elsewhere' });
  const { call } = await connect(makeClone(remote, 'bob'), { args: [join(DIST, 'mcp.js'), '--agent', 'bot'] });
  const machine = async () => (await other.run('agents.list', {})).answer.agents[0].machine;
  await expect.poll(machine, { timeout: 60_000, interval: 1000 }).not.toBe('elsewhere');
  expect((await call('suggest_next')).suggestion).toMatchObject({ id: 'TASK-001' });
  expect((await call('suggest_next', { agent: 'small' })).suggestion).toBe(null);
});
