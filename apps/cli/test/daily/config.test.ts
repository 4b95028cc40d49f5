import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { describe, expect, test, vi } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const CONFIG = '.kanban/config.yaml';
const configured = (text: string, files = {}) => makeFolder({ [CONFIG]: text, ...itemFile('TASK-001'), ...files });

test.each([
  'kanban:\n  paths:\n  gates:\n  ignore:\nboards:\n',
  'paths:\n  scan_paths: kanban-work/\n  ignore: "x/*"\n',
  'kanban:\n  paths:\n    scan_paths: ["", ./kanban-work]\n',
  'kanban:\n  scan_paths: [kanban-work\\]\n',
  '\uFEFFKanban:\r\n  Paths:\r\n    Scan-Paths: [kanban-work/]\r\n',
  'version: 2.0\nboards:\n  - path: kanban-work/\n',
])('the config %j works', async (text) => {
  const { code, stdout, stderr } = await run(
    configured(text, { 'kanban-work/tasks/TASK-002.md': '---\nid: TASK-002\n---\n' }),
    ['show', 'TASK-002'],
  );
  expect([code, stdout.split(':')[0], stderr]).toEqual([0, 'TASK-002', '']);
});

test.each([
  ['boards: 5', ':1: `boards` should be a list, not 5'],
  ['kanban:\n  ignore: 5', ':2: `kanban.ignore` should be a list'],
  ['kanban:\n  theme: [a]', ':2: `kanban.theme` should be text'],
  ['kanban:\n  theme: "open\n', ':'],
  ['kanban:\n  theme:\xa0spec\n  paths:\n', ':2: The YAML is not valid. A plain space belongs after the colon'],
  ['version: 3', ':1: `version` is 3'],
  ['sync:\n  push: maybe', ':2: `sync.push` should be true or false'],
  ['version: 2\nboards:\n  - name: a\n  - name: a', ':4: `boards.1.name` repeats'],
  ['gates:\n  "review -> dne": []', ':2: `gates.review -> dne` names an unknown status'],
])('the config %j is refused in one line', async (text, message) => {
  const stderr = await refusal(configured(text), 'list');
  expect(stderr).toContain(`${CONFIG}${message}`);
  expect(stderr.trimEnd()).not.toContain('\n');
});

test('a mistyped key gets a warning', async () => {
  expect((await run(configured('kanban:\n  theem: nautical\n'), ['list'])).stderr).toContain(
    ':2: `kanban.theem` is not a known key. Did you mean theme?',
  );
});

