import { configFile, git, itemFile, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, ids } from './client.ts';

const BOARD = {
  ...configFile(),
  ...itemFile(
    'FEAT-001',
    { type: 'feature', title: 'Add dark mode', status: 'ready', priority: 'high', team: 'web' },
    'Easy on the eyes.',
  ),
  ...itemFile(
    'FEAT-002',
    { type: 'feature', status: 'ready', depends_on: '[FEAT-001]', tags: '[ui]' },
    'Long. '.repeat(99),
  ),
  ...itemFile('BUG-003', { type: 'bug', title: 'Login fails on Safari', status: 'blocked', assignee: 'ann' }),
  ...itemFile('BUG-004', { type: 'bug', status: 'done', assignee: 'ann' }),
};

test("offers at most 20 tools, the Python tool's first, with the words of the theme", async () => {
  const { tools } = await connect(makeRepository(configFile('nautical')));
  const byName = Object.fromEntries(tools.map((tool) => [tool.name.replace('kanban_', ''), tool]));
  expect(Object.keys(byName).join(' ')).toBe(
    'list_items get_item create_item move_item get_board get_my_items get_blocked suggest_next add_comment update_item next_id query claim release similar research record_research apply run prime',
  );
  expect(byName.create_item.inputSchema).toMatchObject({
    required: ['item_type', 'title'],
    properties: { item_type: { enum: ['expedition', 'voyage', 'chore', 'hazard', 'signal'] } },
  });
  expect(byName.move_item.inputSchema.properties.new_status.enum).toEqual(
    expect.arrayContaining(['underway', 'in_progress']),
  );
  expect(
    Object.keys(byName)
      .filter((name) => byName[name].annotations.readOnlyHint)
      .join(' '),
  ).toBe('list_items get_item get_board get_my_items get_blocked suggest_next query similar research prime');
  expect(JSON.stringify(tools).length).toBeLessThan(24_000);
});

