import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { commitAll, configFile, git, makeClone, makeFolder, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam, ready } from './setup.ts';

const PATH = 'kanban-work/TASK-001.md';
const CRITERIA = '## Acceptance Criteria\n\n- [ ] One\n- [ ] Two';
const SHARED = configFile('software', '  sync:\n    push: true\n');

function onBranches(files = {}) {
  const team = makeTeam({ ...ready('TASK-001', { priority: 'medium' }, CRITERIA), ...files });
  git(team.ann, 'switch', '--create', 'feature');
  return team;
}
const show = (folder, id = 'TASK-001', ...flags) => ykJson(folder, 'show', id, ...flags);
const listed = async (folder, ...flags) => (await ykJson(folder, 'list', ...flags)).map(({ id }) => id).sort();
const unpublished = async (folder) =>
  (await ykJson(folder, 'status')).unpublished.map(({ id, path, change }) => `${id ?? path} ${change}`);
const edit = (folder, from, to) => writeFiles(folder, { [PATH]: readText(folder, PATH).replace(from, to) });

describe('with sync.push, on a feature branch', () => {
  test('reads show what was pushed, and --local the checkout', async () => {
    const { ann } = onBranches(SHARED);
    await yk(ann, 'create', 'task', 'New', '--priority', 'critical');
    await yk(ann, 'move', 'TASK-002', 'ready');
    expect(await listed(ann)).toEqual(['TASK-001', 'TASK-002']);
    expect(await yk(ann, 'next')).toContain('TASK-002');
    expect((await ykJson(ann, 'log', 'TASK-002')).entries.map(({ change }) => change)).toEqual(['changed', 'added']);
    expect(await listed(ann, '--local')).toEqual(['TASK-001']);
    expect((await run(ann, ['show', 'TASK-002', '--local'])).code).toBe(1);
    expect((await ykJson(ann, 'validate')).items_checked).toBe(1);
    expect((await ykJson(ann, 'diff', 'HEAD')).changes).toEqual([]);
    expect([git(ann, 'status', '--porcelain'), await unpublished(ann)]).toEqual(['', []]);
  });

  test("the checkout's changes lie on top of the team's, and a service sees each", async () => {
    const { ann, bob } = onBranches({ ...SHARED, ...ready('TASK-002') });
    const service = await KanbanService.open(ann);
    await yk(bob, 'claim', 'TASK-001');
    await yk(bob, 'remove', 'TASK-002');
    await yk(bob, 'column', 'add', 'qa', '--after', 'review');
    git(ann, 'fetch');
    const board = await service.load();
    expect(board.items.map(({ id, assignee }) => [id, assignee])).toEqual([['TASK-001', 'bob']]);
    expect(await service.load()).toBe(board);
    expect(await yk(ann, 'states')).toMatch(/qa/i);
    edit(ann, 'medium', 'high');
    expect(await service.getItem('TASK-001')).toMatchObject({ assignee: 'bob', priority: 'high' });
    expect(await show(ann)).toMatchObject({ assignee: 'bob', priority: 'high' });
    expect(await unpublished(ann)).toEqual(['TASK-001 changed']);
  });

  test('a second read starts no git process', async () => {
    const { ann } = onBranches(SHARED);
    await yk(ann, 'claim', 'TASK-001');
    // An item's age may tick between the two reads.
    const list = async () => (await ykJson(ann, 'list')).map((row) => ({ ...row, age_seconds: 0 }));
    const first = await list();
    const trace = join(makeFolder(), 'trace');
    vi.stubEnv('GIT_TRACE', trace);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect([await list(), first[0].assignee, existsSync(trace)]).toEqual([first, 'ann', false]);
    await yk(ann, 'status');
    expect(existsSync(trace)).toBe(true);
  });

  test('an edit follows an item that the team archived', async () => {
    const { ann, bob } = onBranches(SHARED);
    await yk(bob, 'move', 'TASK-001', 'done', '--force');
    await yk(bob, 'archive', 'TASK-001');
    edit(ann, 'medium', 'high');
    expect((await ykJson(ann, 'sync', '--push')).conflicts).toEqual([]);
    expect(await listed(ann)).toEqual([]);
    await yk(bob, 'restore', 'TASK-001');
    expect((await show(bob)).priority).toBe('high');
  });

  test('a conflict is said, and is neither published nor settled by another edit', async () => {
    const { ann, bob, onOrigin } = onBranches(SHARED);
    await yk(bob, 'update', 'TASK-001', '--priority', 'low');
    edit(ann, 'medium', 'high');
    git(ann, 'fetch');
    expect((await run(ann, ['list'])).stderr).toContain('both changed: priority');
    await yk(ann, 'comment', 'TASK-001', 'Hello', '--no-push');
    expect((await run(ann, ['sync', '--push'])).code).toBe(1);
    expect(onOrigin('TASK-001')).toContain('priority: low');
  });

  test('another spelling of an ID that the team has is not published', async () => {
    const { ann } = onBranches(SHARED);
    writeFiles(ann, ready('TASK-1'));
    const { code, stdout } = await run(ann, ['sync', '--push', '--json']);
    expect([code, JSON.parse(stdout).published]).toEqual([1, []]);
    expect(stdout).toContain('Another item has the ID TASK-1.');
  });

  test('line ends that git converts, and files that a sparse checkout hides, are no changes', async () => {
    const { remote, bob } = onBranches({
      ...SHARED,
      'kanban-work/far/TASK-002.md': Object.values(ready('TASK-002'))[0],
    });
    const sam = makeClone(remote, 'sam', '--config', 'core.autocrlf=true');
    git(sam, 'sparse-checkout', 'set', '--no-cone', '/*', '!/kanban-work/far/');
    await yk(bob, 'claim', 'TASK-001');
    git(sam, 'fetch');
    expect(await unpublished(sam)).toEqual([]);
    expect((await show(sam)).assignee).toBe('bob');
  });
});