test.each([
  'kanban:\n  paths:\n    root: kanban-work/\n  ignore: ["**/TASK-00[2-3]*"]\n',
  'kanban:\n  paths:\n    root: kanban-work/\n    ignore: "*-??2.md"\n',
  'version: 2\nboards:\n  - {path: kanban-work/, ignore: [kanban-work/*2.md]}\n',
])('ignore applies in %j', async (text) => {
  expect(await ids(configured(text, itemFile('TASK-002')), 'list')).toEqual(['TASK-001']);
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('a folder is found when its accents are %s in the config and %s on disk', async (typed, stored) => {
  const root = makeFolder({
    [CONFIG]: `paths:\n  root: ${'équipe/tâches'.normalize(typed)}\n`,
    [`${'équipe/tâches'.normalize(stored)}/TASK-001.md`]: '---\nid: TASK-001\n---\n',
  });
  expect(await ids(root, 'list')).toEqual(['TASK-001']);
});

test('~ is the home folder', async () => {
  const home = makeFolder();
  vi.stubEnv('HOME', home);
  const root = makeFolder({ [CONFIG]: 'kanban:\n  paths:\n    root: ~/b\n' });
  await yk(root, 'create', 'task', 'X').finally(() => vi.unstubAllEnvs());
  expect([existsSync(join(home, 'b/tasks/TASK-001-X.md')), existsSync(join(root, '~'))]).toEqual([true, false]);
});

describe('a custom theme', () => {
  const theme = `item_types:
  recipe: {id_prefix: RCP}
  tasting: {}
  risky: {id_prefix: ../x}
columns:
  raw: {order: 1}
  active: {name: On the shelf, order: 2, wip_limit: 1}
status_mappings: {raw: backlog, active: review}
transitions: {raw: [active]}
`;

  test('has its own types, names and moves, apart from the board beside it', async () => {
    const root = makeFolder({
      [CONFIG]:
        'version: 2\nboards:\n  - {name: lab, preset: hdd, path: kanban-work/}\n  - {name: kitchen, preset: kitchen, path: kanban-work/kitchen/}\n',
      '.kanban/themes/kitchen.yaml': theme,
      ...itemFile('H1.1', { status: 'active' }),
    });
    for (const type of ['recipe', 'tasting', 'risky']) await yk(root, 'create', type, 'X');
    await yk(root, 'move', 'RCP-001', 'active');
    const { stdout, stderr } = await run(root, ['list', '--json']);
    expect(
      JSON.parse(stdout)
        .map((item) => `${item.id} ${item.item_type} ${item.status}`)
        .sort(),
    ).toEqual(['H1.1 task in_progress', 'RCP-001 recipe review', 'RISK-001 risky backlog', 'TAST-001 tasting backlog']);
    expect(stderr).toMatch(/kitchen.yaml:4: .*id_prefix/);
    expect(await yk(join(root, 'kanban-work/kitchen'), 'board')).toMatch(/On the shelf +1\/1/);
  });

  test.each(['', 'columns: [oops'])('that holds %j gives way to the built-in one, with a warning', async (text) => {
    const root = makeFolder({ ...configFile('nautical'), '.kanban/themes/nautical.yaml': text });
    expect(await run(root, ['board'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Harbor'),
      stderr: expect.stringContaining('nautical.yaml'),
    });
  });
});

describe('board-add', () => {
  const add = ['board-add', 'lab', '--preset', 'hdd', '--path', 'research/'];

  test('keeps the items, gates and comments of a single board, in the file that was read', async () => {
    const text =
      '# Ours\nkanban:\n  theme: nautical # ahoy\n  paths:\n    root: work/\n    scan_paths: [kanban-work/chores/]\n  gates:\n    "* -> ready": [{check: item.assignee}]\n  sync: {branch: trunk}\n';
    const root = makeFolder({ '.yurtle-kanban/config.yaml': text });
    await yk(root, 'create', 'chore', 'X');
    await yk(root, ...add, '-w', 'active:2');
    expect(await ids(root, 'list', '--board', 'default')).toEqual(['CHORE-001']);
    expect(await refusal(root, 'move', 'CHORE-001', 'ready')).toContain('Gate check failed');
    expect(readText(root, '.yurtle-kanban/config.yaml')).toMatch(
      /^# Ours\n[\s\S]*preset: nautical # ahoy\n[\s\S]*\nsync: {branch: trunk}\n/,
    );
    expect((await ykJson(root, 'boards')).boards[1]).toEqual({
      name: 'lab',
      preset: 'hdd',
      path: 'research/',
      default: false,
      wip_limits: { active: 2 },
    });
  });

  test('changes no byte that is there in a config with several boards', async () => {
    const [head, tail] = [
      "version: '2.0'\r\nboards:\r\n-   name: dev   # ours\r\n    wip_limits: {review:  3.0, ready: {bug: null}}\r\n",
      'default_board: dev\r\n',
    ];
    const root = configured(head + tail);
    await yk(root, ...add, '--default');
    expect(readText(root, CONFIG)).toBe(
      `${head}- name: lab\r\n  preset: hdd\r\n  path: research/\r\n${tail.replace('dev', 'lab')}`,
    );
  });

  test('works without a config', async () => {
    const root = makeFolder();
    await yk(root, ...add);
    expect((await ykJson(root, 'boards')).boards.map((board) => board.name)).toEqual(['default', 'lab']);
  });

  test.each([
    [['default', '--path', 'x/'], 'already exists'],
    [['b', '--path', 'x/', '-p', 'hd'], 'Did you mean hdd?'],
    [['b', '--path', 'x/', '-w', 'review:many'], 'Not a WIP limit'],
    [['b', '--path', 'x/', '-w', 'reveiw:1'], 'Did you mean review?'],
    [['b', '--path', 'x/'], 'No one folder holds all items'],
  ])('%j is refused', async (args, message) => {
    const text = 'kanban:\n  paths:\n    scan_paths: [kanban-work/, other/]\n';
    const root = configured(text, { 'other/BUG-001.md': '---\nid: BUG-001\n---\n' });
    expect(await refusal(root, 'board-add', ...args)).toContain(message);
    expect(readText(root, CONFIG)).toBe(text);
  });
});
