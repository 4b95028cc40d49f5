import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam } from './setup.ts';

const BOBS_FILE = 'kanban-work/tasks/TASK-002-Of-bob.md';
const dependenciesOf = async (folder, id) => (await ykJson(folder, 'show', id)).depends_on;

/** Ann and Bob each make a TASK-002 and an item that depends on it. Bob then pulls. */
async function collide(pullFlag) {
  const team = makeTeam();
  for (const [name, type] of [
    ['ann', 'bug'],
    ['bob', 'feature'],
  ]) {
    await yk(team[name], 'create', 'task', `Of ${name}`, '--commit');
    await yk(team[name], 'create', type, 'Follower', '--depends-on', 'TASK-002', '--commit');
  }
  git(team.ann, 'push');
  git(team.bob, 'pull', pullFlag);
  return team;
}

test.each(['--no-rebase', '--rebase'])(
  'after git pull %s, only the references from the same side follow',
  async (flag) => {
    const { bob } = await collide(flag);
    expect(await run(bob, ['renumber', 'TASK-002'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`--file ${BOBS_FILE}`),
    });
    expect(await yk(bob, 'renumber', 'TASK-002', '--file', BOBS_FILE, '--dry-run')).toMatch(
      /^Would renumber TASK-002 to TASK-003/,
    );
    expect(git(bob, 'status', '--porcelain')).toBe('');

    await yk(bob, 'renumber', 'TASK-002', '--file', 'TASK-002-Of-bob.md');
    expect([await dependenciesOf(bob, 'BUG-001'), await dependenciesOf(bob, 'FEAT-001')]).toEqual([
      ['TASK-002'],
      ['TASK-003'],
    ]);
    expect(readText(bob, 'kanban-work/tasks/TASK-003-Of-bob.md')).toContain('id: TASK-003');
    expect([(await ykJson(bob, 'validate')).valid, git(bob, 'status', '--porcelain')]).toEqual([true, '']);
  },
);

test('repairs a collision that has reached origin, from a clone that has not seen it', async () => {
  const { ann, bob } = await collide('--rebase');
  git(bob, 'push');
  await yk(ann, 'renumber', 'TASK-002', 'TASK-020', '--file', BOBS_FILE, '--push');
  expect([await dependenciesOf(ann, 'BUG-001'), await dependenciesOf(ann, 'FEAT-001')]).toEqual([
    ['TASK-002'],
    ['TASK-020'],
  ]);
  expect((await ykJson(ann, 'validate')).valid).toBe(true);
});

test('a reference that could mean either item stays, unless the user decides', async () => {
  const twin = { 'kanban-work/twin.md': '---\nid: task-1\n---\n' };
  const folder = makeRepository({
    ...configFile(),
    ...itemFile('TASK-001'),
    ...twin,
    ...itemFile('TASK-002', { related: '[TASK-001]' }),
  });
  const renumber = (...flags) => ykJson(folder, 'renumber', 'TASK-001', '--file', 'twin.md', '--dry-run', ...flags);
  expect(await renumber()).toMatchObject({
    path: 'kanban-work/twin.md',
    updated: [],
    undecided: ['kanban-work/TASK-002.md'],
  });
  expect(await renumber('--referrers', 'TASK-002')).toMatchObject({
    updated: ['kanban-work/TASK-002.md'],
    undecided: [],
  });
});

test('every kind of reference follows, and sentences, code and longer IDs stay', async () => {
  const referrer = (id, short) => `---
id: TASK-002
parent: ${id}  # why
depends_on:
  - ${short}
  - TASK-0010
---

TASK-001 is first: [[${id}|see]], [[TASK-001.5]] and [file](./${id}.md).

\`\`\`js
'[[TASK-001]]'
\`\`\`

\`\`\`turtle
<> kb:related item:${id}, item:TASK-0011 ; kb:note "item:TASK-001" ; kb:parent item:${id}.
\`\`\`
`;
  const folder = makeFolder({
    ...configFile(),
    ...itemFile('TASK-001', {}, '```turtle\n<#TASK-001> kb:size 3 .\n```'),
    'kanban-work/TASK-002.md': referrer('TASK-001', 'task-1'),
    ...itemFile('TASK-003', {}, 'After TASK-001.'),
  });
  expect((await ykJson(folder, 'renumber', 'TASK-001', 'BUG-007')).mentioned).toEqual(['kanban-work/TASK-003.md']);
  expect(readText(folder, 'kanban-work/TASK-002.md')).toBe(referrer('BUG-007', 'BUG-007'));
  expect(readText(folder, 'kanban-work/BUG-007.md')).toContain('<#BUG-007>');
});

test('the old ID is not issued again, and a taken one is refused', async () => {
  const folder = makeRepository({ ...configFile(), ...itemFile('TASK-001'), ...itemFile('TASK-002') });
  expect((await run(folder, ['renumber', 'TASK-002', 'task-1'])).code).toBe(1);
  await yk(folder, 'renumber', 'TASK-002', 'BUG-001');
  expect((await ykJson(folder, 'create', 'task', 'New')).item.id).toBe('TASK-003');
});
