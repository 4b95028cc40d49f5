import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const newBoard = (files = {}) => makeFolder({ ...configFile(), ...files });

test('writes the layout that the Python tool reads, and does not commit', async () => {
  const root = makeRepository(configFile());
  const { item } = await ykJson(
    root,
    'create',
    'feature',
    'Café: a_b  "v2.1"!',
    '-a',
    'ana',
    '--tags',
    'ui, print',
    '-d',
    'Why.',
  );
  expect(readText(root, 'kanban-work/features/FEAT-001-Cafe-ab-v21.md')).toBe(
    `---\nid: FEAT-001\ntitle: "Café: a_b  \\"v2.1\\"!"\ntype: feature\nstatus: backlog\npriority: medium\nassignee: ana\ncreated: ${item.created}\ntags: [ui, print]\ndepends_on: []\n---\n\n# Café: a_b  "v2.1"!\n\nWhy.\n`,
  );
  expect(git(root, 'status', '--porcelain')).toBe('?? kanban-work/');
});

test.each([
  'C:\\dir\\x',
  'ends in \\',
  'say "hi" \\b',
  'A --- B',
  'a $& b',
  'x [/b] y',
  '007',
  'two\n---\nlines',
  '献立',
  '{{ID}}',
])('the title %j reads back the same', async (title) => {
  const root = newBoard();
  await yk(root, 'create', 'task', title, '--template');
  expect(await ykJson(root, 'list')).toMatchObject([{ id: 'TASK-001', title }]);
});

test.each(['@bob', 'yes', 'null', '#core', 'team: core', 'x\nstatus: done'])(
  'the assignee %j reads back the same',
  async (assignee) => {
    const root = newBoard();
    await yk(root, 'create', 'task', 'X', '-a', assignee, '--tags', '#x,a: b,2024');
    expect(await ykJson(root, 'show', 'TASK-001')).toMatchObject({
      assignee,
      status: 'backlog',
      tags: ['#x', 'a: b', '2024'],
    });
  },
);

test.each([
  ['a type that the theme has no folder for', configFile(), 'chore'],
  ['no config', {}, 'feature'],
  ['a root other than the theme names', { '.kanban/config.yaml': 'kanban:\n  paths:\n    root: work/\n' }, 'feature'],
  ['scan paths without the type', { '.kanban/config.yaml': 'kanban:\n  paths:\n    scan_paths: [a/bugs/]\n' }, 'task'],
  ['null scan paths', { '.kanban/config.yaml': 'kanban:\n  theme: spec\n  paths:\n    scan_paths:\n' }, 'task'],
  [
    'a board away from its theme',
    { '.kanban/config.yaml': 'version: 2.0\nboards:\n  - {name: a, path: own/}\n' },
    'bug',
  ],
])('with %s, new items are found and numbered on', async (_, files, type) => {
  const root = makeFolder(files);
  await yk(root, 'create', type, 'Same');
  await yk(root, 'create', type, 'Same');
  expect((await ids(root, 'list')).map((id) => id.slice(-3))).toEqual(['002', '001']);
});

test.each([
  [['featur', 'X'], 'Did you mean feature?'],
  [['task', ' '], 'title must not be blank'],
  [['task', 'X', '-p', 'urgent'], 'Choose from: critical, high, medium, low'],
  [['task', 'X', '-d', '```\nopen'], 'fence'],
  [['task', 'X', '-d', 'a\n\n## Comments\n'], 'Comments'],
  [['task', 'bad \uFFFD byte'], 'not valid UTF-8'],
  [['task', 'lone \udcff'], 'not valid Unicode'],
  [['task', 'X', '--id', '../X-1'], 'Not an ID'],
  [['task', 'X', '--depends-on', 'TASK-9'], '--allow-unknown'],
  [['task', 'X', '--template', 'nope'], 'Unknown template'],
  [['task', 'X', '--board', 'nope'], 'Unknown board'],
  [['task', 'X', '--body-file', 'missing.md'], 'missing.md: there is no such file'],
])('%j is refused, and nothing is written', async (args, message) => {
  const root = newBoard();
  expect(await refusal(root, 'create', ...args)).toContain(message);
  expect(readdirSync(root)).toEqual(['.kanban']);
});

