import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { commitPaths, findRepository } from '../src/index.ts';
import { installHook } from './hooks.ts';

const commit = (folder, ...paths) =>
  commitPaths(
    findRepository(folder),
    paths.map((path) => join(folder, path)),
    '#1 Edit',
  );

test('commits changed, new and deleted paths, and leaves other staged files staged', async () => {
  const folder = makeRepository({ 'a.md': 'a', 'gone.md': 'gone' });
  writeFiles(folder, { 'a.md': 'changed', 'new/[b]*.md': 'b', 'new/b.md': 'not mine', 'code.js': 'staged' });
  rmSync(join(folder, 'gone.md'));
  git(folder, 'add', 'code.js');

  expect(await commit(folder, 'a.md', 'new/[b]*.md', 'gone.md', 'never.md')).toBe(git(folder, 'rev-parse', 'HEAD'));
  expect(git(folder, 'show', '--name-status', '--format=%s')).toBe('#1 Edit\n\nM\ta.md\nD\tgone.md\nA\tnew/[b]*.md');
  expect(git(folder, 'status', '--porcelain')).toBe('A  code.js\n?? new/b.md');
});

test('makes no commit for unchanged or ignored files', async () => {
  const folder = makeRepository({ 'a.md': 'a', '.gitignore': 'private/' });
  writeFiles(folder, { 'private/b.md': 'b' });
  expect(await commit(folder, 'a.md')).toBeNull();
  expect(await commit(folder, 'private/b.md')).toBeNull();
});

test('makes the first commit of a repository that knows no author', async () => {
  const folder = makeFolder({ 'a.md': 'a' });
  git(folder, 'init');
  git(folder, 'config', 'user.useConfigOnly', 'true');
  await commit(folder, 'a.md');
  expect(git(folder, 'ls-tree', '--name-only', 'HEAD')).toBe('a.md');
});

test('reports the output of a refusing hook, and leaves the edit uncommitted', async () => {
  const folder = makeRepository({ 'a.md': 'a' });
  installHook(join(folder, '.git'), 'pre-commit', 'echo not today; exit 3');
  writeFiles(folder, { 'a.md': 'changed', 'b.md': 'new' });
  await expect(commit(folder, 'a.md', 'b.md')).rejects.toMatchObject({
    code: 'hook_refused',
    message: expect.stringContaining('not today'),
  });
  expect(git(folder, 'status', '--porcelain')).toBe(' M a.md\n?? b.md');
});

test('waits for an index that another git process holds for a moment', async () => {
  const folder = makeRepository({ 'a.md': 'a' });
  writeFiles(folder, { 'a.md': 'changed' });
  writeFileSync(join(folder, '.git/index.lock'), '');
  setTimeout(() => rmSync(join(folder, '.git/index.lock')), 200);
  expect(await commit(folder, 'a.md')).not.toBeNull();
});

test('commits through a symlinked root of a linked worktree', async () => {
  const main = makeRepository({ 'board/a.md': 'a' });
  const outside = makeFolder();
  git(main, 'worktree', 'add', '-b', 'side', join(outside, 'tree'));
  symlinkSync(join(outside, 'tree/board'), join(outside, 'link'));
  writeFiles(outside, { 'link/a.md': 'changed' });

  expect(findRepository(join(outside, 'link'))).toEqual({
    topLevel: join(outside, 'tree'),
    gitDir: join(main, '.git/worktrees/tree'),
    commonDir: join(main, '.git'),
  });
  await commit(join(outside, 'link'), 'a.md');
  expect(git(main, 'show', 'side:board/a.md')).toBe('changed');
});

test('commits very many files, and still only those', async () => {
  const folder = makeRepository({ 'a/old.md': 'old', 'b/deep/theirs.md': 'theirs' });
  const many = Array.from({ length: 600 }, (_, index) => `${index % 2 ? 'a' : 'b'}/${index}.md`);
  writeFiles(folder, Object.fromEntries([...many, 'a/untracked.md', 'b/deep/theirs.md'].map((path) => [path, 'new'])));
  await commit(folder, ...many);
  expect(git(folder, 'status', '--porcelain')).toBe(' M b/deep/theirs.md\n?? a/untracked.md');
});
