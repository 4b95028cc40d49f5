import { existsSync } from 'node:fs';
import { configFile, git, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, yk, ykJson } from '../run.ts';
import { makeTeam } from '../team/setup.ts';

const FILE = 'kanban-work/TASK-001.md';
const board = () =>
  makeRepository({ ...configFile(), ...itemFile('TASK-001', {}, '- [ ] one'), ...itemFile('TASK-002') });
const statuses = (root) => [...readText(root, FILE).matchAll(/kb:status kb:(\w+)/g)].map(([, status]) => status);

test('undo walks back through your writes, to the very bytes', async () => {
  const root = board();
  const writes = [
    ['update', 'TASK-001,TASK-002', '--tag', 'a', '--title', 'New', '--type', 'bug'],
    ['comment', 'TASK-001', 'Hello'],
    ['comment', 'edit', 'TASK-001', '1', 'Bye'],
    ['check', 'TASK-001', '1'],
    ['archive', 'TASK-001'],
    ['remove', 'TASK-002'],
    ['column', 'add', 'qa', '--after', 'review'],
  ];
  for (const write of writes) await yk(root, ...write);
  expect(await yk(root, 'undo', '--dry-run')).toMatch(/^Would undo: /);
  for (const _ of writes) await yk(root, 'undo');
  expect(git(root, 'diff', '--name-only', `HEAD~${writes.length * 2}`)).toBe('.kanban/_ID_ALLOCATIONS.json');
  expect(await refusal(root, 'undo')).toContain('tester has no write to undo');
});

test('the status history only grows', async () => {
  const root = board();
  for (const status of ['in_progress', 'done']) await yk(root, 'move', 'TASK-001', status);
  await yk(root, 'comment', 'TASK-001', 'Mine', '--agent', 'bob');
  await yk(root, 'undo');
  const { undo } = await ykJson(root, 'undo');
  expect(await ykJson(root, 'show', 'TASK-001')).toMatchObject({ status: 'backlog', comments: [{ content: 'Mine' }] });
  await yk(root, 'undo', undo);
  expect(statuses(root)).toEqual(['in_progress', 'done', 'in_progress', 'backlog', 'in_progress']);
  expect(await refusal(root, 'undo', undo)).toContain('already undone');
  expect(await yk(root, 'undo')).toBe('Undid: Moved TASK-001 to in_progress\n');
});

test('an undone create leaves no file and no commit, and its ID stays taken', async () => {
  const root = board();
  const { item } = await ykJson(root, 'create', 'task', 'Oops');
  await yk(root, 'undo');
  expect([existsSync(item.file_path), git(root, 'rev-list', '--count', 'HEAD')]).toEqual([false, '1']);
  await yk(root, 'create', 'task', 'Next');
  await yk(root, 'move', 'TASK-004', 'ready');
  await yk(root, 'undo');
  await yk(root, 'undo');
  expect(await ids(root, 'list')).toEqual(['TASK-002', 'TASK-001']);
  expect(git(root, 'status', '--short')).toBe('');
});

test.each([
  [['update', 'TASK-001', '-p', 'high'], ['update', 'TASK-001', '-p', 'low'], 'the priority of TASK-001 changed'],
  [['update', 'TASK-001', '--body', 'a'], ['update', 'TASK-001', '--body', 'b'], 'the body of TASK-001 changed'],
  [['move', 'TASK-001', 'ready'], ['claim', 'TASK-001'], 'the status of TASK-001 changed'],
  [['create', 'task', 'New'], ['comment', 'TASK-003', 'Mine'], 'TASK-003 changed since'],
  [['create', 'task', 'New'], ['update', 'TASK-001', '--add-dep', 'TASK-003'], 'TASK-001 now refers to TASK-003'],
  [['update', 'TASK-001', '--tag', 'a'], ['remove', 'TASK-001'], 'TASK-001 is no longer here'],
  [
    ['column', 'add', 'soon', '--after', 'ready'],
    ['move', 'TASK-001', 'soon'],
    'a column that the board does not have',
  ],
])('%j is not undone after another did %j', async (mine, theirs, reason) => {
  const root = board();
  await yk(root, ...mine);
  const { undo } = await ykJson(root, ...theirs, '--agent', 'bob');
  const head = git(root, 'rev-parse', 'HEAD');
  expect(await refusal(root, 'undo')).toContain(reason);
  expect(await refusal(root, 'undo', undo)).toContain('is a write of bob');
  expect(git(root, 'rev-parse', 'HEAD')).toBe(head);
});

test('a pushed write is undone on the remote, and what others did there stays', async () => {
  const { ann, bob, onOrigin, subjects } = makeTeam();
  const { undo } = await ykJson(ann, 'update', 'TASK-001', '--tag', 'mine', '--priority', 'high', '--push');
  await yk(ann, 'comment', 'TASK-001', 'Later', '--push');
  await yk(bob, 'update', 'TASK-001', '--tag', 'theirs', '--assignee', 'bob', '--push');
  expect(await ykJson(ann, 'undo', undo)).toMatchObject({
    recorded: 'pushed',
    item: { tags: ['theirs'], priority: null, assignee: 'bob', comments: [{ content: 'Later' }] },
  });
  expect(onOrigin('TASK-001')).not.toContain('mine');
  expect(subjects()[0]).toBe('Undo "Update TASK-001: priority high, tags"');
});

test('on a shared board, an undo goes as far as its write went', async () => {
  const { ann, subjects } = makeTeam(configFile('software', '  sync:\n    push: true\n'));
  await yk(ann, 'update', 'TASK-001', '--tag', 'shared');
  await yk(ann, 'update', 'TASK-001', '--tag', 'local', '--no-commit');
  expect(await ykJson(ann, 'undo')).toMatchObject({ recorded: 'none', item: { tags: ['shared'] } });
  expect(await ykJson(ann, 'undo')).toMatchObject({ recorded: 'pushed', item: { tags: [] } });
  expect(subjects()).toHaveLength(2);
});
