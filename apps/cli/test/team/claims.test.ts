import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, itemFile, makeFolder, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { loseNextRace, makeTeam, ready } from './setup.ts';

const makeBoard = (...files) => makeFolder(Object.assign(configFile(), ...files));
const running = (id, assignee, fields = {}) => itemFile(id, { status: 'in_progress', assignee, ...fields });
const as = (agent, folder, line) => run(folder, line.split(' '), { env: { YURTLE_AGENT: agent } });
const refusal = (code, text) => ({ code, stderr: expect.stringContaining(text) });
const textOf = (folder, id = 'TASK-001') => readText(folder, `kanban-work/${id}.md`);

describe('claim', () => {
  test('has one winner: a loser of the race exits 3, and a latecomer 1', async () => {
    const { ann, bob, subjects } = makeTeam();
    await yk(bob, 'claim', 'TASK-001', '--no-push');
    loseNextRace(ann, bob);
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject(refusal(3, 'held by bob'));
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject(refusal(1, 'held by bob'));
    expect((await as('BOB', ann, 'claim TASK-001')).code).toBe(0);
    expect(subjects()).toEqual(['Claim TASK-001 for bob']);
  });

  test('has one winner among agents that share a git user and give no name', async () => {
    const { ann, bob } = makeTeam();
    git(bob, 'config', 'user.name', 'ann');
    await yk(bob, 'claim', 'TASK-001', '--lease', '2h', '--no-push');
    loseNextRace(ann, bob);
    expect(await run(ann, ['claim', 'TASK-001', '--lease', '2h'])).toMatchObject(refusal(3, 'held by ann'));
    expect(await run(ann, ['claim', 'TASK-001'])).toMatchObject(refusal(1, "--agent 'ann'"));
    expect(await yk(ann, 'claim', 'TASK-001', '--agent', 'ann')).toContain('Renewed');
  });

  test("git's user renews a claim that the checkout shows", async () => {
    const { ann } = makeTeam();
    await yk(ann, 'claim', 'TASK-001', '--lease', '2h');
    expect(await yk(ann, 'claim', 'TASK-001')).toContain('Renewed');
  });

  test('--next goes on to the next item after a lost race, and exits 7 when none is left', async () => {
    const { ann, bob } = makeTeam(ready('TASK-002'));
    await yk(bob, 'claim', '--next', '--no-push');
    loseNextRace(ann, bob);
    expect((await ykJson(ann, 'claim', '--next')).item).toMatchObject({ id: 'TASK-002', assignee: 'ann' });
    expect((await run(ann, ['claim', '--next'])).code).toBe(7);
  });

  test('--next tries other types when one is at its WIP limit', async () => {
    const limits = configFile('software', '  wip_limits:\n    in_progress:\n      task: 1\n');
    const folder = makeBoard(
      limits,
      running('TASK-001', 'bob'),
      ready('TASK-002', { priority: 'high' }),
      ready('BUG-001', { type: 'bug' }),
    );
    expect((await as('ann', folder, 'claim --next')).stdout).toContain('BUG-001');
    expect(await as('ann', folder, 'claim --next')).toMatchObject(refusal(1, 'WIP limit'));
  });

  test.each([
    [itemFile('TASK-001'), 'status is backlog'],
    [ready('TASK-001', { assignee: 'bob' }), 'held by bob'],
    [itemFile('TASK-001', { status: 'in_progress' }), 'no holder'],
    [ready('TASK-001', { depends_on: '[TASK-404]' }), 'waiting on TASK-404'],
  ])('says why an item cannot be claimed (%#)', async (files, reason) => {
    expect(await as('ann', makeBoard(files), 'claim TASK-001')).toMatchObject(refusal(1, reason));
  });

  test('--take-over changes the holder, and records the former one', async () => {
    const folder = makeBoard(running('TASK-001', 'bob'));
    await as('ann', folder, 'claim TASK-001 --take-over');
    expect(textOf(folder)).toMatch(/assignee: ann.*kb:by "ann" ;\n {4}kb:takenOverFrom "bob"/s);
  });

  test.each([
    'claim',
    'claim TASK-001 --next',
    'claim --next --take-over',
    'claim TASK-001 --lease soon',
    'claim TASK-001 --lease 99999999999w',
    'bounce TASK-001',
    'list --explain',
    'list --pickable --status ready',
    'list --older-than 3',
  ])('`%s` is a usage error', async (line) =>
    expect((await as('ann', makeBoard(ready('TASK-001')), line)).code).toBe(2),
  );
});

