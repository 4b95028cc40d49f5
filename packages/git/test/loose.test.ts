import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { commitAll, git, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { findRepository } from '../src/locate.ts';
import { nameOfFirstAt, newestCommit, readBlobs, readFirstAt } from '../src/read.ts';

const PATHS = ['.old/config.yaml', '.new/config.yaml'];

test.each(['sha1', 'sha256'])(
  'with %s, a changed first file never passes for the known one, packed or not',
  (format) => {
    const folder = makeFolder();
    git(folder, 'init', '--quiet', `--object-format=${format}`);
    writeFileSync(join(folder, '.git/config'), '[user]\nname = a\nemail = a@example.com\n', { flag: 'a' });
    const repository = findRepository(folder);
    const steps = [
      // The files that a commit writes, its first file, whether that is known from before, and whether all is packed then.
      [{ 'item 1': '1' }, undefined, false, false],
      [{ '.new/config.yaml': 'a' }, 'a', false, true],
      [{ 'item 2': '2' }, 'a', true, false],
      [{ '.new/other': '1' }, 'a', true, false],
      [{ '.new/config.yaml': 'b' }, 'b', false, false],
      [{ 'item 3': '3' }, 'b', true, false],
      [{ '.old/config.yaml': 'c' }, 'c', false, true],
      [{ '.new/config.yaml': 'd' }, 'c', true, false],
      [{ '.old/config.yaml': 'e' }, 'e', false, true],
    ];
    let names = [];
    for (const [files, text, isKnown, isPacked] of steps) {
      writeFiles(folder, files);
      commitAll(folder, 'Change');
      if (isPacked) git(folder, 'repack', '-adq');
      const commit = git(folder, 'rev-parse', 'HEAD');
      const file = readFirstAt(repository, commit, PATHS);
      expect([files, file?.bytes.toString()]).toEqual([files, text]);
      expect([files, names.includes(nameOfFirstAt(repository, commit, PATHS))]).toEqual([files, isKnown]);
      names = file?.names ?? [];
    }
  },
);

test('a loose object that is cut short, or is no file, is not taken for content', () => {
  const folder = makeRepository({ a: 'whole' });
  const repository = findRepository(folder);
  const hash = git(folder, 'rev-parse', 'HEAD:a');
  expect(String(readBlobs(repository, [hash]).get(hash))).toBe('whole');
  expect(() => readBlobs(repository, [git(folder, 'rev-parse', 'HEAD^{tree}')])).toThrow(/cannot read/);

  const file = join(folder, '.git/objects', hash.slice(0, 2), hash.slice(2));
  const sound = readFileSync(file);
  git(folder, 'repack', '-aq');
  chmodSync(file, 0o644);
  for (const damaged of [sound.subarray(0, -6), deflateSync('blob 5\0who'), '']) {
    writeFileSync(file, damaged);
    expect(String(readBlobs(repository, [hash]).get(hash))).toBe('whole');
  }
});

test('the newest of two commits is the one that holds the other, packed or not', () => {
  const folder = makeRepository({ a: '1' });
  git(folder, 'commit', '--allow-empty', '--message', 'More');
  const commits = git(folder, 'rev-list', 'HEAD').split('\n');
  const answers = () => [commits, commits.toReversed()].map((pair) => newestCommit(findRepository(folder), pair));
  expect(answers()).toEqual([commits[0], commits[0]]);
  git(folder, 'repack', '-adq');
  expect(answers()).toEqual([commits[0], commits[0]]);
});
