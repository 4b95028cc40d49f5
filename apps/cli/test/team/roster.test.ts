import { existsSync, renameSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, git, makeClone, makeFolder } from '@yurtle-kanban/testing';
import { turnOn } from '@yurtle-kanban/worklog/events';
import { record } from '@yurtle-kanban/worklog/record';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { installHook, makeTeam, ready } from './setup.ts';

const REFS = 'refs/yurtle-kanban/agents';
const listed = async (clone) => (await ykJson(clone, 'agents', 'list')).agents;

test('an agent has one ref, adds no commit, and is seen and removed from any clone', async () => {
  const team = makeTeam();
  const objects = () => git(team.ann, 'count-objects');
  const before = [objects(), git(team.remote, 'branch', '-v')];
  await yk(team.ann, 'agents', 'register', 'Build bot/ü', '--can', 'TypeScript, gpu');
  await yk(team.ann, 'agents', 'heartbeat', '--agent', 'build bot/ü');
  expect([objects(), git(team.remote, 'branch', '-v')]).toEqual(before);
  expect(git(team.remote, 'for-each-ref', '--format=%(refname)', REFS)).toBe(`${REFS}/build_20bot_2f_c3_bc`);

  await yk(team.ann, 'claim', 'TASK-001', '--agent', 'Build bot/ü');
  const partial = makeClone(team.remote, 'bob', '--depth=1', '--filter=blob:none');
  expect(await listed(partial)).toMatchObject([
    { name: 'Build bot/ü', machine: hostname(), can: ['typescript', 'gpu'], state: 'active', items: ['TASK-001'] },
  ]);
  await yk(partial, 'agents', 'remove', 'build bot/ü');
  expect((await run(team.ann, ['agents', 'heartbeat', 'Build bot/ü'])).stderr).toContain('No agent named');
  expect(git(team.remote, 'for-each-ref', REFS)).toBe('');

  git(team.remote, 'update-ref', `${REFS}/odd`, 'main');
  expect(await run(team.ann, ['agents', 'list'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('describes no agent'),
  });
});

test('a host that refuses the refs is named once, and the clone goes on by itself', async () => {
  const team = makeTeam();
  installHook(team.remote, 'update', 'case $1 in refs/heads/*) ;; *) exit 1;; esac');
  expect(await run(team.ann, ['agents', 'register', 'bot'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Origin refuses refs'),
  });
  expect(await run(team.ann, ['agents', 'heartbeat', 'bot'])).toMatchObject({ code: 0, stderr: '' });
  expect(await listed(team.ann)).toMatchObject([{ name: 'bot', state: 'active' }]);

  installHook(team.remote, 'update', 'true');
  expect(await ykJson(team.ann, 'agents', 'heartbeat', 'bot')).toMatchObject({ shared: true });
  renameSync(team.remote, `${team.remote}-gone`);
  expect((await run(team.ann, ['agents', 'heartbeat', 'bot'])).stderr).toContain('Other clones have not heard');
  expect((await run(team.ann, ['agents', 'remove', 'bot'])).code).not.toBe(0);
  expect(await listed(team.ann)).toHaveLength(1);
});

test('only an agent that can is offered an item with needs, also without git', async () => {
  const folder = makeFolder({
    ...configFile(),
    ...ready('TASK-001', { needs: '[GPU, rust]' }),
    ...ready('TASK-002', { needs: 'gpu' }),
  });
  await yk(folder, 'agents', 'register', 'small', '--can', 'gpu');
  expect(await ykJson(folder, 'next', '--agent', 'small')).toMatchObject({ id: 'TASK-002' });
  expect(await refusal(folder, 'claim', 'TASK-001', '--agent', 'small')).toContain('needs rust, which small is not');
  expect(await yk(folder, 'list', '--pickable', '--explain', '--agent', 'nobody')).toContain('needs GPU, rust');
  await yk(folder, 'agents', 'register', 'small', '--can', 'gpu,rust');
  expect(await yk(folder, 'claim', '--next', '--agent', 'small')).toContain('TASK-001');
  expect((await run(folder, ['agents', 'register', 'x'.repeat(65)])).stderr).toContain('64 bytes');
  expect(existsSync(join(folder, 'agents.json'))).toBe(false);
});

test('heartbeats keep a lease alive in other clones, and silence ends even a long one', async () => {
  const team = makeTeam(ready('TASK-002'));
  const start = Date.now();
  let minutes = 0;
  const clock = () => new Date(start + minutes * 60_000);
  const open = (clone, agent) => KanbanService.open(clone, { agent, clock, onWarning() {} });
  const [bot, rival] = [await open(team.ann, 'bot'), await open(team.bob, 'rival')];
  const stateAt = async (at) => {
    minutes = at;
    return (await rival.run('agents.list', {})).answer.agents[0].state;
  };
  await bot.run('agents.register', { name: 'bot' });
  await bot.run('claim', { id: 'TASK-001', lease: '10m' });
  await bot.run('claim', { id: 'TASK-002', lease: '8h' });

  minutes = 9;
  await bot.run('agents.heartbeat', {});
  minutes = 12;
  await expect(rival.run('claim', { next: true })).rejects.toMatchObject({ code: 'nothing_pickable' });
  await expect(rival.run('claim', { id: 'TASK-001' })).rejects.toMatchObject({ code: 'held' });
  expect([await stateAt(13), await stateAt(20)]).toEqual(['active', 'late']);
  await rival.run('claim', { id: 'TASK-001' });
  await expect(rival.run('claim', { id: 'TASK-002' })).rejects.toMatchObject({ code: 'held' });
  expect(await stateAt(25)).toBe('gone');
  expect((await rival.run('next', { agent: 'third' })).answer).toMatchObject({ reason: 'bot is gone' });
  expect((await rival.run('claim', { next: true })).answer.message).toContain(
    'TASK-002 for rival (taken over from bot)',
  );
});

test('claim warns of the files that an active agent edits in another clone', async () => {
  const team = makeTeam(ready('TASK-002', {}, 'The fault is in `src/auth.ts:12`.'));
  const { ann, bob } = team;
  turnOn(join(ann, '.git', 'yurtle-kanban'));
  await yk(ann, 'agents', 'register', 'bot');
  await yk(ann, 'claim', 'TASK-001', '--agent', 'bot');
  const event = { tool_name: 'Edit', tool_input: { file_path: join(ann, 'src/auth.ts') } };
  await record(Readable.from([Buffer.from(JSON.stringify(event))]), ann, { YURTLE_AGENT: 'bot' });
  await yk(ann, 'agents', 'heartbeat', 'bot');
  expect(await run(bob, ['claim', 'TASK-002', '--agent', 'other'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('bot is editing src/auth.ts for TASK-001'),
  });
});
