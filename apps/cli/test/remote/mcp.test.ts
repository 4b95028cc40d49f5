import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, DIST } from '../../../mcp/test/client.ts';
import { clientOn, overHttp } from './mcp-client.ts';
import { FILES, served } from './served.ts';

test("the SDK's client finds at /mcp what it finds on stdio", async () => {
  const { address, folder } = await served(makeRepository(FILES));
  const [far, near] = [await overHttp(address('/mcp')), await connect(folder)];
  expect(far.client.transport.sessionId).toBeUndefined();
  expect(far.tools).toEqual(near.tools);
  expect(await far.call('list_items')).toEqual(await near.call('list_items'));
  for (const uri of ['kanban://board', 'kanban://item/TASK-1'])
    expect(await far.client.readResource({ uri })).toEqual(await near.client.readResource({ uri }));

  expect(await far.call('claim', { item_id: 'TASK-1', agent: 'sam' })).toMatchObject({ success: true });
  expect(await far.call('claim', { item_id: 'TASK-1', agent: 'kim' })).toMatchObject({ code: 'held' });
  expect((await near.call('get_item', { item_id: 'TASK-1' })).item.assignee).toBe('sam');
  expect((await fetch(address('/mcp'))).status).toBe(405);
});

test('the lean tools are at /mcp?lean', async () => {
  const { address, folder } = await served(makeRepository(FILES));
  const near = await connect(folder, { args: [`${DIST}/mcp.js`, '--lean'] });
  expect((await overHttp(address('/mcp?lean'))).tools).toEqual(near.tools);
});

test('a read-only server refuses the tools that write', async () => {
  const { address } = await served(makeRepository(FILES), { readOnly: true });
  const { call } = await overHttp(address('/mcp'));
  const refusal = { error: 'This board is served read-only' };
  expect(await call('add_comment', { item_id: 'TASK-1', comment: 'Hi' })).toMatchObject(refusal);
  expect(await call('run', { name: 'archive', input: { id: 'TASK-3' } })).toMatchObject(refusal);
});

test('the mcp command passes its calls to the server, with no clone and no git', async () => {
  const { url, empty } = await served(makeRepository(FILES));
  const env = { PATH: '', YURTLE_SERVER: url, YURTLE_AGENT: 'sam' };
  const { call } = await clientOn(
    new StdioClientTransport({ command: process.execPath, args: [`${DIST}/mcp.js`], cwd: empty, env }),
  );
  const [, read] = await Promise.all([call('claim', { item_id: 'TASK-1' }), call('get_item', { item_id: 'TASK-1' })]);
  expect(read.item.assignee).toBe('sam');
});
