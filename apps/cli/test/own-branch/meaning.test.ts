import { join } from 'node:path';
import { git, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam, titles } from './setup.ts';

const as = (agent, clone, ...args) => run(clone, args, { env: { YURTLE_AGENT: agent } });

test('each actor hears of a changed ID, and only those who knew the old one mean that item', async () => {
  const { ann, bob, offline } = await makeTeam();
  const side = join(ann, '../side');
  git(ann, 'worktree', 'add', '-q', '-b', 'side', side);
  await offline(async () => {
    await as('maker', ann, 'create', 'task', 'Mine');
    await as('maker', ann, 'update', 'TASK-002', '--priority', 'high');
    await as('reader', ann, 'list');
  });
  await yk(bob, 'create', 'task', 'Theirs', '--priority', 'high');
  await run(side, ['sync'], { env: { YURTLE_BACKGROUND: '1' } });

  for (const agent of ['newcomer', 'reader', 'maker'])
    expect((await as(agent, ann, 'comment', 'TASK-002', agent)).stderr).toContain('TASK-002 is now TASK-003');
  expect((await ykJson(ann, 'show', 'TASK-002')).comments).toMatchObject([{ content: 'newcomer' }]);
  expect((await ykJson(ann, 'show', 'TASK-003')).comments).toHaveLength(2);
  expect((await ykJson(ann, 'status')).renumbered).toMatchObject([
    { from: 'TASK-002', to: 'TASK-003', actor: 'maker' },
  ]);
  await as('maker', ann, 'undo');
  expect(await as('maker', ann, 'undo')).toMatchObject({ stdout: expect.stringMatching(/Undid: .*TASK-003/) });
  expect(await titles(ann, '--priority', 'high')).toEqual({ 'TASK-002': 'Theirs' });
});

test('a sync in the background leaves the tracking ref alone', async () => {
  const { ann, bob, subjects } = await makeTeam();
  await yk(ann, 'create', 'task', 'Held', '--no-push');
  await yk(bob, 'create', 'bug', 'Theirs');
  const tracked = git(ann, 'rev-parse', 'origin/kanban');
  await run(ann, ['sync'], { env: { YURTLE_BACKGROUND: '1' } });
  expect(subjects()[0]).toContain('Held');
  expect(git(ann, 'rev-parse', 'origin/kanban')).toBe(tracked);
  expect(Object.keys(await titles(ann))).toHaveLength(3);
});

test('a write that waits changes what it named: its matches, its comment, its criterion, its description', async () => {
  const { ann, bob, offline } = await makeTeam();
  const plan = [
    { do: 'create', type: 'task', title: 'Planned' },
    { do: 'update', where: 'type=task', assignee: 'ann' },
    { do: 'update', id: 'TASK-001', description: '- [x] Tested\n\nWhy.' },
  ];
  writeFiles(ann, { 'plan.json': JSON.stringify(plan) });
  await offline(async () => {
    await yk(ann, 'update', '--where', 'type=task', '--priority', 'low');
    await yk(ann, 'check', 'TASK-001', '1');
    await yk(ann, 'apply', 'plan.json');
    await yk(ann, 'comment', 'TASK-001', 'Slip');
  });
  await yk(bob, 'create', 'task', 'Theirs');
  await yk(bob, 'comment', 'TASK-001', 'Keep');
  await yk(bob, 'update', 'TASK-001', '-d', '- [ ] First\n- [ ] Tested');
  await yk(ann, 'comment', 'delete', 'TASK-001', '1');

  expect(await ykJson(ann, 'show', 'TASK-002')).toMatchObject({ title: 'Theirs', priority: 'medium', assignee: null });
  expect(await ykJson(ann, 'show', 'TASK-003')).toMatchObject({ title: 'Planned', assignee: 'ann' });
  expect(await ykJson(ann, 'show', 'TASK-001')).toMatchObject({
    priority: 'low',
    comments: [{ content: 'Keep' }],
    description: '- [ ] First\n- [x] Tested\n\nWhy.',
  });
});

test('a folder shows pending writes, and an edit to one follows its item to the new ID', async () => {
  const { ann, bob, offline } = await makeTeam();
  expect(await yk(ann, 'show', 'TASK-001')).toContain('on the branch kanban');
  const { folder } = await ykJson(ann, 'checkout');
  const path = 'kanban-work/tasks/TASK-002-Mine.md';
  await offline(() => yk(ann, 'create', 'task', 'Mine'));
  expect(await yk(ann, 'show', 'TASK-002')).toContain(join('board', path));
  writeFiles(folder, { [path]: readText(folder, path).replace('medium', 'high') });
  await yk(bob, 'create', 'task', 'Theirs');
  await yk(ann, 'sync', '--push');
  expect(await titles(ann, '--priority', 'high')).toEqual({ 'TASK-003': 'Mine' });
  expect((await ykJson(ann, 'status')).unpublished).toEqual([]);
});

test('a broken config that was pushed by hand is mended with config edit, and others get that with sync', async () => {
  const { ann, bob } = await makeTeam();
  await yk(ann, 'create', 'task', 'Held', '--no-push');
  git(bob, 'switch', '-q', 'kanban');
  writeFiles(bob, { '.kanban/config.yaml': `${readText(bob, '.kanban/config.yaml')}  broken: [\n` });
  git(bob, 'commit', '-qam', 'Break');
  git(bob, 'push', '-q');
  git(bob, 'switch', '-q', 'main');
  expect(await run(ann, ['sync'])).toMatchObject({ code: 1, stderr: expect.stringContaining('config edit') });
  const EDITOR = `sh -c 'grep -v broken "$1" > "$1.new"; mv "$1.new" "$1"' editor`;
  expect(await run(ann, ['config', 'edit'], { env: { VISUAL: '', EDITOR } })).toMatchObject({ code: 0 });
  await yk(ann, 'sync');
  await yk(bob, 'sync');
  expect(await titles(bob)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'Held' });
});
