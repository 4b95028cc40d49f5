import {
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { startServer } from '../src/index.ts';
import { serveBoard, serveFolder, TWO_BOARDS } from './serve.ts';

const ids = (rows) => rows.map(({ id }) => id);
const tasks = (count, fields = () => ({})) =>
  Object.assign({}, ...Array.from({ length: count }, (_, index) => itemFile(`TASK-${index + 1}`, fields(index + 1))));

describe('reading', () => {
  test('health counts the items, and fails while the config is broken', async () => {
    const { call, folder } = await serveBoard(tasks(2));
    expect(await call('GET', '/health')).toEqual({ status: 200, json: { status: 'ok', items: 2 } });
    writeFiles(folder, { '.kanban/config.yaml': 'kanban: [' });
    expect(await call('GET', '/health')).toMatchObject({ status: 500, json: { code: 'invalid_config' } });
  });

  test('a cursor leads through a list without gaps or repeats while items are added', async () => {
    const { get, call } = await serveBoard(tasks(5));
    const first = await get('/api/items?limit=3');
    await call('POST', '/api/items', { type: 'task', title: 'Newer' });
    const second = await get(`/api/items?limit=3&after=${first.cursor}`);
    expect(ids([...first.items, ...second.items])).toEqual(['TASK-5', 'TASK-4', 'TASK-3', 'TASK-2', 'TASK-1']);
    expect(second).toMatchObject({ total: 6, cursor: null });
  });

  test('a board is filtered, and a limit cuts the cards but not the totals', async () => {
    const { get } = await serveBoard(tasks(6, (number) => ({ tags: number % 2 ? '[odd]' : '[]' })));
    const [backlog] = (await get('/api/board?tags=odd&limit=2')).columns;
    expect([backlog.total, ids(backlog.cards)]).toEqual([3, ['TASK-1', 'TASK-3']]);
  });

  test('an item comes with its links both ways, and says which checkboxes are criteria', async () => {
    const body = '- [ ] A note\n\n## Acceptance Criteria\n\n- [x] One\n- [ ] Two';
    const { get } = await serveBoard({
      ...itemFile('TASK-1', { depends_on: '[TASK-9]' }, body),
      ...itemFile('TASK-2', { depends_on: '[task-001]' }),
    });
    expect(await get('/api/items/TASK-1')).toMatchObject({
      checkboxes: [null, 1, 2],
      links: [
        { relation: 'depends_on', id: 'TASK-9', card: null },
        { relation: 'blocks', id: 'TASK-2' },
      ],
    });
  });

  test.each([
    ['/api/items?asignee=sam', 400, /Unknown parameter/],
    ['/api/items?limit=0', 400, /from 1 to 1000/],
    ['/api/items?after=nonsense', 400, /Not a cursor/],
    ['/api/items?status=lost', 400, /Unknown status/],
    ['/api/items/TASK-404', 404, /Item not found/],
    ['/api/board?board=nowhere', 404, /Unknown board/],
    ['/api/flow?days=99999', 400, /from 1 to 3660/],
    ['/api/query', 400, /Give either/],
    ['/api/nothing', 404, /No such route/],
    ['/assets/..%2f..%2fpackage.json', 404, /No such route/],
  ])('%s is refused with its cause', async (path, status, error) => {
    const { call } = await serveBoard(tasks(1));
    expect(await call('GET', path)).toMatchObject({
      status,
      json: { success: false, error: expect.stringMatching(error) },
    });
  });
});

describe('the graph', () => {
  test('has a group for each set of linked items, loops included, and leaves out finished work', async () => {
    const links = { 2: '[TASK-1]', 3: '[TASK-2]', 4: '[TASK-5]', 5: '[TASK-4]', 7: '[TASK-6]' };
    const { get } = await serveBoard(
      tasks(8, (n) => ({ depends_on: links[n] ?? '[]', status: n === 7 ? 'done' : 'ready' })),
    );
    const groups = async (query) => (await get(`/api/graph${query}`)).groups.map(({ nodes }) => ids(nodes).join());
    expect(await groups('')).toEqual(['TASK-1,TASK-2,TASK-3', 'TASK-4,TASK-5']);
    expect(await groups('?finished=true')).toContain('TASK-6,TASK-7');
    expect(await groups('?focus=TASK-3')).toEqual(['TASK-3,TASK-2,TASK-1']);
  });

  test('of a long chain is cut around the focus, and gives the true total', async () => {
    const { get } = await serveBoard(tasks(300, (number) => ({ depends_on: `[TASK-${number + 1}]` })));
    const { total, groups } = await get('/api/graph?focus=TASK-300');
    expect([total, groups[0].nodes.length, groups[0].edges.length]).toEqual([300, 200, 199]);
    expect(groups[0].nodes.at(-1).id).toBe('TASK-101');
  });

  test('of a research board shows the study', async () => {
    const { get } = await serveBoard({ ...TWO_BOARDS, ...tasks(1) });
    expect((await get('/api/graph')).kind).toBe('dependencies');
    expect(await get('/api/graph?board=research')).toMatchObject({
      kind: 'research',
      groups: [{ edges: [{ from: 'H1.1', to: 'EXPR-1', label: 'tested by' }] }],
    });
  });
});

describe('writing', () => {
  test('takes an item through every operation, and commits as the command line does', async () => {
    const { call, get, folder } = await serveBoard(tasks(1));
    const draft = { type: 'bug', title: 'Crash', description: '- [ ] Fixed', depends_on: ['TASK-1'] };
    expect(await call('POST', '/api/items', draft)).toMatchObject({ status: 201, json: { item: { id: 'BUG-001' } } });
    await call('PATCH', '/api/items/BUG-001', { add_tags: ['ui'] });
    await call('POST', '/api/items/BUG-001/comments', { text: 'Seen twice' });
    await call('PUT', '/api/items/BUG-001/criteria/1', { checked: true });
    await call('POST', '/api/items/BUG-001/rank', { rank: 2 });
    await call('POST', '/api/items/BUG-001/move', { status: 'ready' });
    expect(await get('/api/items/BUG-001')).toMatchObject({
      status: 'ready',
      tags: ['ui'],
      depends_on: ['TASK-1'],
      priority_rank: 2,
      comments: [{ author: 'tester', content: 'Seen twice' }],
      criteria: [{ checked: true }],
      history: [{ status: 'ready', by: 'tester' }],
    });
    expect(git(folder, 'log', '-1', '--format=%s')).toBe('Move BUG-001 to ready');
    expect(git(folder, 'status', '--porcelain')).toBe('');
  });

  test('gives each of many simultaneous creations its own ID', async () => {
    const { call } = await serveBoard({});
    const answers = await Promise.all(
      [...'abcdef'].map((title) => call('POST', '/api/items', { type: 'task', title })),
    );
    expect(new Set(answers.map(({ json }) => json.item.id)).size).toBe(6);
  });

  test('pushes when the server was told to', async () => {
    const remote = makeRemote({ ...configFile(), ...tasks(1) });
    const { call } = await serveFolder(makeClone(remote), { push: true });
    await call('POST', '/api/items/TASK-1/move', { status: 'ready' });
    expect(git(remote, 'log', '-1', '--format=%s')).toBe('Move TASK-1 to ready');
  });

  test('passes on the warnings that a write caused', async () => {
    const { call } = await serveBoard(itemFile('TASK-1', { status: 'in_progress', assignee: 'sam' }));
    const { json } = await call('POST', '/api/items/TASK-1/move', { status: 'review' });
    expect(json.warnings).toEqual([expect.stringContaining('sam')]);
  });

  test.each([
    ['PATCH', '', { title: 'Mine', expected_hash: 'stale' }, 409, 'conflict'],
    ['PUT', '/criteria/1', { checked: true, expected_hash: 'stale' }, 409, 'conflict'],
    ['PUT', '/criteria/1', { checked: 'no' }, 400, 'invalid_input'],
    ['PUT', '/criteria/first', { checked: true }, 400, 'invalid_input'],
    ['POST', '/move', { status: 'done' }, 409, 'refused'],
    ['POST', '/move', {}, 400, 'invalid_input'],
    ['POST', '/move', { status: 'ready', push: true }, 400, 'invalid_input'],
    ['POST', '/comments', { text: 5 }, 400, 'invalid_input'],
    ['PATCH', '', { titel: 'Mine' }, 400, 'invalid_input'],
    ['PATCH', '', ['title'], 400, 'invalid_input'],
  ])('refuses %s %s %j, and changes nothing', async (method, path, body, status, code) => {
    const files = itemFile('TASK-1', {}, '- [ ] One');
    const { call, folder } = await serveBoard(files);
    expect(await call(method, `/api/items/TASK-1${path}`, body)).toMatchObject({ status, json: { code } });
    expect(readText(folder, 'kanban-work/TASK-1.md')).toBe(files['kanban-work/TASK-1.md']);
  });
});

describe('starting', () => {
  test('says so when the port is taken', async () => {
    const { address, folder } = await serveBoard({});
    await expect(serveFolder(folder, { port: Number(new URL(address('/')).port) })).rejects.toThrow(
      /Port \d+ is in use/,
    );
  });

  test('says so when there is no board', async () => {
    await expect(startServer(makeFolder(), { port: 0 })).rejects.toThrow(/There is no board/);
  });
});
