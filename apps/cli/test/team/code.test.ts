import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test, vi } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';
import { installHook } from './setup.ts';

const FILES = {
  ...configFile(),
  ...itemFile('TASK-001', { status: 'ready', title: 'Café menu' }),
  ...itemFile('TASK-012', { status: 'ready' }),
};
const BRANCH = 'task-001-cafe-menu';

let written = 0;
function commit(root, message) {
  writeFiles(root, { [`src/${++written}.js`]: message });
  commitAll(root, message);
}
const subjects = async (root) => (await ykJson(root, 'show', 'TASK-001')).commits.map(({ subject }) => subject);
const branchOf = (root) => git(root, 'branch', '--show-current');

describe('the code that names an item', () => {
  test('is listed by show and log, without the bookkeeping', async () => {
    const root = makeRepository(FILES);
    commit(root, 'task-1: first');
    commit(root, 'TASK-012 and TASK-0010 are others');
    await yk(root, 'comment', 'TASK-001', 'Hello');
    git(root, 'commit', '--allow-empty', '-m', 'Empty', '-m', 'Refs: TASK-001');
    await yk(root, 'move', 'TASK-001', 'in_progress', '--no-commit');
    commit(root, 'Code and board for TASK-001');
    for (const name of ['sam/TASK-1-menu', 'task-12']) git(root, 'branch', name);

    expect(await subjects(root)).toEqual(['Code and board for TASK-001', 'Empty', 'task-1: first']);
    for (const command of ['show', 'log']) {
      expect(await yk(root, command, 'TASK-001')).toMatch(/Branches\n {2}sam\/TASK-1-menu\nCommits \(3\)\n/);
    }
    expect(await ykJson(root, 'log', 'TASK-012')).toMatchObject({
      branches: ['task-12'],
      commits: [{ author: 'tester' }],
    });
  });

  test('follows history that grows, is rewritten, packed and pruned', async () => {
    const root = makeRepository(FILES);
    commit(root, 'TASK-001 one');
    expect(await subjects(root)).toEqual(['TASK-001 one']);
    git(root, 'switch', '-c', 'deep/side');
    commit(root, 'TASK-001 two');
    expect(await subjects(root)).toEqual(['TASK-001 two', 'TASK-001 one']);
    git(root, 'commit', '--amend', '-m', 'TASK-001 three');
    expect(await subjects(root)).toEqual(['TASK-001 three', 'TASK-001 one']);
    git(root, 'switch', 'main');
    git(root, 'branch', '-D', 'deep/side');
    git(root, 'reflog', 'expire', '--expire=now', '--all');
    git(root, 'gc', '--prune=now');
    expect(await subjects(root)).toEqual(['TASK-001 one']);
  });

  test('needs no git process while no branch moves', async () => {
    const root = makeRepository(FILES);
    commit(root, 'TASK-001 one');
    await subjects(root);
    const trace = join(makeFolder(), 'trace');
    vi.stubEnv('GIT_TRACE', trace);
    try {
      expect([await subjects(root), existsSync(trace)]).toEqual([['TASK-001 one'], false]);
      commit(root, 'TASK-001 two');
      await subjects(root);
      expect(readFileSync(trace, 'utf8')).toContain('git log --stdin');
    } finally {
      vi.unstubAllEnvs();
    }
  });

  test('is found for a project in a subfolder', async () => {
    const top = makeRepository(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`a b/${path}`, text])));
    await yk(join(top, 'a b'), 'comment', 'TASK-001', 'Hello');
    commit(top, 'TASK-001 one');
    expect(await subjects(join(top, 'a b'))).toEqual(['TASK-001 one']);
  });
});

