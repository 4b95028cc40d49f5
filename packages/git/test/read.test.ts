import { readdirSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { commitAll, git, makeClone, makeFolder, makeRemote, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { copyHistory } from '../src/copy-history.ts';
import { blobHash } from '../src/hash.ts';
import { findRepository, pathInRepository } from '../src/locate.ts';
import {
  fileLog,
  lastFetched,
  lastLineChanges,
  listFiles,
  readBlobs,
  resolveCommit,
  siblingWorktrees,
} from '../src/read.ts';
import { makeScratchFolder } from '../src/scratch.ts';

test('lists and reads files of any name and content under the hash that blobHash gives', () => {
  const files = { 'w*/é\t"x".md': Buffer.from([0, 10, 255]), 'w*/empty.md': Buffer.alloc(0) };
  const repository = findRepository(makeRepository({ ...files, 'work/other.md': 'other' }));
  const listed = listFiles(repository, 'HEAD', ['w*']);
  const blobs = readBlobs(repository, Object.values(files).map(blobHash));
  expect(Object.fromEntries(listed.map(({ path, hash }) => [path, blobs.get(hash)]))).toEqual(files);
  expect(() => readBlobs(repository, ['1'.repeat(40)])).toThrow(/cannot read/);
});

test('resolves revisions and days, and nothing else', () => {
  const folder = makeRepository({ a: 'a' });
  const resolve = (revision) => resolveCommit(findRepository(folder), revision);
  const head = git(folder, 'rev-parse', 'HEAD');
  expect(['main', '2099-01-01'].map(resolve)).toEqual([head, head]);
  expect(['nope', '--all', 'HEAD~5', 'HEAD:a', '1999-01-01', ''].filter(resolve)).toEqual([]);
});

test('reads the fetched default branch from loose and packed refs', () => {
  const clone = makeClone(makeRemote({ a: 'a' }, 'trunk'));
  const fetched = () => lastFetched(findRepository(clone));
  expect(fetched()).toEqual({ branch: 'trunk', tip: git(clone, 'rev-parse', 'HEAD') });
  git(clone, 'commit', '--allow-empty', '--message', 'More');
  git(clone, 'push');
  expect(fetched()).toEqual({ branch: 'trunk', tip: git(clone, 'rev-parse', 'HEAD') });
});

test('the log of a file follows a rename, but not into an older file that it resembles', () => {
  const text = 'line\n'.repeat(30);
  const folder = makeRepository({ 'older.md': text });
  writeFiles(folder, { 'a.md': `${text}status: new\n` });
  commitAll(folder, 'Make');
  git(folder, 'mv', 'a.md', 'b.md');
  commitAll(folder, 'Rename');
  writeFiles(folder, { 'b.md': `${text}status: done\n` });
  git(folder, 'commit', '--all', '--message', ':Finish', '--date', '2026-01-02T03:04:05+01:00');

  const log = fileLog(findRepository(folder), 'HEAD', 'b.md');
  expect(log.map(({ subject, path }) => `${subject} ${path}`)).toEqual([':Finish b.md', 'Rename b.md', 'Make a.md']);
  const changes = lastLineChanges(findRepository(folder), 'HEAD', [''], '^status:');
  expect([changes.get('b.md'), changes.get('older.md')]).toEqual(['2026-01-02T03:04:05+01:00', undefined]);
});

test('each worktree finds the others', () => {
  const main = makeRepository({ a: 'a' });
  const linked = join(makeFolder(), 'linked');
  git(main, 'worktree', 'add', linked);
  expect([main, linked].map((folder) => siblingWorktrees(findRepository(folder)))).toEqual([[linked], [main]]);
});

test('a path in a nested repository is not in the outer one', () => {
  const folder = makeRepository({ 'work/a.md': 'a' });
  git(folder, 'init', 'inner');
  const pathOf = (path) => pathInRepository(findRepository(folder), join(folder, path));
  expect(['', 'work/a.md', 'inner', 'inner/a.md', '..'].map(pathOf)).toEqual([
    '',
    'work/a.md',
    undefined,
    undefined,
    undefined,
  ]);
});

test('a copied history keeps merges, and leaves out commits that hold nothing of it', async () => {
  const folder = makeRepository({ 'work/a.md': 'a', 'code.js': '1' });
  const commit = (message, files) => {
    writeFiles(folder, files);
    commitAll(folder, message);
  };
  git(folder, 'switch', '--create', 'side');
  commit('Side', { 'work/b.md': 'b' });
  git(folder, 'switch', 'main');
  commit('Main', { 'work/a.md': 'changed' });
  git(folder, 'merge', '--message', 'Merge', 'side');
  commit('Left out', { 'work/notes.txt': 'note' });
  const copy = (placeOf) => copyHistory(findRepository(folder), 'HEAD', ['work'], placeOf);

  const last = await copy((path) => (path.endsWith('.md') ? path.slice('work/'.length) : undefined));
  const subjects = git(folder, 'show', '--no-patch', '--format=%s', last, `${last}^1`, `${last}^2`, `${last}^2^`);
  expect(subjects).toBe('Merge\nMain\nSide\nAdd the board');
  expect(git(folder, 'grep', '', last).replaceAll(`${last}:`, '')).toBe('a.md:changed\nb.md:b');
  expect(await copy(() => undefined)).toBeUndefined();
});

test('a new scratch folder clears away abandoned ones, and leaves those in use', () => {
  const parent = makeFolder({ 'abandoned/file': '', 'busy/file': '' });
  utimesSync(join(parent, 'abandoned'), new Date(0), new Date(0));
  const made = makeScratchFolder(parent, 'new-', 3_600_000);
  expect(readdirSync(parent).sort()).toEqual(['busy', basename(made)]);
});
