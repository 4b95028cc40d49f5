import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { git, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { makeTeam, titles } from './setup.ts';

test('IDs that were taken meanwhile change, and every reference follows, also in a write that does not know yet', async () => {
  const { ann, bob, offline } = await makeTeam();
  await offline(async () => {
    expect(await ykJson(ann, 'create', 'task', 'First')).toMatchObject({
      recorded: 'pending',
      item: { id: 'TASK-002' },
    });
    await yk(ann, 'create', 'task', 'Second', '--depends-on', 'task-2', '-d', 'After [[TASK-002]], not TASK-0021');
    await yk(ann, 'move', 'TASK-002', 'ready');
    expect((await run(ann, ['list'])).stderr).toContain('3 writes are pending (TASK-002, TASK-003)');
    expect((await run(ann, ['claim', 'TASK-002'])).code).toBe(4);
    expect((await run(ann, ['move', 'TASK-009', 'ready'])).code).toBe(1);
  });
  await yk(bob, 'create', 'task', 'Online');
  git(ann, 'fetch', '-q');

  const { stderr } = await run(ann, ['claim', 'TASK-002']);
  expect(stderr).toMatch(/TASK-002 is now TASK-003.*TASK-003 is now TASK-004/s);
  await yk(bob, 'sync');
  expect(await titles(bob, '--status', 'in_progress')).toEqual({ 'TASK-003': 'First' });
  expect(await ykJson(bob, 'show', 'TASK-004')).toMatchObject({
    depends_on: ['TASK-003'],
    description: 'After [[TASK-003]], not TASK-0021',
  });
  expect((await run(ann, ['list'])).stderr).toBe('');
});

test('a write that is refused on replay is kept until it is retried or dropped', async () => {
  const { ann, bob, offline } = await makeTeam();
  await offline(async () => {
    await yk(ann, 'comment', 'TASK-001', 'Kept');
    await yk(ann, 'create', 'task', 'Mine', '--id', 'TASK-007');
    await yk(ann, 'move', 'TASK-007', 'ready');
    await yk(ann, 'create', 'bug', 'Unaffected');
  });
  await yk(bob, 'archive', 'TASK-001');
  await yk(bob, 'create', 'task', 'Theirs', '--id', 'TASK-007');
  expect((await ykJson(ann, 'sync')).sent).toEqual(['Created BUG-001: Unaffected']);
  const { pending, refused } = await ykJson(ann, 'status');
  expect(pending).toEqual([]);
  expect(refused).toMatchObject([
    { do: 'comment', input: { text: 'Kept' }, reason: expect.stringContaining('not found') },
    { do: 'create', reason: expect.stringContaining('is taken') },
    { do: 'move', reason: expect.stringContaining('refused or dropped') },
  ]);
  expect(await ykJson(ann, 'show', 'TASK-007')).toMatchObject({ title: 'Theirs', status: 'backlog' });

  await yk(bob, 'restore', 'TASK-001');
  await yk(ann, 'sync', '--retry', refused[0].key);
  expect((await ykJson(ann, 'sync', '--drop', 'all')).dropped).toHaveLength(2);
  expect((await ykJson(ann, 'show', 'TASK-001')).comments).toMatchObject([{ content: 'Kept' }]);
  expect((await run(ann, ['list'])).stderr).toBe('');
});

test("the board's hooks and saved queries come from the branch, and a hook runs once, when its write lands", async () => {
  const { ann, offline } = await makeTeam({ 'docs/guide.md': '---\ntitle: Guide\n---\n' });
  const { folder } = await ykJson(ann, 'checkout');
  writeFiles(folder, {
    '.kanban/hooks/kanban-hooks.yurtle.md':
      '---\ntype: kanban-hooks\nhooks:\n  on_create:\n    - actions:\n        - type: shell\n          command: echo made >> .git/made\n---\n',
    '.kanban/queries/mine.rq': 'SELECT ?title WHERE { ?any kb:title ?title }',
  });
  await yk(ann, 'sync', '--push');
  await yk(ann, 'hooks', 'trust');
  expect(await yk(ann, 'query', '--saved', 'mine')).toContain('One');
  await offline(() => yk(ann, 'create', 'task', 'Later'));
  expect(existsSync(join(ann, '.git/made'))).toBe(false);
  await yk(ann, 'sync');
  await yk(ann, 'sync');
  expect(readText(ann, '.git/made')).toBe('made\n');
});

test('writes that wait are neither lost nor doubled by damage, a crash, or a board that has changed or left', async () => {
  const { ann, bob, subjects } = await makeTeam();
  const OUTBOX = '.git/yurtle-kanban/branches/kanban/outbox.json';
  await yk(ann, 'create', 'task', 'Once', '--no-push');
  const waiting = readText(ann, OUTBOX);
  for (const damaged of [waiting.slice(0, 40), '{}', 'null']) {
    writeFiles(ann, { [OUTBOX]: damaged });
    for (const args of [['list'], ['create', 'task', 'More']])
      expect((await run(ann, args)).stderr).toMatch(/outbox\.json .*may hold work that is not published/s);
    expect(readText(ann, OUTBOX)).toBe(damaged);
  }

  // A writer that is killed just after its push leaves the entry behind.
  for (const _ of [1, 2]) {
    writeFiles(ann, { [OUTBOX]: waiting });
    expect(await titles(ann)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'Once' });
    await yk(ann, 'sync');
  }
  expect(subjects().filter((subject) => subject.includes('Once'))).toHaveLength(1);

  await yk(ann, 'comment', 'TASK-001', 'Late', '--no-push');
  expect(await refusal(ann, 'sync', '--drop', 'zz')).toContain('No write in the outbox has the key zz');
  await yk(bob, 'remove', 'TASK-001');
  git(ann, 'fetch', '-q');
  expect((await run(ann, ['list'])).stderr).toMatch(/TASK-001" no longer fits the board, and is not shown/);

  await yk(bob, 'migrate', '--with-code');
  expect((await ykJson(ann, 'sync')).note).toContain('moved back to the code');
  expect((await run(ann, ['list'])).stderr).toMatch(/wait for it: Added comment to TASK-001\. .*outbox\.json\n/);
  writeFiles(ann, { [OUTBOX]: '{' });
  expect((await run(ann, ['list'])).stderr).toContain('wait for it: their file cannot be read');
});