describe('the next ID', () => {
  test.each([
    ['frontmatter', { 'kanban-work/notes.md': '---\nid: task-7\n---\nid: TASK-050\n' }],
    ['a file name', { 'kanban-work/TASK-007-outline.md': 'No frontmatter' }],
    ['an archived file', { 'kanban-work/archive/old.md': '---\nid: TASK-007\n---\n' }],
    ['an unreadable file', { 'kanban-work/broken.md': '---\nid: TASK-007\ntags: [a\n' }],
    ['a reservation', { '.kanban/_ID_ALLOCATIONS.json': '[1, {"id": "TASK-007"}, {"id": "TASK-X-90"}]' }],
  ])('passes one that is in %s', async (_, files) => {
    expect((await ykJson(newBoard(files), 'create', 'task', 'X')).item.id).toBe('TASK-008');
  });

  test.each(['{}', '[{'])('is refused while the allocation file holds %s', async (text) => {
    const root = newBoard({ '.kanban/_ID_ALLOCATIONS.json': text });
    expect(await refusal(root, 'create', 'task', 'X')).toContain('_ID_ALLOCATIONS.json');
    expect(readText(root, '.kanban/_ID_ALLOCATIONS.json')).toBe(text);
  });

  test('gives way to a reserved --id, once', async () => {
    const root = newBoard({ '.kanban/_ID_ALLOCATIONS.json': '[{"id": "TASK-003"}]' });
    expect(await yk(root, 'create', 'task', 'X', '--id', 'TASK-003')).toContain('Created TASK-003');
    expect(await refusal(root, 'create', 'task', 'Y', '--id', 'task-3')).toContain('TASK-003-X.md');
  });

  test('differs for each of many creates at once', async () => {
    const root = newBoard();
    await Promise.all(Array.from({ length: 8 }, () => yk(root, 'create', 'task', 'Same')));
    expect(readdirSync(join(root, 'kanban-work/tasks'))).toHaveLength(8);
  });
});

test('dependencies are stored as the board spells them', async () => {
  const root = newBoard(itemFile('TASK-001'));
  const { item } = await ykJson(root, 'create', 'bug', 'X', '--depends-on', 'task-1,sign-off', '--allow-unknown');
  expect(item.depends_on).toEqual(['TASK-001', 'sign-off']);
});

test("a project's template wins over the folder's, and that over the theme's", async () => {
  const root = newBoard();
  const create = async () => (await ykJson(root, 'create', 'bug', 'Crash', '--template')).item;
  expect((await create()).description).toContain('## Steps to Reproduce');
  writeFiles(root, { 'kanban-work/bugs/_TEMPLATE.md': '---\nid: BUG-XXX\n---\n\n# BUG-XXX: Title\n\n## Logs\n' });
  expect((await create()).description).toBe('## Logs');
  writeFiles(root, {
    '.kanban/templates/bug.md':
      '---\nid: BUG-{{NUMBER}}\ncreated: {{DATE}}\npriority: high\ntags: [triage]\nsize: 3\n---\n# {{TITLE}}\n\nOn {{TITLE}} ({{ID}})\n',
  });
  expect(await create()).toMatchObject({
    id: 'BUG-003',
    priority: 'high',
    tags: ['triage'],
    description: 'On Crash (BUG-003)',
  });
  expect(readText(root, 'kanban-work/bugs/BUG-003-Crash.md')).toContain('\nsize: 3\n');
});

test('both spellings of a flag work, but not together', async () => {
  const root = newBoard();
  const { stdout, stderr } = await run(root, ['create', 'task', 'X', '--assign', 'ana', '--body', 'Text', '--json']);
  expect([JSON.parse(stdout).item, stderr]).toMatchObject([{ assignee: 'ana', description: 'Text' }, '']);
  expect((await run(root, ['create', 'task', 'X', '--assign', 'a', '--assignee', 'b'])).code).toBe(2);
  expect((await run(root, ['create', 'task', 'X', '--body', 'a', '--body-file', '-'], { stdin: 'b' })).code).toBe(2);
});

test('--body-file - reads UTF-8 from a pipe, and nothing else', async () => {
  const root = newBoard();
  const create = (stdin?: string | Uint8Array) =>
    run(root, ['create', 'task', 'X', '--body-file', '-', '--json'], { stdin });
  expect(JSON.parse((await create('a\r\nb\r\n\r\n')).stdout).item.description).toBe('a\nb');
  for (const stdin of [undefined, ' \n', Uint8Array.of(0xff)]) expect((await create(stdin)).code).toBe(1);
});

test('a --template that took the type as its name is pointed out', async () => {
  const { code, stderr } = await run(makeFolder(configFile()), ['create', '--template', 'feature', 'Dark mode']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('--template took "feature" as its value')]);
});
