import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { git, makeClone, makeFolder, makeRepository } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blobsDirectly, filesDirectly, foldersDirectly, lineageDirectly } from '../src/direct/walks.ts';
import { findRepository } from '../src/locate.ts';
import { listFiles, listFolders, mergeBase, newestCommit, readBlobs, readFirstAt } from '../src/read.ts';

const PATHS = ['a', 'a.md', 'a-b/c', 'a/b', 'a/b/c.md', 'a/b/d e', 'a/é.md', 'b/a', 'b/b/b', '*'];
const ASKED = [[''], ['a'], ['a/b', 'a', 'nope/x'], ['b/b', 'a.md'], ['a/b/c.md/x'], ['*']];
const FOLDERS = ['', 'a', 'a/b', 'a.md', 'nope'];

/** Commits that rewrite parts of long, similar files, so that packs hold chains of deltas. */
function makeHistory(format) {
  const folder = makeFolder();
  git(folder, 'init', '--quiet', '--initial-branch=main', `--object-format=${format}`);
  const lines = Array.from({ length: 2_200 }, (_, index) => `${index} ${'text '.repeat(index % 13)}`);
  const change = fc.tuple(
    fc.constantFrom(...PATHS),
    fc.constantFrom('100644', '100755', '120000', '160000'),
    fc.nat(2_199),
  );
  const commits = fc.sample(fc.array(change, { minLength: 2, maxLength: 5 }), 8).map((changes) => {
    const steps = changes.map(([path, mode, line]) => {
      lines[line] += ' edited';
      const text = (line % 4 ? lines.slice(0, line % 2 ? undefined : line % 50) : []).join('\n');
      const commit = '1'.repeat(format === 'sha1' ? 40 : 64);
      return mode === '160000'
        ? `M ${mode} ${commit} ${path}`
        : `M ${mode} inline ${path}\ndata ${text.length}\n${text}`;
    });
    return `commit refs/heads/main\ncommitter a <a@example.com> 1 +0000\ndata 0\n${steps.join('\n')}\n\n`;
  });
  execFileSync('git', ['-c', 'fastimport.unpackLimit=1000', 'fast-import', '--quiet'], {
    cwd: folder,
    input: commits.join(''),
  });
  return folder;
}

test.each(['sha1', 'sha256'])('with %s, what is read from loose objects and from packs is what git says', (format) => {
  const folder = makeHistory(format);
  const repository = findRepository(folder);
  // Only git reads a name that is no hash.
  const expected = ['HEAD', 'HEAD~3', 'HEAD~6'].map((name) => {
    const files = ASKED.map((paths) => listFiles(repository, name, paths));
    const blobs = files[0].map(({ hash }) => [hash, execFileSync('git', ['cat-file', 'blob', hash], { cwd: folder })]);
    const folders = FOLDERS.map((each) => listFolders(repository, name, each));
    return { commit: git(folder, 'rev-parse', name), files, blobs, folders };
  });
  expect(expected[0].blobs.some(([, { length }]) => length > 2 ** 16)).toBe(true);

  const packings = [
    ['count-objects'],
    ['repack', '-adfq'],
    ['-c', 'repack.useDeltaBaseOffset=false', '-c', 'pack.compression=0', 'repack', '-adFq'],
  ];
  for (const packing of packings) {
    git(folder, ...packing);
    for (const { commit, files, blobs, folders } of expected) {
      expect(ASKED.map((paths) => filesDirectly(repository, commit, paths))).toEqual(files);
      expect(FOLDERS.map((each) => foldersDirectly(repository, commit, each))).toEqual(folders);
      for (const [hash, bytes] of blobs) expect(bytes.equals(blobsDirectly(repository, [hash]).get(hash))).toBe(true);
    }
    const [newer, older] = expected.map(({ commit }) => commit);
    expect(lineageDirectly(repository, newer, older)).toEqual([older, newer]);
    expect(lineageDirectly(repository, older, newer)).toEqual([older, newer]);
  }
});

test('an object far into a large pack is found', () => {
  const folder = makeRepository({ a: 'far' });
  git(folder, 'repack', '-adq');
  const packs = join(folder, '.git/objects/pack');
  const pack = join(
    packs,
    readdirSync(packs).find((name) => name.endsWith('.pack')),
  );
  // From this offset on, git notes each in eight bytes.
  git(folder, 'index-pack', '--index-version=2,12', '-o', join(folder, 'index'), pack);
  chmodSync(pack.replace(/pack$/, 'idx'), 0o644);
  writeFileSync(pack.replace(/pack$/, 'idx'), readFileSync(join(folder, 'index')));
  const hash = git(folder, 'rev-parse', 'HEAD:a');
  expect(String(blobsDirectly(findRepository(folder), [hash]).get(hash))).toBe('far');
});

test('what is large, borrowed, damaged or no file is left to git', () => {
  const large = 'x'.repeat(2 ** 18);
  const folder = makeRepository({ a: 'whole', large });
  const repository = findRepository(folder);
  const [commit, tree, hash] = git(folder, 'rev-parse', 'HEAD', 'HEAD^{tree}', 'HEAD:a').split('\n');
  expect(String(readFirstAt(repository, commit, ['nope', 'large', 'a']))).toBe(large);
  expect(() => readBlobs(repository, [tree])).toThrow(/cannot read/);

  const borrower = makeRepository();
  appendFileSync(join(borrower, '.git/objects/info/alternates'), join(folder, '.git/objects'));
  expect(listFiles(findRepository(borrower), commit, ['a'])).toEqual([{ path: 'a', hash, isLink: false }]);

  const file = join(folder, '.git/objects', hash.slice(0, 2), hash.slice(2));
  const sound = readFileSync(file);
  git(folder, 'repack', '-aq');
  chmodSync(file, 0o644);
  for (const damaged of [sound.subarray(0, -6), deflateSync('blob 5\0who'), '']) {
    writeFileSync(file, damaged);
    expect(String(readBlobs(repository, [hash]).get(hash))).toBe('whole');
  }
});

test('commits that have parted, or whose link a shallow clone has cut, are no lineage', () => {
  const folder = makeRepository({ a: '1' });
  const base = git(folder, 'rev-parse', 'HEAD');
  const [left, right] = ['left', 'right'].map((side) =>
    git(folder, 'commit-tree', '-p', base, '-m', side, 'HEAD^{tree}'),
  );
  const repository = findRepository(folder);
  expect([mergeBase(repository, left, right), mergeBase(repository, left, left)]).toEqual([base, left]);
  expect(newestCommit(repository, [base, right])).toBe(right);

  git(folder, 'branch', 'left', left);
  const shallow = makeClone(folder, 'ann', '--depth=1', '--no-single-branch');
  expect(mergeBase(findRepository(shallow), base, left)).toBe(undefined);
});