describe('start', () => {
  test('claims, switches, and is safe to repeat', async () => {
    const remote = makeRemote(FILES);
    const root = makeClone(remote);
    expect(await ykJson(root, 'start', 'task-1')).toMatchObject({
      item: { status: 'in_progress', assignee: 'tester' },
      recorded: 'pushed',
      branch: BRANCH,
      new_branch: true,
      worktree: null,
    });
    expect(await yk(root, 'start', '.')).toContain(`Already on the branch ${BRANCH}`);
    expect(await subjects(root)).toEqual([]);

    const rival = makeClone(remote, 'rival');
    expect((await run(rival, ['start', 'TASK-001'])).code).not.toBe(0);
    expect(git(rival, 'branch', '--format=%(refname:short)')).toBe('main');

    commit(root, 'TASK-001 begun');
    git(root, 'push', 'origin', `${BRANCH}:sam/task-1`);
    git(rival, 'fetch');
    await yk(rival, 'start', 'TASK-001', '--take-over');
    expect(git(rival, 'rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/sam/task-1');
  });

  test('makes a worktree, and makes it again once it is deleted', async () => {
    const root = makeRepository(FILES);
    const folder = join(makeFolder(), 'work');
    const start = () => ykJson(root, 'start', 'TASK-001', '--path', folder);
    expect(await start()).toMatchObject({ worktree: folder, new_branch: true });
    expect([branchOf(root), branchOf(folder)]).toEqual(['main', BRANCH]);
    expect(await ykJson(folder, 'show', '.')).toMatchObject({ id: 'TASK-001', status: 'in_progress' });
    expect(await yk(root, 'start', 'TASK-001')).toContain(`is checked out in ${folder}`);
    rmSync(folder, { recursive: true });
    expect(await start()).toMatchObject({ worktree: folder, new_branch: false });
    expect(branchOf(folder)).toBe(BRANCH);
  });

  test('goes back to the branch of an item in review', async () => {
    const root = makeRepository(FILES);
    await yk(root, 'start', 'TASK-001');
    await yk(root, 'move', '.', 'review');
    git(root, 'switch', '-c', 'other');
    expect(await ykJson(root, 'start', 'TASK-001')).toMatchObject({ item: { status: 'review' }, branch: BRANCH });
  });

  test('claims nothing when the branch is sure to fail', async () => {
    const root = makeRepository(FILES);
    expect(await refusal(root, 'start', 'TASK-001', '--from', 'nowhere')).toContain('No such revision');
    expect(await refusal(root, 'start', 'TASK-001', '--path', 'kanban-work')).toContain('exists already');
    expect(await refusal(makeFolder(FILES), 'start', 'TASK-001')).toContain('not in a git repository');
    expect((await ykJson(root, 'show', 'TASK-001')).status).toBe('ready');
  });

  test('says what was done when it fails half way', async () => {
    const root = makeRepository(FILES);
    installHook(join(root, '.git'), 'post-checkout', 'exit 3');
    expect(await refusal(root, 'start', 'TASK-001')).toContain('TASK-001 is claimed for tester, but');
    await yk(root, 'start', 'TASK-001');
    expect(branchOf(root)).toBe(BRANCH);
  });
});

test('a dot is the item of the branch wherever an ID is taken, and nowhere else', async () => {
  const root = makeRepository(FILES);
  expect(await refusal(root, 'show', '.')).toContain('the branch main names no item');
  expect((await ykJson(root, 'comment', 'TASK-012', '.')).item.comments[0].content).toBe('.');
  git(root, 'switch', '-c', 'fix/task-1-after-task-12');
  const { item } = await ykJson(root, 'create', 'bug', '.', '--depends-on', 'TASK-012,.', '--related', '.');
  expect(item).toMatchObject({ title: '.', depends_on: ['TASK-012', 'TASK-001'], related: ['TASK-001'] });
  expect(await ids(root, 'list', '--where', 'related=.')).toEqual([item.id]);
  expect(await ids(root, 'list', '--ids', '.')).toEqual(['TASK-001']);
  expect(await ids(root, 'list', '--where', 'title=.')).toEqual([item.id]);
});
