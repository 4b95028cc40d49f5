import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { KanbanService } from '@yurtle-kanban/core';
import { git, makeClone, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { yk } from '../run.ts';
import { COMMIT, hangingAgent, isRunning, makeSite, ready, shown, startRunner, until, workOnce } from './setup.ts';

test('Ctrl-C ends the agent with its children, and releases the item', async () => {
  const { clone, worktree } = await makeSite(ready('TASK-001'));
  const agent = hangingAgent();
  const runner = startRunner(clone, `echo draft > draft.txt; ${agent.script}`);
  const pids = await agent.pids();
  runner.child.kill('SIGINT');
  expect(await runner.exited).toBe(130);
  await until(() => !pids.some(isRunning));
  expect(await shown(clone, 'TASK-001')).toMatchObject({
    status: 'ready',
    assignee: null,
    notes: [expect.stringMatching(/Stopped: the runner was interrupted$/)],
  });
  expect(readText(worktree('TASK-001'), 'draft.txt')).toBe('draft\n');
});

test.each(['alone', 'with its guard'])('after the runner is killed %s, the next run recovers', async (how) => {
  const { clone } = await makeSite(ready('TASK-001'));
  const agent = hangingAgent();
  const runner = startRunner(clone, `${COMMIT}; ${agent.script}`);
  const pids = await agent.pids();
  await until(() => runner.printed.includes('Started'));
  expect((await workOnce(clone, COMMIT)).runs).toEqual([]);
  if (how !== 'alone') {
    const guard = execFileSync('pgrep', ['-P', String(runner.child.pid), '-f', 'process.stdin.on'], {
      encoding: 'utf8',
    });
    runner.child.kill('SIGSTOP');
    process.kill(Number(guard), 'SIGKILL');
  }
  runner.child.kill('SIGKILL');
  await runner.exited;
  if (how === 'alone') await until(() => !pids.some(isRunning));
  else expect(pids.every(isRunning)).toBe(true);

  const { outcomes } = await workOnce(clone, COMMIT, '--agent', 'other');
  expect([outcomes, pids.some(isRunning)]).toEqual([['TASK-001 released', 'TASK-001 review'], false]);
  expect((await shown(clone, 'TASK-001')).notes[0]).toContain('Attempt 1 of 3 failed: the runner was killed');
  expect(git(clone, 'show', 'task-001-title-of-task-001:TASK-001.txt')).toBe('done\ndone');
});

test('a lease is renewed, an agent stops before one runs out, and also when its item is taken over', async () => {
  const { remote, clone } = await makeSite(ready('TASK-001'));
  let minutes = 0;
  const events = [];
  const clock = () => new Date(Date.now() + minutes * 60_000);
  const service = await KanbanService.open(clone, { clock, agent: 'bot', onWarning() {} });
  const agent = hangingAgent();
  const working = service.run(
    'work',
    { command: ['sh', '-c', agent.script], once: true, poll: '1s', agents: 1, timeout: '1d' },
    { watcher: { onEvent: (line) => events.push(line) } },
  );
  const pids = await agent.pids();
  minutes = 11;
  await until(() => git(remote, 'log', '--format=%s', 'kanban').includes('Renew the claim on TASK-001 for bot-1'));
  expect(pids.every(isRunning)).toBe(true);

  renameSync(remote, `${remote}-gone`);
  await until(() => events.some((line) => line.startsWith('Will try again')));
  minutes = 38;
  await until(() => !pids.some(isRunning));
  await expect(working).rejects.toMatchObject({ code: 'unreachable' });
  renameSync(`${remote}-gone`, remote);

  const next = hangingAgent();
  const again = workOnce(clone, next.script);
  await next.pids();
  const other = makeClone(remote, 'bob');
  await yk(other, 'claim', 'TASK-001', '--take-over');
  expect((await again).outcomes).toEqual(['TASK-001 stopped', 'TASK-001 lost']);
  expect(await shown(other, 'TASK-001')).toMatchObject({
    status: 'in_progress',
    assignee: 'bob',
    notes: [expect.stringContaining('its lease could not be renewed')],
  });
});

test('leases that ran out in another clone are taken up, under any name, and a live one is not', async () => {
  const { remote, clone } = await makeSite({ ...ready('TASK-001'), ...ready('TASK-002'), ...ready('TASK-003') });
  const earlier = await KanbanService.open(clone, { clock: () => new Date(Date.now() - 3_600_000) });
  await earlier.run('claim', { id: 'TASK-001', lease: '30m' }, { agent: 'ci-1' });
  await earlier.run('claim', { id: 'TASK-002', lease: '30m' }, { agent: 'old-1' });
  await earlier.run('claim', { id: 'TASK-003', lease: '2h' }, { agent: 'ci-1' });
  const { outcomes } = await workOnce(makeClone(remote), COMMIT, '--agent', 'ci');
  expect(outcomes).toEqual(['TASK-001 review', 'TASK-002 review']);
});