describe('with default settings', () => {
  test('a claimed item can be moved on, and rebases without the merge driver', async () => {
    const { ann } = onBranches();
    await yk(ann, 'claim', 'TASK-001');
    expect(await show(ann)).toMatchObject({ status: 'in_progress', assignee: 'ann' });
    await yk(ann, 'move', 'TASK-001', 'review');
    expect(await run(ann, ['list'])).toMatchObject({ stdout: expect.stringMatching(/review/i), stderr: '' });
    git(ann, 'pull', '--rebase', 'origin', 'main');
    expect(await show(ann, 'TASK-001', '--local')).toMatchObject({ status: 'review', assignee: 'ann' });
    expect(git(ann, 'log', '--format=%s', 'origin/main..').split('\n')).toHaveLength(1);
  });

  test("every worktree reads what this clone pushed, and nobody else's work", async () => {
    const { ann, bob } = onBranches(ready('TASK-002'));
    const linked = join(makeFolder(), 'linked');
    git(ann, 'worktree', 'add', linked);
    await yk(bob, 'claim', 'TASK-002');
    await yk(ann, 'claim', 'TASK-001');
    expect([(await show(linked)).assignee, (await show(linked, 'TASK-002')).assignee]).toEqual(['ann', null]);
  });

  test.each([[[]], [['--no-commit']]])('a pushed value can be set back here, with %j', async (flags) => {
    const { ann, onOrigin } = onBranches();
    await yk(ann, 'update', 'TASK-001', '--priority', 'high', '--push');
    await yk(ann, 'update', 'TASK-001', '--priority', 'medium', ...flags);
    expect((await show(ann)).priority).toBe('medium');
    await yk(ann, 'sync', '--push');
    expect(onOrigin('TASK-001')).toContain('priority: medium');
  });

  test('an edit that is thrown away leaves the pushed version', async () => {
    const { ann } = onBranches();
    await yk(ann, 'claim', 'TASK-001');
    await yk(ann, 'move', 'TASK-001', 'review', '--no-commit');
    git(ann, 'restore', '.');
    expect([(await show(ann)).status, await unpublished(ann)]).toEqual(['in_progress', []]);
  });

  test.each(['release', 'bounce'])('%s warns of edits that only this clone has', async (command) => {
    const { ann, bob, onOrigin } = onBranches();
    await yk(ann, 'claim', 'TASK-001');
    await yk(ann, 'check', 'TASK-001', '1');
    await yk(ann, 'comment', 'TASK-001', 'Half way');
    await yk(ann, 'move', 'TASK-001', 'blocked');
    expect((await run(ann, [command, 'TASK-001', '--reason', 'Later'])).stderr).toMatch(
      /only in this checkout.*sync --push/,
    );
    expect(onOrigin('TASK-001')).not.toContain('Half way');
    const status = command === 'release' ? 'ready' : 'backlog';
    expect(await show(ann)).toMatchObject({ status, assignee: null });
    await yk(ann, 'sync', '--push');
    await yk(bob, 'sync');
    expect((await show(bob)).status).toBe(status);
    expect(readText(bob, PATH)).toMatch(/\[x\] One.*Half way/s);
    expect(await unpublished(ann)).toEqual([]);
  });
});

