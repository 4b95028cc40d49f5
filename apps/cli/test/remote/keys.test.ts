import { KanbanService } from '@yurtle-kanban/core';
import { git, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { TWO_BOARDS } from '../../../web/test/serve.ts';
import { ykJson } from '../run.ts';
import { overHttp } from './mcp-client.ts';
import { served } from './served.ts';

const MARKER = 'zebrafish';

async function keyed(...flags: string[]) {
  const folder = makeRepository({
    '.kanban/config.yaml': TWO_BOARDS['.kanban/config.yaml'].replace('name: research', `name: ${MARKER}`),
    'research/H7.1.md': `---\nid: H7.1\ntitle: ${MARKER}\ntype: hypothesis\nstatus: draft\ntags: [${MARKER}]\n---\n${MARKER}`,
    [`research/${MARKER}.md`]: '---\nid: [\n---\n',
    ...itemFile('TASK-1', { status: 'ready', related: '[H7.1]' }),
    ...itemFile('TASK-2', { depends_on: '[H7.1]', parent: 'H7.1' }),
  });
  const { token } = await ykJson(folder, 'keys', 'create', 'robin', ...flags);
  const server = await served(folder, { auth: true });
  const withKey = (...args: string[]) => server.remote(args, { env: { YURTLE_TOKEN: token } });
  return { ...server, token, withKey, headers: { Authorization: `Bearer ${token}` } };
}

test("the key's name acts, whatever the client says", async () => {
  const { remote, withKey, address, headers, folder } = await keyed('--scope', 'write');
  expect(await remote(['list'])).toMatchObject({ code: 1, stderr: expect.stringContaining('YURTLE_TOKEN') });
  await expect(overHttp(address('/mcp'))).rejects.toMatchObject({ code: 401 });
  expect((await fetch(address('/openapi.json'))).status).toBe(401);
  expect(await (await fetch(address('/health'))).json()).toEqual({ status: 'ok' });
  expect(await (await fetch(address('/ready'))).json()).toEqual({ status: 'ready' });

  const claimed = await withKey('claim', 'TASK-1', '--agent', 'kim', '--json');
  expect(JSON.parse(claimed.stdout).item.assignee).toBe('robin');
  expect(claimed.stderr).toContain('not as kim');
  const { call } = await overHttp(address('/mcp'), headers);
  expect(await call('release', { item_id: 'TASK-1', agent: 'kim' })).toMatchObject({ success: true });
  expect(git(folder, 'show', 'HEAD:kanban-work/TASK-1.md')).not.toContain('kim');

  expect((await withKey('remove', 'TASK-2')).code).toBe(1);
  expect(await call('run', { name: 'remove', input: { id: 'TASK-2' } })).toMatchObject({ success: false });
  await ykJson(folder, 'keys', 'revoke', 'robin');
  expect((await withKey('list')).stderr).toContain('revoked');
  await expect(call('list_items')).rejects.toMatchObject({ code: 401 });
});

test("a call to /mcp is a heartbeat of the key's agent, which stays on its own machine", async () => {
  const { address, headers, withKey } = await keyed('--scope', 'write');
  await withKey('agents', 'register', 'robin', '--machine', 'sandbox', '--every', '1s');
  const robin = async () => JSON.parse((await withKey('agents', 'list', '--json')).stdout).agents[0];
  const [{ call }, first] = [await overHttp(address('/mcp'), headers), await robin()];
  const afterCall = async () => (await call('list_items')) && (await robin()).last_seen;
  await expect.poll(afterCall, { timeout: 30_000, interval: 300 }).not.toBe(first.last_seen);
  expect((await robin()).machine).toBe('sandbox');
});

test("a command that fails has the warnings of the key's part of the board", async () => {
  const whole = await (await keyed('--scope', 'read')).withKey('show', 'H9.9', '--json');
  expect(whole).toMatchObject({ code: 1, stderr: expect.stringContaining(`${MARKER}.md`) });
  expect(JSON.parse(whole.stdout)).not.toHaveProperty('warnings');
  const part = await (await keyed('--scope', 'write', '--board', 'product')).withKey('move', 'TASK-9', 'done');
  expect(part).toMatchObject({ code: 1, stderr: expect.not.stringContaining(MARKER) });
});

test('a limited key learns nothing of another board by any of these ways', async () => {
  const { address, headers, url, token } = await keyed('--scope', 'write', '--board', 'product');
  const service = await KanbanService.connect(url, token);
  const heard: Record<string, unknown> = {
    openapi: await (await fetch(address('/openapi.json'), { headers })).json(),
    config: await service.getConfig(),
  };
  const samples = { id: 'TASK-2', name: 'TASK-2', format: 'csv', query: 'title', title: 'Title', text: 'Hi' };
  const accept = { 'Content-Type': 'application/json', Accept: 'application/vnd.yurtle-kanban.outcome+json' };
  for (const { name, effect, input } of await service.catalogue()) {
    if (effect !== 'read' && name !== 'comment') continue;
    const body = JSON.stringify(Object.fromEntries((input.required ?? []).map((key) => [key, samples[key]])));
    const response = await fetch(address(`/api/run/${name}`), {
      method: 'POST',
      headers: { ...headers, ...accept },
      body,
    });
    expect(response.status, name).toBeLessThan(500);
    heard[name] = await response.text();
  }
  for (const path of ['/mcp', '/mcp?lean']) {
    const { client, tools, call } = await overHttp(address(path), headers);
    heard[path] = tools;
    for (const { name, inputSchema } of tools) {
      const inputs = 'item_id' in inputSchema.properties ? [{ item_id: 'TASK-2' }, { item_id: 'H7.1' }] : [{}];
      for (const input of inputs) heard[`${path} ${name} ${input.item_id}`] = await call(name.slice(7), input);
    }
    heard.sparql = await call('query', { sparql: 'SELECT * { ?s kb:title ?o }' });
    for (const uri of ['board', 'schema', 'item/TASK-2', 'item/H7.1'])
      heard[uri] = await client.readResource({ uri: `kanban://${uri}` }).catch(String);
  }
  expect(JSON.stringify([heard.list, heard.sparql, heard.board])).toMatch(/(?:Title of TASK-1.*){3}/);
  expect(Object.keys(heard).filter((way) => JSON.stringify(heard[way]).includes(MARKER))).toEqual([]);
});
