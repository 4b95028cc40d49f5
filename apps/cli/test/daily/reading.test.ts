import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  readText,
} from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, ykJson } from '../run.ts';

const withFile = (text: string | Uint8Array, name = 'TASK-001.md') =>
  makeFolder({ ...configFile(), ...itemFile('BUG-001'), [`kanban-work/${name}`]: text });

test.each([
  ['title: "A --- B"', { title: 'A --- B' }],
  ['title: true\nassignee: 5', { title: 'true', assignee: '5' }],
  ['title: 1.10\nassignee: no', { title: '1.10', assignee: 'no' }],
  ['status:\ntype: 5\nrelated:', { status: 'backlog', item_type: 'task', related: [] }],
  ['status: In Progress\ntype: Bug', { status: 'in_progress', item_type: 'bug', declared_type: 'Bug' }],
  ['status: Arrived', { status: 'done' }],
  ['tags: 2026', { tags: ['2026'] }],
  ['tags: [yes, null, 007]', { tags: ['yes', '007'] }],
  ['tags: a, b ,', { tags: ['a', 'b'] }],
  ['tags: &a [x, *a]\npriority: low', { tags: [], priority: 'low' }],
  ['assignee: [ana, bo]', { assignee: 'ana, bo' }],
  ['assignee: @sam\ntitle: Fix: it', { assignee: '@sam', title: 'Fix: it' }],
  ['Title: Upper\nPRIORITY: high', { title: 'Upper', priority: 'high' }],
  ['created: 2026-01-12T23:30:00-08:00\npriority_rank: "2"', { created: '2026-01-12', priority_rank: 2 }],
  ['created: 2026/1/2', { created: '2026-01-02' }],
  ['created: 2026-02-30\npriority_rank: top', { created: null, priority_rank: null }],
  ['__proto__: {title: x}\nconstructor: 1', { title: 'Task 001' }],
])('frontmatter with %j is read as meant', async (yaml, expected) => {
  expect(await ykJson(withFile(`---\nid: TASK-001\n${yaml}\n---\n`), 'show', 'TASK-001')).toMatchObject(expected);
});

test.each([
  ['a BOM', '\uFEFF---\nid: 42\ntitle: Crème\n---\n'],
  ['a comment on the opener', '--- # generated\nid: 42\ntitle: Crème\n---\n'],
  ['blank lines on top', '\n\n---\nid: 42\ntitle: Crème\n---\n'],
  ['CR line ends', '---\rid: 42\rtitle: Crème\r---\r'],
  ['Windows-1252', Buffer.from('---\nid: 42\ntitle: Crème\n---\n', 'latin1')],
])('a file with %s is read and edited', async (_, text) => {
  expect((await ykJson(withFile(text), 'move', '42', 'ready')).item).toMatchObject({
    id: '42',
    title: 'Crème',
    status: 'ready',
  });
});

test('a file without an id or title is named after itself', async () => {
  expect(await ykJson(withFile('---\npriority: low\n---\n', 'fix-the-door.md'), 'show', 'fix_the_door')).toMatchObject({
    id: 'FIX_THE_DOOR',
    title: 'Fix The Door',
  });
});

test.each([
  ['broken YAML', '---\nid: TASK-001\ntags: [a\nb: }\n---\n'],
  ['no closing line', '---\nid: TASK-001\n'],
  ['a list as frontmatter', '---\n- a\n---\n'],
  ['conflict markers', '---\nid: TASK-001\n<<<<<<< ours\nstatus: done\n=======\nstatus: ready\n>>>>>>> theirs\n---\n'],
  ['more than 8 MiB', `---\nid: TASK-001\n---\n${'x'.repeat(2 ** 23)}`],
])('a file with %s warns once, blocks writes to it, and hides nothing else', async (_, text) => {
  const root = withFile(text);
  const list = await run(root, ['list', '--json']);
  expect(JSON.parse(list.stdout)).toMatchObject([{ id: 'BUG-001' }]);
  expect(list.stderr).toMatch(/^Warning: kanban-work\/TASK-001.md:\d+: Cannot be read: .+\n$/);
  const show = await run(root, ['show', 'TASK-001', '--json']);
  expect([show.code, JSON.parse(show.stdout).unparseable]).toMatchObject([
    1,
    [{ file: 'kanban-work/TASK-001.md', reason: expect.any(String) }],
  ]);
  expect(await refusal(root, 'move', 'TASK-001', 'ready')).toContain('Cannot be read');
  expect(JSON.parse((await run(root, ['validate', '--json'])).stdout).issues).toMatchObject([{ type: 'unparseable' }]);
});

test.each([
  ['notes.md', 'Just a note'],
  ['_TEMPLATE.md', '---\nid: TASK-XXX\n---\n'],
  ['graph.md', '---\n@prefix a: <urn:a:> .\na:b a:c a:d .\n---\n'],
  ['guide.md', '---\ntype: guide\n---\n'],
  ['R-001.md', '---\nid: R-001\ntype: register-entry\nstatus: open\n---\n'],
  ['handoffs/today.md', '---\nfrom: ana\n---\n'],
  ['templates/task.md', '---\nid: {{ID}}: [\n---\n'],
])('%s is skipped in silence', async (name, text) => {
  const { stdout, stderr } = await run(withFile(text, name), ['list', '--json']);
  expect([JSON.parse(stdout).length, stderr]).toEqual([1, '']);
});

