import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeRemote,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { installHook } from '../team/setup.ts';
import { makeProject, makeTeam, titles } from './setup.ts';

describe('init --team', () => {
  test('gives every branch, worktree and clone one board, and runs none of the hooks of the code', async () => {
    const { ann, remote } = makeProject();
    for (const hook of ['pre-commit', 'commit-msg', 'pre-push']) installHook(join(ann, '.git'), hook, 'exit 1');
    await yk(ann, 'init', '--team', '--no-skills');
    git(ann, 'worktree', 'add', '-q', '-b', 'side', `${ann}-side`);
    expect(await ykJson(`${ann}-side`, 'create', 'task', 'One')).toMatchObject({ recorded: 'pushed' });
    for (const clone of [ann, makeClone(remote)]) {
      expect(await titles(clone)).toEqual({ 'TASK-001': 'One' });
      expect(git(clone, 'status', '--porcelain')).toBe('');
    }
    expect(await ykJson(ann, 'status')).toMatchObject({
      layout: 'own-branch',
      remote: 'origin',
      branch: 'kanban',
      pending: [],
    });
    expect(await yk(ann, 'init')).toContain('already set up');
    expect(existsSync(join(ann, '.kanban'))).toBe(false);
    expect(existsSync(join(ann, '.claude/skills'))).toBe(true);

    const shallow = makeClone(remote, 'ci', '--depth', '1');
    expect(await ykJson(shallow, 'create', 'task', 'Two')).toMatchObject({
      recorded: 'pushed',
      item: { id: 'TASK-002' },
    });
  });

  test('leaves a branch of that name alone, and points to another', async () => {
    const { ann, remote } = makeProject();
    git(ann, 'push', '-q', 'origin', 'main:kanban');
    expect(await refusal(ann, 'init', '--team')).toContain('--branch');
    mkdirSync(join(ann, 'api'));
    await yk(ann, 'init', '--team', '--no-skills', '--branch', 'boards/main');
    await yk(join(ann, 'api'), 'init', '--team', '--no-skills', '--branch', 'kanban-api');
    await yk(ann, 'create', 'task', 'Top');
    await yk(join(ann, 'api'), 'create', 'task', 'Api');
    expect([await titles(ann), await titles(join(ann, 'api'))]).toEqual([{ 'TASK-001': 'Top' }, { 'TASK-001': 'Api' }]);
    expect(git(remote, 'branch', '--format=%(refname:short)').split('\n')).toEqual([
      'boards/main',
      'kanban',
      'kanban-api',
      'main',
    ]);
    expect(git(remote, 'rev-parse', 'kanban')).toBe(git(remote, 'rev-parse', 'main'));
  });

  test('without a remote is a local branch, which the first write after one is added pushes', async () => {
    const folder = makeRepository({ 'code.js': '1\n' });
    await yk(folder, 'init', '--team', '--no-skills');
    expect(await ykJson(folder, 'create', 'task', 'One')).toMatchObject({ recorded: 'committed' });
    const remote = makeRemote();
    git(folder, 'remote', 'add', 'hub', remote);
    expect(await ykJson(folder, 'create', 'task', 'Two')).toMatchObject({ recorded: 'pushed' });
    expect(git(remote, 'log', '--format=%s', 'kanban')).toBe(
      'Create TASK-002: Two\nCreate TASK-001: One\nSet up the board',
    );
  });

  test('sync.hooks lets the hooks of the code run', async () => {
    const { ann } = await makeTeam();
    await run(ann, ['config', 'edit'], { env: { VISUAL: 'echo "    hooks: true" >>' } });
    installHook(join(ann, '.git'), 'pre-push', 'echo Not today; exit 1');
    expect(await refusal(ann, 'move', 'TASK-001', 'ready')).toContain('Not today');
  });

  test('the past is that of the branch', async () => {
    const { ann } = await makeTeam();
    await yk(ann, 'move', 'TASK-001', 'ready');
    expect((await ykJson(ann, 'diff', 'HEAD~1')).changes).toMatchObject([
      { id: 'TASK-001', fields: [{ to: 'ready' }] },
    ]);
    expect(await titles(ann, '--at', 'kanban~2')).toEqual({});
    expect(await titles(ann, '--at', '2099-01-01')).toEqual({ 'TASK-001': 'One' });
    expect((await ykJson(ann, 'log', 'TASK-001')).total).toBe(2);
  });
});

