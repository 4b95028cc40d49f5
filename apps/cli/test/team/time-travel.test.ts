import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { commitAll, configFile, git, itemFile, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam } from './setup.ts';

const outline = ({ changes }) => changes.map(({ id, change }) => `${id} ${change}`);

describe('--at', () => {
  const READS = [
    'list',
    'show TASK-001',
    'board',
    'next',
    'roadmap',
    'blocked',
    'history',
    'stats',
    'states',
    'validate',
    'boards',
    'list --pickable',
    'control status',
  ];
  const then = new Map();
  let folder: string;

  beforeAll(async () => {
    folder = makeRepository({
      ...configFile(),
      ...itemFile('TASK-001', { status: 'ready' }, 'Old text'),
      ...itemFile('TASK-002', { status: 'blocked' }),
    });
    for (const line of READS) then.set(line, await yk(folder, ...line.split(' ')));
    git(folder, 'rm', '-r', 'kanban-work');
    writeFiles(folder, { ...configFile('nautical'), ...itemFile('TASK-003'), '.kanban/control.yaml': 'mode: halt' });
    commitAll(folder, 'Start over');
  });

  test.each(READS)('`%s` answers as it did then, with the config of then', async (line) => {
    expect(await yk(folder, ...line.split(' '), '--at', 'HEAD~1')).toBe(then.get(line));
  });

  test('refuses an unknown revision, and a folder without git', async () => {
    expect((await run(folder, ['list', '--at', 'nope'])).stderr).toContain('No such revision: nope');
    expect((await run(folder, ['list', '--at', '1999-01-01'])).stderr).toContain('no commit as old as');
    expect((await run(makeFolder(configFile()), ['list', '--at', 'HEAD'])).stderr).toContain('not in a git repository');
  });
});

test("log tells each commit's field changes across a rename, with uncommitted edits first", async () => {
  const folder = makeRepository({ ...configFile(), ...itemFile('TASK-001', { tags: '[a]' }) });
  await yk(folder, 'move', 'TASK-001', 'ready', '--assign', 'ann');
  git(folder, 'mv', 'kanban-work/TASK-001.md', 'kanban-work/renamed.md');
  commitAll(folder, 'Rename');
  await yk(folder, 'comment', 'TASK-001', 'Hello');
  await yk(folder, 'update', 'TASK-001', '--tag', 'b', '--untag', 'a', '--no-commit');

  expect((await ykJson(folder, 'log', 'task-1')).entries).toMatchObject([
    { commit: null, fields: [{ field: 'tags', from: ['a'], to: ['b'] }] },
    { author: 'tester', fields: [], comments: [{ author: 'tester', content: 'Hello' }] },
    { subject: 'Rename', fields: [] },
    {
      fields: [
        { field: 'status', from: 'backlog', to: 'ready' },
        { field: 'assignee', from: null, to: 'ann' },
      ],
    },
    { change: 'added' },
  ]);
  const cut = await run(folder, ['log', 'TASK-001', '--limit', '1']);
  expect(cut).toMatchObject({
    stdout: expect.stringMatching(/Not committed\n {4}tags: \+b -a\n$/),
    stderr: 'Showing 1 of 5.\n',
  });
  expect((await ykJson(folder, 'log', 'TASK-001', '--at', 'HEAD~2')).total).toBe(2);
});

test('diff names every kind of change, against the working tree or another revision', async () => {
  const items = [1, 2, 3, 4, 10].map((number) => itemFile(`TASK-${number}`));
  const folder = makeRepository(Object.assign(configFile(), ...items));
  rmSync(join(folder, 'kanban-work/TASK-1.md'));
  rmSync(join(folder, 'kanban-work/TASK-2.md'));
  writeFiles(folder, {
    'kanban-work/archive/TASK-2.md': Object.values(items[1])[0],
    'kanban-work/TASK-3.md': '---\ntags: [\n---\n',
    ...itemFile('TASK-5', { title: '"Esc \\e[31m"' }),
    ...itemFile('TASK-10', { size: 'L' }, 'Text'),
  });
  const expected = ['TASK-1 removed', 'TASK-2 archived', 'TASK-3 unreadable', 'TASK-5 added', 'TASK-10 changed'];
  expect(outline(await ykJson(folder, 'diff', 'HEAD'))).toEqual(expected);
  commitAll(folder, 'Change all');
  expect(outline(await ykJson(folder, 'diff', 'HEAD~1', 'HEAD'))).toEqual(expected);
  expect(await yk(folder, 'diff', 'HEAD~1')).toContain(
    '+ TASK-5 Esc \\x1b[31m (new, backlog)\n~ TASK-10 Title of TASK-10\n    size: (none) → L\n    description: added\n',
  );
  expect(outline(await ykJson(folder, 'diff', 'HEAD~1..HEAD'))).toEqual(expected);
  expect(await yk(folder, 'diff', 'HEAD')).toBe('No changes on the board.\n');
});

describe('sync', () => {
  test('fast-forwards and lists what the checkout lacked, even after a plain fetch', async () => {
    const { ann, bob } = makeTeam();
    await yk(ann, 'claim', 'TASK-001');
    await yk(ann, 'create', 'task', 'New', '--push');
    git(bob, 'fetch');
    expect(outline(await ykJson(bob, 'sync'))).toEqual(['TASK-001 changed', 'TASK-002 added']);
    expect(git(bob, 'rev-parse', 'HEAD')).toBe(git(ann, 'rev-parse', 'HEAD'));
    expect(await ykJson(bob, 'sync')).toMatchObject({ current: true, changes: [] });
  });

  test('on a feature branch, leaves the checkout alone and lists the news once', async () => {
    const { ann, bob } = makeTeam();
    git(bob, 'switch', '--create', 'feature');
    await yk(ann, 'claim', 'TASK-001');
    expect(await ykJson(bob, 'sync')).toMatchObject({ current: false, changes: [{ id: 'TASK-001' }] });
    expect((await ykJson(bob, 'sync')).changes).toEqual([]);
    expect((await ykJson(bob, 'show', 'TASK-001')).status).toBe('ready');
  });
});