test.each([
  ['created: 03/04/2026', 'TASK-001.md:3: `created` is not a date: 03/04/2026'],
  ['tags: &a [x, *a]', 'TASK-001.md:3:'],
  ['status: dnoe', 'read as backlog: dnoe. Did you mean done?'],
  ['status: ready\ntype: featur', 'type is unknown: featur. Did you mean feature?'],
])('%j gets a warning', async (yaml, warning) => {
  expect((await run(withFile(`---\nid: TASK-001\n${yaml}\n---\n`), ['list'])).stderr).toContain(warning);
});

test('an ID is found in any case and padding, but not without its dash', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('Exp-003'), ...itemFile('ÉXP-1') });
  expect((await ykJson(root, 'show', 'exp-3')).id).toBe('Exp-003');
  expect((await ykJson(root, 'show', 'éxp-001'.normalize('NFD'))).id).toBe('ÉXP-1');
  expect(await run(root, ['show', 'EXP3', '--json'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('"error": "Item not found: EXP3"'),
  });
});

test('links that loop or lead nowhere hide no item and repeat none', async () => {
  const root = withFile('note', 'deep/note.md');
  symlinkSync('..', join(root, 'kanban-work/deep/up'));
  symlinkSync('self.md', join(root, 'kanban-work/self.md'));
  symlinkSync('nowhere', join(root, 'kanban-work/gone.md'));
  expect(await ids(root, 'list')).toEqual(['BUG-001']);
});

describe('validate', () => {
  const check = async (files: object, ...flags: string[]) => {
    const root = makeFolder({ ...configFile(), ...files });
    const { code, stdout } = await run(root, ['validate', '--json', ...flags]);
    return { root, code, ...JSON.parse(stdout) };
  };

  test.each([
    [
      { ...itemFile('A-3'), ...itemFile('a-003') },
      { type: 'duplicate_id', id: 'a-003', other_file: expect.stringContaining('A-3.md') },
    ],
    [
      { 'kanban-work/x.md': '---\nid: A-1\n---\n' },
      { type: 'filename_mismatch', message: "File name 'x' doesn't start with ID 'A-1'" },
    ],
    [
      itemFile('A-1', { depends_on: '[A-9, legal sign-off]' }),
      { type: 'dangling_dependency', id: 'A-1', target: 'A-9' },
    ],
    [
      { ...itemFile('A-10', { depends_on: 'A-9' }), ...itemFile('A-9', { depends_on: 'A-10' }) },
      { type: 'dependency_cycle', ids: ['A-9', 'A-10', 'A-9'] },
    ],
    [itemFile('A-1', { status: 'done', resolution: 'duplicate' }), { type: 'bad_supersession', id: 'A-1' }],
    [itemFile('A-1', { superseded_by: '[A-1]' }), { type: 'bad_supersession', id: 'A-1' }],
    [itemFile('A-1', { bounces: 'many' }), { type: 'malformed_bounce_stamp', key: 'bounces' }],
    [{ '.kanban/control.yaml': 'mode: pause\n' }, { type: 'bad_control_file' }],
    [{ '.kanban/_ID_ALLOCATIONS.json': '{}' }, { type: 'bad_allocation_file' }],
  ])('finds fault %#', async (files, issue) => {
    expect(await check(files)).toMatchObject({ code: 1, valid: false, issues: [issue] });
  });

  test('warns of values that it read leniently, and --fix quotes them', async () => {
    const { root, ...first } = await check(itemFile('A-1', { assignee: '@sam' }), '--fix');
    expect(first).toMatchObject({
      code: 0,
      warnings: [{ type: 'lenient_yaml', line: 6 }],
      fixed: [expect.any(String)],
    });
    expect(readText(root, 'kanban-work/A-1.md')).toContain('assignee: "@sam"\n');
    expect(await ykJson(root, 'validate')).toMatchObject({ warnings: [] });
  });

  test('--fix renames a file, keeps its words, and never overwrites', async () => {
    const files = {
      'kanban-work/OLD-7-my-words.md': '---\nid: A-1\n---\n',
      'kanban-work/b.md': '---\nid: A-2\n---\n',
      'kanban-work/A-2.md': 'A note',
      'kanban-work/c.md': '---\nid: ../A-3\n---\n',
    };
    const { root, code, fixed } = await check(files, '--fix');
    expect([code, fixed]).toEqual([1, ['Renamed kanban-work/OLD-7-my-words.md to kanban-work/A-1-my-words.md']]);
    expect(readText(root, 'kanban-work/A-2.md')).toBe('A note');
  });
});

describe.runIf(process.platform === 'linux')('a name that is not UTF-8', () => {
  const inLatin1 = (root: string, name: string) => Buffer.from(join(root, 'kanban-work', name), 'latin1');

  test('is reported, for an item and for a folder', async () => {
    const root = makeFolder({ ...configFile(), ...itemFile('BUG-001') });
    for (const name of ['café.md', 'café.png']) writeFileSync(inLatin1(root, name), '---\nid: TASK-001\n---\n');
    mkdirSync(inLatin1(root, 'idées'));
    const { stdout, stderr } = await run(root, ['list']);
    expect(stdout).toContain('BUG-001');
    expect(stderr.match(/kanban-work\/[^:]+(?=.*name is not UTF-8)/g)).toEqual([
      'kanban-work/caf\uFFFD.md',
      'kanban-work/id\uFFFDes',
    ]);
  });

  test('is not written to on the remote, which would leave two files', async () => {
    const root = makeClone(makeRemote({ ...configFile(), ...itemFile('BUG-001') }));
    writeFileSync(inLatin1(root, 'café.md'), '---\nid: TASK-001\n---\n');
    commitAll(root, 'Add an item');
    git(root, 'push', '--quiet');
    expect(await refusal(root, 'comment', 'TASK-001', 'Hello', '--push')).toContain('Rename it, and push that');
  });
});
