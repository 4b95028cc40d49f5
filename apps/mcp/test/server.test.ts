import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ToolListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js';
import { configFile, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { connect, DIST, ids } from './client.ts';

const boardWith = (id) => makeRepository({ ...configFile(), ...itemFile(id, { status: 'ready' }) });
const listed = async ({ call }) => ids((await call('list_items')).items);

describe('the board', () => {
  test("is --root, else the client's first root that has one, else the current folder", async () => {
    const [named, offered, current] = ['TASK-1', 'TASK-2', 'TASK-3'].map(boardWith);
    const roots = [makeFolder(), offered];
    expect(
      await listed(await connect(current, { args: [join(DIST, 'cli.js'), 'mcp', '--root', named], roots })),
    ).toEqual(['TASK-1']);
    const server = await connect(current, { roots });
    expect(await listed(server)).toEqual(['TASK-2']);
    roots[1] = named;
    await server.client.sendRootsListChanged();
    expect(await listed(server)).toEqual(['TASK-1']);
    expect(await listed(await connect(join(current, 'kanban-work')))).toEqual(['TASK-3']);
  });

  test('may be missing: the tools say how to make one, and follow its theme once it is there', async () => {
    const folder = makeFolder();
    const { client, call, refusal } = await connect(folder);
    const announced = new Promise((resolve) =>
      client.setNotificationHandler(ToolListChangedNotificationSchema, resolve),
    );
    expect((await refusal('list_items')).error).toContain('yurtle-kanban init');
    expect((await refusal('create_item', { item_type: 'task', title: 'X' })).error).toContain('yurtle-kanban init');

    execFileSync(process.execPath, [join(DIST, 'cli.js'), 'init', '--theme', 'spec'], { cwd: folder });
    expect((await call('create_item', { item_type: 'rfc', title: 'Naming' })).item.id).toBe('RFC-001');
    await announced;
    expect((await client.listTools()).tools[2].inputSchema.properties.item_type.enum).toContain('rfc');
  });
});

test('serves the board, an item, the schema and a guide as resources, and two prompts', async () => {
  const root = boardWith('TASK-1');
  const { client, tools } = await connect(root);
  const read = async (uri) => (await client.readResource({ uri })).contents[0].text;
  expect((await client.listResources()).resources.map(({ name }) => name)).toEqual(['board', 'schema', 'guide']);
  expect((await client.listResourceTemplates()).resourceTemplates).toMatchObject([
    { uriTemplate: 'kanban://item/{id}' },
  ]);
  expect(await read('kanban://board')).toMatch(/## Ready \(1.*\n- TASK-1 Title of TASK-1/);
  expect(await read('kanban://item/task-1')).toBe(readText(root, 'kanban-work/TASK-1.md'));
  expect(await read('kanban://schema')).toMatch(/- kb:dependsOn.*# Saved queries.*- blocks: /s);
  await expect(read('kanban://item/TASK-9')).rejects.toMatchObject({ code: -32002 });

  expect((await client.listPrompts()).prompts.map(({ name }) => name)).toEqual(['start_work', 'hand_off']);
  const prompt = async (name, args) => (await client.getPrompt({ name, arguments: args })).messages[0].content.text;
  const texts = [
    await prompt('start_work'),
    await prompt('hand_off', { item_id: 'TASK-1', to: 'bo' }),
    await read('kanban://guide'),
  ];
  expect(texts[1]).toContain('Assign TASK-1 to bo');
  await expect(prompt('hand_off')).rejects.toMatchObject({ code: -32602 });
  expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(texts.join().match(/kanban_\w+/g)));
});

test('answers malformed lines, keeps the order of piped writes, and ends with its input', () => {
  const request = (id, method, params) => JSON.stringify({ jsonrpc: '2.0', id, method, params });
  const tool = (id, name, args) => request(id, 'tools/call', { name: `kanban_${name}`, arguments: args });
  const lines = [
    request(1, 'initialize', {
      protocolVersion: '2024-11-05',
      capabilities: {},
      clientInfo: { name: 'old', version: '1' },
    }),
    request(undefined, 'notifications/unknown'),
    '',
    '{not json',
    '"\xff"',
    '5',
    request(2, 'tools/call', 'text'),
    request(3, 'no/such'),
    request(4, 'ping', null),
    tool(5, 'move_item', { item_id: 'TASK-1', new_status: 'in_progress' }),
    tool(6, 'move_item', { item_id: 'TASK-1', new_status: 'review' }),
    tool(7, 'list_items', null),
    tool(8, 'query', { sparql: 'ASK { ?i kb:status kb:review }' }),
  ];
  const input = Buffer.from(lines.join('\r\n'), 'latin1');
  const { status, stdout } = spawnSync(process.execPath, [join(DIST, 'mcp.js')], {
    cwd: boardWith('TASK-1'),
    input,
    encoding: 'utf8',
  });
  const replies = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const to = (id) => replies.find((reply) => reply.id === id);

  expect({ status, replies: replies.length }).toEqual({ status: 0, replies: 11 });
  expect(replies.filter(({ id }) => id === null).map(({ error }) => error.code)).toEqual([-32700, -32700, -32600]);
  expect(to(1).result).toMatchObject({ protocolVersion: '2024-11-05', serverInfo: { name: 'yurtle-kanban' } });
  expect([to(2).error.code, to(3).error.code, to(4).result]).toEqual([-32602, -32601, {}]);
  expect(to(7).result.structuredContent.items).toMatchObject([{ status: 'review' }]);
  expect(to(8).result.structuredContent).toEqual({ answer: true });
});