describe('sync --push', () => {
  test("publishes the board's changes, and no code", async () => {
    const { ann, remote } = onBranches(ready('TASK-002'));
    writeFiles(ann, { 'code.js': '', 'kanban-work/README.md': '# Notes\n', '.kanban/hooks/run.sh': '' });
    edit(ann, 'medium', 'high');
    commitAll(ann, 'Work');
    await yk(ann, 'create', 'task', 'New');
    git(ann, 'rm', '--quiet', 'kanban-work/TASK-002.md');
    expect(await unpublished(ann)).toEqual(['TASK-001 changed', 'TASK-002 removed', 'TASK-003 added']);
    const before = [git(ann, 'rev-parse', 'HEAD'), git(ann, 'status', '--porcelain')];
    await yk(ann, 'sync', '--push');
    expect(git(remote, 'diff', '--name-only', 'main~', 'main').split('\n')).toEqual([
      '.kanban/_ID_ALLOCATIONS.json',
      PATH,
      'kanban-work/TASK-002.md',
      'kanban-work/tasks/TASK-003-New.md',
    ]);
    expect([git(ann, 'rev-parse', 'HEAD'), git(ann, 'status', '--porcelain')]).toEqual(before);
    edit(ann, 'high', 'low');
    expect(await ykJson(ann, 'sync', '--push')).toMatchObject({ published: [PATH], conflicts: [] });
    expect(await unpublished(ann)).toEqual([]);
  });

  test("on the board's branch, leaves the checkout level with the remote", async () => {
    const { ann, bob, remote } = makeTeam();
    await yk(bob, 'comment', 'TASK-001', 'From Bob', '--push');
    await yk(ann, 'comment', 'TASK-001', 'From Ann');
    await yk(ann, 'create', 'task', 'New');
    writeFiles(ann, { 'staged.txt': '' });
    git(ann, 'add', 'staged.txt');
    expect((await ykJson(ann, 'sync', '--push')).current).toBe(true);
    expect([git(ann, 'rev-parse', 'HEAD'), git(ann, 'status', '--porcelain')]).toEqual([
      git(remote, 'rev-parse', 'main'),
      'A  staged.txt',
    ]);
    expect((await show(ann)).comments).toHaveLength(2);
  });

  test('keeps local commits that hold code', async () => {
    const { ann } = makeTeam();
    writeFiles(ann, { 'code.js': '' });
    commitAll(ann, 'Work');
    await yk(ann, 'comment', 'TASK-001', 'Hello');
    const head = git(ann, 'rev-parse', 'HEAD');
    await yk(ann, 'sync', '--push');
    expect([git(ann, 'rev-parse', 'HEAD'), existsSync(join(ann, 'code.js'))]).toEqual([head, true]);
  });

  test('holds back an item whose ID the team has used, and publishes the rest', async () => {
    const { ann, bob, onOrigin } = onBranches();
    await yk(ann, 'create', 'task', 'Mine');
    await yk(ann, 'comment', 'TASK-001', 'Hello');
    await yk(bob, 'create', 'task', 'Theirs', '--push');
    const { code, stdout, stderr } = await run(ann, ['sync', '--push']);
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('renumber TASK-002')]);
    expect(onOrigin('TASK-001')).toContain('Hello');
    await yk(ann, 'renumber', 'TASK-002', '--file', 'kanban-work/tasks/TASK-002-Mine.md', '--no-push');
    expect((await ykJson(ann, 'sync', '--push')).published).toContain('kanban-work/tasks/TASK-003-Mine.md');
  });
});