describe('a lease', () => {
  const at = async (folder, agent, time) =>
    KanbanService.open(folder, { agent, clock: () => new Date(`2026-03-01T${time}:00Z`) });

  test('keeps others out until it ends, and claiming again renews it', async () => {
    const folder = makeBoard(ready('TASK-001'));
    await (await at(folder, 'ann', '10:00')).team.claim('TASK-001', { lease: '2h' });
    await (await at(folder, 'ann', '11:00')).team.claim('TASK-001');
    await expect((await at(folder, 'bob', '12:59')).team.claim('TASK-001')).rejects.toMatchObject({ code: 'held' });

    const late = await at(folder, 'bob', '13:00');
    expect((await late.suggestNext()).reason).toBe('the lease of ann has run out');
    expect((await late.team.listPickable()).total).toBe(1);
    expect((await late.team.claimNext()).item).toMatchObject({ assignee: 'bob', status: 'in_progress' });
    expect(textOf(folder)).not.toContain('lease');
    await expect((await at(folder, 'ann', '23:00')).team.claim('TASK-001')).rejects.toMatchObject({ code: 'held' });
  });

  test('that another tool left behind does not free later work', async () => {
    const folder = makeBoard(ready('TASK-001'));
    await as('ann', folder, 'claim TASK-001');
    writeFiles(folder, {
      'kanban-work/TASK-001.md': textOf(folder).replace('type:', 'lease_until: 2020-01-01\ntype:'),
    });
    expect(await as('bob', folder, 'claim TASK-001')).toMatchObject(refusal(1, 'held by ann'));
  });
});

describe('release', () => {
  test('frees the item, with a comment, and is safe to repeat', async () => {
    const { ann, subjects, onOrigin } = makeTeam(running('TASK-001', 'ann'));
    const { item } = await ykJson(ann, 'release', 'TASK-001', '--reason', 'Out of time');
    expect(item).toMatchObject({
      status: 'ready',
      assignee: null,
      comments: [{ content: '[release by ann] Out of time' }],
    });
    await yk(ann, 'release', 'TASK-001');
    expect(subjects()).toEqual(['Release TASK-001 to ready']);
    expect(onOrigin('TASK-001')).toContain('kb:releasedBy "ann"');
  });

  test("needs --take-over from an agent for another's item, and gives a person a note", async () => {
    const folder = makeBoard(running('TASK-001', 'bob'), running('TASK-002', 'bob'));
    expect(await as('ann', folder, 'release TASK-001')).toMatchObject(refusal(1, '--take-over'));
    expect((await as('ann', folder, 'release TASK-001 --take-over --to blocked')).stdout).toContain('to blocked');
    expect(await run(folder, ['release', 'TASK-002'])).toMatchObject(refusal(0, 'was in progress for bob'));
  });

  test.each(['TASK-001 --to done', 'TASK-001 --to in_progress', 'TASK-002'])('%s is refused', async (line) => {
    const folder = makeBoard(running('TASK-001', 'ann'), itemFile('TASK-002', { status: 'done', assignee: 'ann' }));
    expect((await as('ann', folder, `release ${line}`)).code).toBe(1);
  });
});

