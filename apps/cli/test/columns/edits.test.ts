import {
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  readText,
} from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';

const CONFIG = '.kanban/config.yaml';
const WITH_QA = '  columns: [backlog, ready, in_progress, review, qa, done]\n';
const ARCHIVED = { 'kanban-work/archive/TASK-002.md': '---\nid: TASK-002\nstatus: qa\n---\n' };
const columnsOf = async (root: string, ...flags: string[]) =>
  (await ykJson(root, 'board', ...flags)).board.columns
    .map(({ id, status }) => (id === status ? id : `${id}:${status}`))
    .join(' ');

test('adding, renaming and removing change only their own lines', async () => {
  const [head, tail] = ['# Ours\r\nkanban:\r\n    theme:   software # plain\r\n', '# Last\r\nsync: {push: no}'];
  const root = makeFolder({ [CONFIG]: head + tail });
  const config = (...more: string[]) =>
    `${head}    columns:\r\n${['backlog', 'ready', 'in_progress', 'review', ...more, 'done'].map((line) => `      - ${line}\r\n`).join('')}${tail}`;
  await yk(root, 'column', 'add', 'qa', '--after', 'review', '--name', 'QA', '--wip-limit', '2');
  expect(readText(root, CONFIG)).toBe(config('{id: qa, name: QA, status: review, wip_limit: 2}'));
  await yk(root, 'column', 'rename', 'qa', 'User testing');
  expect(readText(root, CONFIG)).toBe(
    config('{id: user_testing, name: User testing, status: review, wip_limit: 2, was: [qa]}'),
  );
  await yk(root, 'column', 'remove', 'user_testing');
  expect(readText(root, CONFIG)).toBe(config());
});

const LAYOUTS = [
  '',
  '# kept\n',
  'kanban: # kept\n',
  'kanban: ~ # kept',
  '{kanban: {theme: software}} # kept\n',
  'theme: software\ncolumns: # kept\n',
  'kanban:\n  columns: []\n  wip_limits:\n    review: 4\n  # kept\n',
  'kanban:\n  columns: [ backlog,\n    ready, in_progress, # kept\n    review, done, ]\n',
  'Kanban:\n  Columns:\n  - backlog\n  - ready\n  # kept\n  - name: Doing\n    id: in_progress\n  - was: []\n    id: review\n  - "done"',
  'version: 2\nboards:\n- columns:\n  path: a/ # kept\n- {name: b, path: b/}\n',
  'version: 2\nboards:\n  - {path: a/, wip_limits: {ready: 1, done: 9}} # kept\n',
];

test('any run of edits works in any layout, and keeps comments and line ends', async () => {
  const step = fc.tuple(fc.constantFrom('add', 'rename', 'remove'), fc.nat(9), fc.constantFrom('No', 'a: #b', '"é"'));
  const examples = LAYOUTS.map((layout) => [
    layout,
    '\n',
    [
      ['rename', 3, 'No'],
      ['add', 0, 'No'],
      ['remove', 2, 'No'],
    ],
  ]);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...LAYOUTS),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.array(step, { maxLength: 4 }),
      async (layout, end, steps) => {
        const root = makeFolder({ [CONFIG]: layout.replaceAll('\n', end) });
        const ids = ['backlog', 'ready', 'in_progress', 'review', 'done'];
        for (const [turn, [action, at, name]] of steps.entries()) {
          const [index, id] = [at % ids.length, `c${turn}`];
          const flags = { add: [id, '--before', ids[index]], rename: [ids[index], id], remove: [ids[index]] }[action];
          const heading = action === 'remove' ? [] : ['--name', name + turn];
          const { columns } = await ykJson(root, 'column', action, ...flags, ...heading);
          ids.splice(index, Number(action !== 'add'), ...(action === 'remove' ? [] : [id]));
          expect(columns.map((column) => column.id)).toEqual(ids);
          if (heading[1]) expect(columns[index].name).toBe(heading[1]);
        }
        const text = readText(root, CONFIG);
        expect(text.includes('# kept')).toBe(layout !== '');
        if (layout.includes('\n')) expect(text.replaceAll(end, '')).not.toMatch(/[\r\n]/);
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS) || 30, examples },
  );
});

test.each([
  [['qa'], 'backlog ready in_progress review qa:review done'],
  [['triage', '--before', 'backlog'], 'triage:backlog backlog ready in_progress review done'],
  [
    ['design', '--after', 'ready', '--status', 'in_progress'],
    'backlog ready design:in_progress in_progress review done',
  ],
  [['blocked'], 'backlog ready in_progress review done blocked'],
  [['waiting', '--status', 'blocked'], 'backlog ready in_progress review done waiting:blocked'],
  [['waiting', '--after', 'blocked'], 'backlog ready in_progress review done blocked waiting:blocked'],
])('column add %j needs no config', async (args, expected) => {
  const root = makeFolder();
  await yk(root, 'column', 'add', ...args);
  expect(await columnsOf(root)).toBe(expected);
});

test.each(['remove review', 'add fixing --after review --status in_progress'])(
  'column %s changes no other status',
  async (command) => {
    const root = makeFolder(configFile('software', WITH_QA));
    await yk(root, 'column', ...command.split(' '));
    expect(await columnsOf(root)).toContain('qa:review');
  },
);