test('reads lists, items, the board and what is blocked, and changes nothing', async () => {
  const root = makeRepository(BOARD);
  const { call } = await connect(root);

  const all = await call('list_items');
  expect(all).toMatchObject({ count: 4, total: 4, cursor: null });
  expect(all.items[0]).toMatchObject({
    id: 'FEAT-001',
    item_type: 'feature',
    description: 'Easy on the eyes.',
    blocks: [],
  });
  expect(ids((await call('list_items', { status: 'ready', item_type: 'feature', tags: ['ui'] })).items)).toEqual([
    'FEAT-002',
  ]);
  expect((await call('list_items', { tags: ['ui'] })).items[0]).toMatchObject({
    description: null,
    omitted: ['description'],
  });
  expect((await call('list_items', { tags: ['ui'], full: true })).items[0].description).toMatch(/^Long\. /);
  expect((await call('get_item', { item_id: 'feat-2' })).item).toMatchObject({
    id: 'FEAT-002',
    description: expect.stringMatching(/^Long/),
  });
  expect(await call('get_my_items', { assignee: 'ann' })).toMatchObject({ assignee: 'ann', count: 2 });

  const { board } = await call('get_board');
  expect(board).toMatchObject({ id: 'main', name: 'Software Board', total_items: 4 });
  expect(board.columns.map(({ id, count }) => `${id} ${count}`).join()).toBe(
    'backlog 0,ready 2,in_progress 0,review 0,done 1,blocked 1',
  );

  const blocked = await call('get_blocked');
  expect([ids(blocked.items), ids(blocked.blocked_items), blocked.count]).toEqual([
    ['BUG-003', 'FEAT-002'],
    ['BUG-003'],
    1,
  ]);
  expect(await call('suggest_next')).toMatchObject({
    suggestion: { id: 'FEAT-001', kind: 'pick' },
    message: 'Suggested: FEAT-001 - Add dark mode',
  });
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('creates, moves, comments and updates, keeping history and unknown keys', async () => {
  const root = makeRepository(BOARD);
  const { call } = await connect(root);

  const created = await call('create_item', {
    item_type: 'bug',
    title: 'Login fails in Safari',
    tags: ['web'],
    assignee: null,
  });
  expect(created).toMatchObject({
    success: true,
    message: 'Created BUG-005: Login fails in Safari',
    item: { priority: 'medium' },
  });
  expect(ids(created.likely_duplicates)).toEqual(['BUG-003']);
  const duplicate = { item_id: 'BUG-005', new_status: 'in_progress' };
  expect((await call('move_item', duplicate)).message).toBe('Moved BUG-005 to in_progress');
  const resolved = await call('move_item', {
    ...duplicate,
    new_status: 'done',
    resolution: 'duplicate',
    superseded_by: 'BUG-003',
  });
  expect(resolved.item).toMatchObject({ resolution: 'duplicate', superseded_by: ['BUG-003'] });

  await call('move_item', { item_id: 'FEAT-001', new_status: 'in_progress', agent: 'claude' });
  expect(await call('add_comment', { item_id: 'feat-001', comment: 'Begun', author: 'bo' })).toMatchObject({
    item_id: 'FEAT-001',
    message: 'Added comment to FEAT-001',
    pushed: false,
    sha: git(root, 'rev-parse', 'HEAD'),
  });
  const { item } = await call('update_item', {
    item_id: 'FEAT-001',
    title: 'Add a dark theme',
    description: '',
    related: ['BUG-003'],
  });
  expect(item).toMatchObject({
    title: 'Add a dark theme',
    description: null,
    related: ['BUG-003'],
    comments: [{ author: 'bo' }],
  });
  expect(readText(root, 'kanban-work/FEAT-001.md')).toMatch(/team: web.*# Add a dark theme.*kb:by "claude"/s);
});

test('refuses bad input with the cause, and writes nothing', async () => {
  const root = makeRepository(BOARD);
  const { call, refusal } = await connect(root);
  for (const [name, input, error] of [
    ['get_item', { item_id: 'FEAT-404' }, 'Item not found: FEAT-404'],
    ['get_item', { item_id: '' }, 'item_id'],
    ['get_item', {}, "'item_id' is missing"],
    ['claim', { item_id: 'FEAT-001' }, "'agent' is missing"],
    ['get_itme', {}, 'Unknown tool: kanban_get_itme'],
    ['create_item', { item_type: 'bug', title: 'X', tags: 'ab' }, 'tags'],
    ['create_item', { item_type: 'bug', title: 'X', priority: 1 }, 'priority'],
    ['create_item', { item_type: 'bug', title: '\udcff' }, 'Unicode'],
    ['create_item', { item_type: 'saga', title: 'X' }, 'Unknown item type: saga'],
    ['next_id', { prefix: 'BUG', sync_remote: 'false' }, 'sync_remote'],
    ['move_item', { item_id: 'BUG-004', new_status: 'review' }, 'Invalid transition from done to review'],
    ['move_item', { item_id: 'BUG-004', new_status: 'gone' }, 'Unknown status: gone'],
    ['list_items', { cursor: 'nonsense' }, 'Not a cursor'],
  ]) {
    expect(await refusal(name, input)).toMatchObject({ success: false, error: expect.stringContaining(error) });
  }
  expect((await call('list_items', { staus: 'done' })).warnings).toEqual([expect.stringMatching(/staus.*status/)]);
  expect(git(root, 'status', '--porcelain')).toBe('');
  expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');
});

test('sees an edit, a new item, a broken file and a halt from outside at once', async () => {
  const root = makeRepository(BOARD);
  const { call, refusal } = await connect(root);
  for (const status of ['review', 'ready', 'done', 'review']) {
    writeFiles(root, itemFile('FEAT-001', { status }));
    expect((await call('get_item', { item_id: 'FEAT-001' })).item.status).toBe(status);
  }
  writeFiles(root, { ...itemFile('TASK-009'), 'kanban-work/TASK-010.md': '---\ntitle: [\n---\n' });
  expect(await call('get_board')).toMatchObject({
    board: { total_items: 5 },
    warnings: [expect.stringContaining('TASK-010.md')],
  });
  writeFiles(root, { '.kanban/control.yaml': 'mode: halt\nreason: Release day\n' });
  expect(await call('suggest_next')).toMatchObject({ suggestion: null, halted: true });
  expect(await refusal('move_item', { item_id: 'TASK-009', new_status: 'in_progress' })).toMatchObject({
    halted: true,
    exit_code: 8,
  });
});

test('parallel calls, to one server and to two, lose no write', async () => {
  const root = makeRepository(BOARD);
  const servers = [await connect(root), await connect(root)];
  const notes = Array.from({ length: 12 }, (_, n) => `Note ${n}`);
  await Promise.all(
    notes.flatMap((note, n) => [
      servers[n % 2].call('add_comment', { item_id: 'FEAT-001', comment: note }),
      servers[n % 2].call('create_item', { item_type: 'task', title: note }),
    ]),
  );
  const { item } = await servers[0].call('get_item', { item_id: 'FEAT-001' });
  expect(item.comments.map(({ content }) => content).sort()).toEqual(notes.toSorted());
  expect(new Set(ids((await servers[1].call('list_items', { item_type: 'task' })).items)).size).toBe(notes.length);
});

test("offers a board's own columns, and moves an item into one", async () => {
  const { tools, call } = await connect(
    makeRepository({
      ...configFile('software', '  columns: [review, qa, done]\n'),
      ...itemFile('TASK-1', { status: 'review' }),
    }),
  );
  expect(tools.find(({ name }) => name === 'kanban_move_item').inputSchema.properties.new_status.enum).toContain('qa');
  await call('move_item', { item_id: 'TASK-1', new_status: 'qa' });
  expect((await call('get_board', { column: 'qa' })).board.columns).toMatchObject([
    { id: 'qa', status: 'review', items: [{ id: 'TASK-1', status: 'review', column: 'qa' }] },
  ]);
});
