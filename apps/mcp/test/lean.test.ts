import { join } from 'node:path';
import { configFile, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { LEAN_TOOLS } from '../src/lean/index.ts';
import { toolList } from '../src/tool-list.ts';
import { inToolWords } from '../src/tool-words.ts';
import { TOOLS } from '../src/tools/index.ts';
import { connect, DIST } from './client.ts';

test('a lean server offers 8 tools in 8 KB, and answers only what changed', async () => {
  const root = makeRepository({
    ...configFile('nautical'),
    ...itemFile('EXP-1', { type: 'expedition', status: 'ready' }, 'Sail.\n\n- [ ] One\n- [ ] Two'),
  });
  const args = [join(DIST, 'mcp.js'), '--lean', '--agent', 'bo'];
  const { client, tools, call, refusal } = await connect(root, { args });
  expect([tools.length, JSON.stringify(tools).length < 8000]).toEqual([8, true]);
  const guide = (await client.readResource({ uri: 'kanban://guide' })).contents[0].text;
  expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(guide.match(/kanban_\w+/g)));

  const item_id = 'EXP-1';
  expect(await call('claim')).toMatchObject({ id: item_id, brief: 'Sail.', criteria: ['1. One', '2. Two'] });
  expect((await call('list_items')).items).toEqual([
    { id: item_id, title: 'Title of EXP-1', status: 'in_progress', assignee: 'bo' },
  ]);
  await call('update_item', { item_id, check: [1], comment: 'Halfway', priority: 'high' });
  expect((await call('prime')).holding).toMatchObject([
    { open_criteria: [{ number: 2, text: 'Two' }], last_comment: 'bo: Halfway' },
  ]);
  expect((await refusal('update_item', { item_id, title: 'Lost', new_status: 'review', agent: 'cy' })).hint).toContain(
    '`take_over: true` in kanban_update_item',
  );
  expect(await call('update_item', { item_id, check: [2], new_status: 'review', claim_next: true })).toEqual({
    id: item_id,
    message: 'Moved EXP-1 to review; checked #2',
    recorded: 'committed',
    undo: expect.any(String),
    next: { error: 'There is nothing to claim', code: 'nothing_pickable' },
  });
  expect(readText(root, 'kanban-work/EXP-1.md')).toMatch(/Title of EXP-1.*\[x\] One\n- \[x\] Two/s);

  const voyage = { item_type: 'voyage', title: 'Round the cape' };
  expect((await refusal('create_item', { ...voyage, subtasks: [{ title: 'A', after: [1] }] })).error).toContain(
    'earlier',
  );
  const { id, subtasks } = await call('create_item', {
    ...voyage,
    subtasks: [{ title: 'A' }, { title: 'B', after: [1] }],
  });
  expect((await call('get_item', { item_id: subtasks[1] })).item).toMatchObject({
    parent: id,
    depends_on: [subtasks[0]],
  });
});

test("kanban_get_my_items is about the server's agent", async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-1', { assignee: 'bo' }), ...itemFile('TASK-2') });
  const { call } = await connect(root, { args: [join(DIST, 'mcp.js'), '--agent', 'bo'] });
  expect(await call('get_my_items')).toMatchObject({ assignee: 'bo', items: [{ id: 'TASK-1' }] });
});

test.each([true, false])('input schemas keep to keywords that every host takes (lean: %s)', async (isLean) => {
  const safe = ['type', 'description', 'enum', 'minimum', 'maximum', 'items', 'properties', 'required'];
  const check = (schema) => {
    expect(safe).toEqual(expect.arrayContaining(Object.keys(schema)));
    expect([typeof schema.type, schema.type === 'array']).toEqual(['string', 'items' in schema]);
    for (const part of [...Object.values(schema.properties ?? {}), schema.items ?? []].flat()) check(part);
  };
  const tools = await toolList({ isLean }, undefined);
  for (const { inputSchema } of tools) check(inputSchema);
  expect(JSON.stringify(tools)).not.toMatch(/--[a-z]/);
});

test.each([
  ['claim', 'Add --take-over to take it.', 'Add `take_over: true` in kanban_claim to take it.'],
  [
    'move',
    'Move something first. `move --force` overrides this.',
    'Move something first. Only a person can override this.',
  ],
  ['move', 'Or add --no-push.', 'Or add `push: false` in kanban_move_item.'],
  ['update', 'Add --overwrite.', 'Add `overwrite: true` in kanban_update_item.'],
  ['create', 'Give --set severity=VALUE.', 'Give `set` in kanban_create_item for severity=VALUE.'],
  ['claim', 'Then: yurtle-kanban move A-1 ready', 'Then: kanban_move_item {"item_id":"A-1","new_status":"ready"}'],
  ['claim', 'Send with: yurtle-kanban sync --push', 'Send with: kanban_run {"name":"sync","input":{"push":true}}'],
  ['claim', 'To catch up: git pull --rebase', 'To catch up: git pull --rebase'],
])('in a call of %s, "%s" names tools and arguments', async (entry, advice, reworded) => {
  const occasion = { offered: TOOLS, tool: TOOLS.find((tool) => tool.entry === entry), ran: [entry] };
  expect(await inToolWords(advice, occasion, true)).toBe(reworded);
});

test("advice names only a lean server's tools, and an item's own words stay", async () => {
  const occasion = { offered: LEAN_TOOLS, tool: LEAN_TOOLS[0], ran: ['prime'] };
  expect(await inToolWords('Then: yurtle-kanban move A-1 ready', occasion, true)).toContain('kanban_update_item {');
  const quoted = 'Drop `list` and --force from yurtle-kanban show pages';
  expect(await inToolWords(quoted, occasion)).toBe(quoted);
});