describe('a new description', () => {
  const ticked = CRITERIA.replace('[ ] Two', '[x] Two');

  test.each([
    ['default settings', {}],
    ['sync.push', SHARED],
  ])('keeps a criterion that was pushed meanwhile, with %s', async (_, files) => {
    const { ann, bob, onOrigin } = onBranches(files);
    await yk(bob, 'update', 'TASK-001', '--body', `${CRITERIA}\n- [ ] Three`, '--push');
    expect((await run(ann, ['update', 'TASK-001', '--body', ticked, '--push'])).stderr).toContain('Both changes');
    expect(onOrigin('TASK-001')).toContain(`${ticked}\n- [ ] Three`);
  });

  test('is refused where both rewrote a line, unless it is to overwrite', async () => {
    const { ann, bob, onOrigin } = onBranches();
    await yk(bob, 'update', 'TASK-001', '--body', 'By Bob', '--push');
    const line = ['update', 'TASK-001', '--body', 'By Ann', '--push'];
    expect(JSON.parse((await run(ann, [...line, '--json'])).stdout)).toMatchObject({
      code: 'conflict',
      description: 'By Bob',
    });
    await yk(ann, ...line, '--overwrite');
    expect(onOrigin('TASK-001')).toContain('By Ann');
  });

  test('is pushed whole when this checkout already shows it', async () => {
    const { ann, onOrigin } = onBranches();
    await yk(ann, 'check', 'TASK-001', '2');
    await yk(ann, 'update', 'TASK-001', '--body', ticked, '--push');
    expect(onOrigin('TASK-001')).toContain(ticked);
  });

  test('may name the hash of a version that has local edits in it', async () => {
    const { ann, onOrigin } = onBranches(SHARED);
    edit(ann, 'medium', 'high');
    const service = await KanbanService.open(ann, { onWarning() {} });
    await service.updateItem('TASK-001', {
      description: ticked,
      expectedHash: (await service.getItem('TASK-001')).hash,
    });
    expect(onOrigin('TASK-001')).toContain(ticked);
  });
});

test('a move or a removal here keeps what the team did, and what is unsound is not published', async () => {
  const more = [2, 3, 4, 5].map((number) => ready(`TASK-00${number}`));
  const { ann, bob, remote } = onBranches(Object.assign({}, SHARED, ...more));
  const path = (name) => `kanban-work/${name}.md`;
  for (const id of ['TASK-001', 'TASK-002']) writeFiles(bob, ready(id, { priority: 'high' }, CRITERIA));
  rmSync(join(bob, path('TASK-003')));
  commitAll(bob, 'Change the board');
  git(bob, 'push');
  renameSync(join(ann, PATH), join(ann, path('renamed')));
  rmSync(join(ann, path('TASK-002')));
  writeFiles(ann, {
    ...ready('TASK-003', { priority: 'low' }),
    ...ready('TASK-004', {}, '<<<<<<< ours\nOne\n=======\nTwo\n>>>>>>> theirs'),
    [path('TASK-005')]: '---\nid: TASK-005\n[',
  });

  writeFiles(ann, { '.git/MERGE_HEAD': git(ann, 'rev-parse', 'HEAD') });
  expect((await run(ann, ['sync', '--push'])).stderr).toContain('A git merge is in progress, so nothing was published');
  rmSync(join(ann, '.git/MERGE_HEAD'));
  const { conflicts } = JSON.parse((await run(ann, ['sync', '--push', '--json'])).stdout);
  expect(Object.fromEntries(conflicts.map(({ path, reason }) => [path, reason.split(/[.:]/)[0]]))).toEqual({
    [path('TASK-002')]: 'You removed it, and the team has changed it since',
    [path('TASK-003')]: 'You changed it, and the team has removed it',
    [path('TASK-004')]: 'It has conflict markers',
    [path('TASK-005')]: 'It cannot be read',
  });
  expect(git(remote, 'show', '--name-status', '--no-renames', '--format=')).toBe(`D\t${PATH}\nA\t${path('renamed')}`);
  expect(git(remote, 'show', `main:${path('renamed')}`)).toContain('priority: high');
  expect(readText(ann, path('TASK-003'))).toContain('priority: low');
});

test("a remote's broken config is said, and its items are still shown", async () => {
  const { ann, bob } = onBranches(SHARED);
  writeFiles(bob, { '.kanban/config.yaml': 'kanban: [', ...ready('TASK-002') });
  commitAll(bob, 'Break the config');
  git(bob, 'push');
  git(ann, 'fetch');
  expect((await run(ann, ['list'])).stderr).toContain("The remote's settings are not used");
  expect(await listed(ann)).toEqual(['TASK-001', 'TASK-002']);
});
