import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, makeClone, makeRemote } from '@yurtle-kanban/testing';
import { describe, expect, test, vi } from 'vitest';
import { KanbanService } from '../src/index.ts';

const open = (folder: string) => KanbanService.open(folder, { onWarning() {} });

describe.each([
  { layout: 'on its own branch', branch: 'kanban' },
  { layout: 'with the code', branch: 'main' },
])('writes made at once to a board $layout', ({ branch }) => {
  async function team() {
    const remote = makeRemote(branch === 'main' ? configFile() : { 'code.js': '' });
    const folder = makeClone(remote);
    if (branch === 'kanban') await (await open(folder)).run('init.team', {});
    const service = await open(folder);
    const runOn = (on) => async (name, input, options) =>
      (await on.run(name, input, { push: true, ...options })).answer;
    const hook = (script) => writeFileSync(join(remote, 'hooks/pre-receive'), `#!/bin/sh\n${script}`, { mode: 0o755 });
    const log = (format, count) =>
      git(remote, 'log', '--reverse', `-${count}`, `--format=${format}`, branch).split('\n');
    return { remote, hook, log, run: runOn(service), elsewhere: async () => runOn(await open(makeClone(remote))) };
  }

  test('share a push, each with its own commit and author, on the board that those before it left', async () => {
    const { remote, hook, log, run } = await team();
    await run('create', { type: 'task', title: 'Prize', status: 'ready' });
    hook('git config --add test.pushes one');
    const names = ['ann', 'bob', 'cy', 'di'];
    const as = (name) => ({ actor: name, author: name });
    const [made, claims] = await Promise.all([
      Promise.all(names.map((name) => run('create', { type: 'task', title: `Of ${name}` }, as(name)))),
      Promise.allSettled(names.map((name) => run('claim', { id: 'TASK-001' }, as(name)))),
    ]);

    expect(made.map(({ item }) => item.id).sort()).toEqual(['TASK-002', 'TASK-003', 'TASK-004', 'TASK-005']);
    expect(claims.map((claim) => claim.reason?.code ?? 'won').sort()).toEqual(['held', 'held', 'held', 'won']);
    for (const [index, { commit, files }] of made.entries()) {
      const shown = git(remote, 'show', '--name-only', '--format=%an %cn', commit).split(/\n+/);
      expect(shown).toEqual([`${names[index]} tester`, ...files.sort()]);
    }
    expect(new Set(log('%H', 5)).size).toBe(5);
    expect(git(remote, 'config', '--get-all', 'test.pushes').split('\n').length).toBeLessThanOrEqual(2);
    git(remote, 'fsck', '--strict');
  });

  test('fail alone when the remote refuses one of them', async () => {
    const { hook, log, run } = await team();
    hook('read old new ref; ! git log --format=%s $old..$new | grep -q Forbidden');
    const outcomes = await Promise.allSettled(
      ['First', 'Forbidden', 'Last'].map((title) => run('create', { type: 'task', title })),
    );
    expect(outcomes.map((each) => each.reason?.code ?? each.value.recorded)).toEqual(['pushed', 'declined', 'pushed']);
    expect(
      log('%s', 2)
        .map((subject) => subject.split(': ')[1])
        .sort(),
    ).toEqual(['First', 'Last']);
  });

  test('land once for one idempotency key, also from another clone', async () => {
    const { log, run, elsewhere } = await team();
    const [input, options] = [
      { type: 'task', title: 'Once' },
      { actor: 'ann', idempotencyKey: 'k1' },
    ];
    const [first, twin] = await Promise.all([run('create', input, options), run('create', input, options)]);
    await run('create', input, { ...options, actor: 'bob' });
    const there = await elsewhere();
    for (const again of [twin, await there('create', input, options)]) {
      expect(again).toMatchObject({ commit: first.commit, recorded: 'pushed', item: { hash: first.item.hash } });
    }
    await expect(there('create', { ...input, title: 'Other' }, options)).rejects.toThrow('used for another request');
    expect(log('%s', 9).filter((subject) => subject.includes('Once'))).toHaveLength(2);
  });

  test('land once behind a commit that a wrong clock has dated long ago', async () => {
    const { remote, run, elsewhere } = await team();
    const request = ['create', { type: 'task', title: 'Once' }, { idempotencyKey: 'k1' }] as const;
    const { commit } = await run(...request);
    vi.stubEnv('GIT_COMMITTER_DATE', '2001-01-01T00:00:00Z');
    await run('create', { type: 'task', title: 'Early' }).finally(() => vi.unstubAllEnvs());
    expect(git(remote, 'log', '-1', '--format=%cs', branch)).toBe('2001-01-01');
    expect(await (await elsewhere())(...request)).toMatchObject({ commit });
  });

  test('follow a change to the settings that is among them', async () => {
    const { run } = await team();
    const [, made] = await Promise.all([
      run('column.add', { id: 'qa', after: 'review' }),
      new Promise((resolve) => setTimeout(resolve, 5)).then(() => run('create', { type: 'task', title: 'New' })),
    ]);
    expect((await run('move', { id: made.item.id, status: 'qa', force: true })).item.column).toBe('qa');
  });
});

test('a write that may not wait is refused while the remote is away, and others wait', async () => {
  const folder = makeClone(makeRemote({ 'code.js': '' }));
  await (await open(folder)).run('init.team', {});
  git(folder, 'remote', 'set-url', 'origin', join(folder, 'nowhere'));
  const service = await open(folder);
  const outcomes = await Promise.allSettled(
    [true, false, false].map((neverWait) => service.run('create', { type: 'task', title: 'Later' }, { neverWait })),
  );
  expect(outcomes.map((each) => each.reason?.code ?? each.value.answer.item.id).sort()).toEqual([
    'TASK-001',
    'TASK-002',
    'unreachable',
  ]);
});

test('a repeat that cannot be planned as it landed names its commit, and is not made again', async () => {
  const remote = makeRemote(configFile());
  const folder = makeClone(remote);
  const create = async () =>
    (await open(folder)).run('create', { type: 'task', title: 'Once' }, { push: true, idempotencyKey: 'k1' });
  const { commit } = (await create()).answer;
  // As if another release, which names files otherwise, had made the write.
  git(folder, 'mv', 'kanban-work/tasks/TASK-001-Once.md', 'kanban-work/TASK-001.md');
  git(folder, 'commit', '--amend', '--no-edit');
  git(folder, 'push', '--force');
  const landed = git(remote, 'rev-parse', 'main');
  expect(landed).not.toBe(commit);
  await expect(create()).rejects.toMatchObject({
    code: 'conflict',
    message: `This write was made already, as commit ${landed}`,
    details: { saved: true },
  });
  expect(git(remote, 'rev-parse', 'main')).toBe(landed);
});
