import { expect, test } from 'vitest';
import { makeTeam, titles } from '../own-branch/setup.ts';
import { run, yk, ykJson } from '../run.ts';

const PLAN = `
- { do: create, as: a, type: task, title: First }
- { do: create, type: bug, title: Second, depends_on: [$a] }
`;

test('a plan waits in the outbox as one write, and follows its IDs', async () => {
  const team = await makeTeam();
  const { ann, bob } = team;
  await yk(bob, 'create', 'task', 'Rival');
  await team.offline(async () => {
    const { stdout } = await run(ann, ['apply', '-', '--json'], { stdin: PLAN });
    expect(JSON.parse(stdout)).toMatchObject({ recorded: 'pending', ids: { a: 'TASK-002' } });
    await yk(ann, 'move', 'TASK-002,BUG-001', 'ready');
  });
  await yk(ann, 'sync');
  expect(team.subjects().slice(0, 2)).toEqual(['Move TASK-003 to ready (and 1 more)', 'Apply 2 changes']);
  expect(await ykJson(ann, 'show', 'BUG-001')).toMatchObject({ status: 'ready', depends_on: ['TASK-003'] });

  await yk(ann, 'undo');
  await yk(ann, 'undo');
  expect(await titles(ann)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'Rival' });
});

test('a waiting write is undone by one that waits too, even if its ID is taken meanwhile', async () => {
  const team = await makeTeam();
  const { ann, bob } = team;
  await yk(bob, 'create', 'task', 'Same title');
  await team.offline(async () => {
    await yk(ann, 'create', 'task', 'Same title');
    expect((await ykJson(ann, 'undo')).recorded).toBe('pending');
    expect(await titles(ann)).toEqual({ 'TASK-001': 'One' });
  });
  await yk(ann, 'sync');
  expect(await ykJson(ann, 'status')).toMatchObject({ pending: [], refused: [] });
  expect(await titles(ann)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'Same title' });
  expect((await ykJson(ann, 'create', 'task', 'Next')).item.id).toBe('TASK-004');
});