test('a new column takes no item from its status', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', { status: 'blocked' }) });
  await yk(root, 'column', 'add', 'waiting', '--status', 'blocked');
  expect((await ykJson(root, 'show', 'TASK-001')).column).toBe('blocked');
});

test('--board chooses the board, and the columns survive an upgrade of the config', async () => {
  const root = makeFolder(configFile('software', WITH_QA));
  await yk(root, 'board-add', 'lab', '--preset', 'hdd', '--path', 'research/');
  await yk(root, 'column', 'add', 'writing', '--after', 'active', '--board', 'lab');
  expect(await columnsOf(root)).toBe('backlog ready in_progress review qa:review done');
  expect(await columnsOf(root, 'lab')).toBe(
    'draft:backlog active:in_progress writing:in_progress complete:done abandoned:blocked',
  );
});

test('a rename takes its items, gates and limits along, archived items too', async () => {
  const rules = '  wip_limits: {qa: 7}\n  gates: {"qa -> *": [{check: item.assignee}]}\n';
  const root = makeRepository({
    ...configFile('software', WITH_QA + rules),
    ...itemFile('TASK-001', { status: 'review' }),
    ...ARCHIVED,
  });
  await yk(root, 'move', 'TASK-001', 'qa');
  expect((await ykJson(root, 'column', 'rename', 'qa', 'testing')).columns[4]).toEqual({
    id: 'testing',
    name: 'Testing',
    status: 'review',
    wip_limit: 7,
  });
  expect(git(root, 'grep', '-l', 'status: testing', 'HEAD').split('\n')).toHaveLength(2);
  expect(await refusal(root, 'move', 'TASK-001', 'done')).toContain('Gate check failed');
  expect(await refusal(root, 'move', 'TASK-001', 'qa')).toContain('was renamed to testing');
  expect(Object.keys((await ykJson(root, 'metrics', 'TASK-001')).time_in_column)).toEqual(['testing']);
  expect(await refusal(root, 'column', 'remove', 'testing', '--move-to', 'review')).toContain('named by the gate');
});

test("a status's own column can be renamed without touching an item", async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001', { status: 'in_progress' }) });
  await yk(root, 'column', 'rename', 'review', 'checking');
  expect(git(root, 'show', '--name-only', '--format=')).toBe(CONFIG);
  expect((await ykJson(root, 'move', 'TASK-001', 'checking')).item).toMatchObject({
    status: 'review',
    column: 'checking',
  });
});

test('a removal moves its items, archived ones too, and leaves the other limits', async () => {
  const root = makeFolder({
    ...configFile('software', `${WITH_QA}  wip_limits:\n    qa: 7\n`),
    ...itemFile('TASK-001', { status: 'qa' }),
    ...ARCHIVED,
  });
  expect(await refusal(root, 'column', 'remove', 'qa')).toContain('qa holds 2 items (1 archived)');
  expect((await ykJson(root, 'column', 'remove', 'qa', '--move-to', 'ready')).columns[3].wip_limit).toBe(2);
  for (const flags of [[], ['--archived']]) {
    const { stdout, stderr } = await run(root, ['list', '--json', ...flags]);
    expect([JSON.parse(stdout)[0].column, stderr]).toEqual(['ready', '']);
  }
});

test('--push edits the config that the remote has', async () => {
  const remote = makeRemote(configFile());
  const [ana, bo] = [makeClone(remote, 'ana'), makeClone(remote, 'bo')];
  await yk(ana, 'column', 'add', 'qa', '--push');
  await yk(bo, 'column', 'add', 'staging', '--after', 'qa', '--push');
  expect(await columnsOf(makeClone(remote))).toBe('backlog ready in_progress review qa:review staging:review done');
});

test.each([
  ['add qa', 'already has a column qa'],
  ['add a/b', "Not a column's ID"],
  ['add x --after reveiw', 'Did you mean review?'],
  ['add x --name Review', 'is the heading of the column review'],
  ['add blocked --status done', 'stands for the status blocked'],
  ['add accepted --after review', 'TASK-001 uses accepted as a name for done'],
  ['rename qa done', 'already has a column done'],
  ['rename blocked x', 'has no column blocked'],
  ['remove qa --move-to qa', 'cannot take its own items'],
  ['remove qa', 'That would break .kanban/config.yaml'],
])('column %s is refused', async (command, message) => {
  const files = configFile('software', `${WITH_QA}  transitions: {review: [qa]}\n`);
  const root = makeFolder({ ...files, ...itemFile('TASK-001', { status: 'accepted' }) });
  expect(await refusal(root, 'column', ...command.split(' '))).toContain(message);
  expect(readText(root, CONFIG)).toBe(files[CONFIG]);
});

test.each([
  ['{qa: {}}', 'should be a list'],
  ['[backlog, {name: QA}]', 'needs an `id`'],
  ['[backlog, qa, QA]', 'repeats the column QA'],
  ['[backlog, {id: qa, status: reveiw}]', 'names an unknown status'],
])('the columns %s get a warning', async (columns, message) => {
  expect(await run(makeFolder(configFile('software', `  columns: ${columns}\n`)), ['board'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(message),
  });
});