test('a bounced item cannot be picked until its body changes', async () => {
  const folder = makeBoard(running('TASK-001', 'ann', { title: 'T' }));
  await yk(folder, 'update', 'TASK-001', '--body', 'Hello');
  await as('ann', folder, 'bounce TASK-001 --reason Unclear');
  expect(textOf(folder)).toContain('bounce_sha: "f3eb80d361714ea3841296e1cd2fa4eb4dad2611e7d1f9120492a84aa8917173"');
  expect(await ykJson(folder, 'show', 'TASK-001')).toMatchObject({
    status: 'backlog',
    assignee: null,
    bounces: 1,
    comments: [{ content: '[bounce by ann, body-sha:f3eb80d36171] Unclear' }],
  });
  await yk(folder, 'move', 'TASK-001', 'ready');
  expect(await as('bob', folder, 'claim TASK-001')).toMatchObject(refusal(1, 'bounced by ann'));
  await yk(folder, 'update', 'TASK-001', '--body', 'Clearer');
  expect((await as('bob', folder, 'claim TASK-001')).code).toBe(0);
});

describe('control', () => {
  const STARTS = ['claim TASK-001', 'claim --next', 'move TASK-001 in_progress', 'next', 'list --pickable'];

  test('a halt on origin stops work from starting on any branch, and nothing else', async () => {
    const { ann, bob, subjects } = makeTeam();
    git(bob, 'switch', '--create', 'feature');
    await yk(ann, 'control', 'halt', '--reason', 'Freeze: "now"');
    for (const line of STARTS) expect(await as('bob', bob, line)).toMatchObject(refusal(8, 'by ann: Freeze: "now"'));
    expect(await ykJson(bob, 'control', 'status')).toMatchObject({ mode: 'halt', by: 'ann', source: 'remote' });
    await yk(bob, 'comment', 'TASK-001', 'Waiting');

    await yk(bob, 'control', 'resume');
    await yk(bob, 'control', 'resume');
    expect(subjects()).toEqual(['Resume the board (bob)', 'Halt the board (ann)']);
    expect((await as('bob', bob, 'next')).code).toBe(0);
  });

  test.each(['mode: pause\n', 'mode: [\n'])(
    'a control file of %j counts as a halt until it is resumed',
    async (content) => {
      const { ann } = makeTeam({ '.kanban/control.yaml': content });
      expect((await run(ann, ['claim', 'TASK-001'])).code).toBe(8);
      expect(await ykJson(ann, 'control', 'status')).toMatchObject({ mode: 'halt', error: expect.any(String) });
      await yk(ann, 'control', 'resume');
      await yk(ann, 'claim', 'TASK-001');
    },
  );

  test('reads use the working file without a remote, and note an old fetch with one', async () => {
    const folder = makeBoard();
    await yk(folder, 'control', 'halt', '--reason', 'Freeze');
    expect(await ykJson(folder, 'control', 'status')).toMatchObject({
      mode: 'halt',
      source: 'worktree',
      fetched_at: null,
    });

    const { ann } = makeTeam();
    utimesSync(join(ann, '.git/refs/remotes/origin/HEAD'), 1e9, 1e9);
    expect((await run(ann, ['next'])).stderr).toContain('yurtle-kanban sync');
    await yk(ann, 'sync');
    expect((await run(ann, ['next'])).stderr).toBe('');
  });
});

test('list --pickable is in pick order, and --explain gives the first reason for each other ready item', async () => {
  const folder = makeBoard(
    ready('TASK-001'),
    ready('TASK-002', { priority: 'high', assignee: 'Ann' }),
    ready('TASK-003', { assignee: 'bob', depends_on: '[TASK-001]' }),
    ready('TASK-004', { depends_on: '[TASK-001]' }),
    itemFile('TASK-005'),
  );
  const { items, not_pickable } = await ykJson(folder, 'list', '--pickable', '--explain', '--agent', 'ann');
  expect(items.map(({ id }) => id)).toEqual(['TASK-002', 'TASK-001']);
  expect(not_pickable).toEqual([
    { id: 'TASK-003', reason: 'held by bob' },
    { id: 'TASK-004', reason: 'waiting on TASK-001 (unfinished)' },
  ]);
});