describe('migrate --team', () => {
  const OLD = { ...configFile(), ...itemFile('TASK-001', { title: 'One' }), 'kanban-work/notes.md': 'A note\n' };

  test('keeps the history, carries over the edits of older branches once, and has a way back', async () => {
    const team = makeProject(OLD);
    const { ann, bob, remote } = team;
    await yk(ann, 'move', 'TASK-001', 'ready');
    git(bob, 'checkout', '-q', '-b', 'old');
    await yk(bob, 'update', 'TASK-001', '--priority', 'high');
    await yk(bob, 'create', 'task', 'From the old branch', '--commit');
    await yk(bob, 'create', 'task', 'After it', '--depends-on', 'TASK-002');

    await yk(ann, 'migrate', '--team');
    expect(git(ann, 'status', '--porcelain')).toBe(' D .kanban/config.yaml\n D kanban-work/TASK-001.md');
    expect(git(remote, 'ls-tree', '-r', '--name-only', 'kanban')).toBe('.kanban/config.yaml\nkanban-work/TASK-001.md');
    await yk(ann, 'create', 'task', 'From the team');

    await yk(bob, 'sync');
    expect(await titles(bob)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'From the team' });
    expect((await ykJson(bob, 'log', 'TASK-001')).entries.map(({ author }) => author)).toEqual(['ann', 'tester']);
    expect((await ykJson(bob, 'status')).unpublished).toHaveLength(3);
    expect((await ykJson(bob, 'sync', '--push')).renumbered).toEqual([{ from: 'TASK-002', to: 'TASK-004' }]);
    expect(await ykJson(bob, 'show', 'TASK-001')).toMatchObject({ status: 'ready', priority: 'high' });
    expect(await ykJson(bob, 'show', 'TASK-003')).toMatchObject({ title: 'After it', depends_on: ['TASK-004'] });
    expect((await ykJson(bob, 'status')).unpublished).toEqual([]);
    expect((await ykJson(bob, 'sync', '--push')).published).toEqual([]);

    await yk(ann, 'migrate', '--with-code');
    expect(await ykJson(ann, 'status')).toMatchObject({ layout: 'local' });
    expect(Object.keys(await titles(ann))).toHaveLength(4);
    expect(readText(ann, '.kanban/config.yaml')).toBe(OLD['.kanban/config.yaml']);
    expect(await refusal(bob, 'comment', 'TASK-001', 'Too late')).toContain('git pull');
  });

  test('takes attachments along', async () => {
    const { ann, remote } = makeProject({ ...OLD, 'kanban-work/attachments/logo.png': 'mine' });
    await yk(ann, 'attach', 'TASK-001', 'code.js');
    await yk(ann, 'migrate', '--team');
    expect(git(remote, 'ls-tree', '--name-only', 'kanban:kanban-work/attachments')).toMatch(/^\w{12}-code\.js$/);
  });

  test('refuses a checkout that lacks some of the shared board', async () => {
    const remote = makeRemote(OLD);
    const [ann, bob] = [makeClone(remote), makeClone(remote)];
    writeFiles(bob, itemFile('TASK-002'));
    commitAll(bob, 'Add an item');
    git(bob, 'push', '-q');
    expect(await refusal(ann, 'migrate', '--team')).toContain('git pull origin main');
    expect(git(ann, 'status', '--porcelain')).toBe('');
  });
});
