import { appendFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { addToLedger, readLedger, tidyLedger } from '../src/with-code/ledger.ts';
import { applyFiles } from '../src/write/files.ts';
import { draftFolderOf, finishInterruptedChange, takeStep, writeJournal } from '../src/write/journal.ts';

const projectWith = (files) => ({ root: makeFolder(files), stateFolder: makeFolder() });

function contents({ root }) {
  const files = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, readText(root, name)]));
}

test.each([
  ['a folder', 'folder', 'it is a folder'],
  ['below a file', 'b/new', 'has to be a folder'],
])('a change whose last file is %s changes nothing', (_name, path, reason) => {
  const project = projectWith({ a: 'old', b: 'old', 'folder/kept': '' });
  const content = Buffer.from('new');
  const files = [
    { path: 'a', content },
    { path: 'b', content: null },
    { path, content },
  ];
  expect(() => applyFiles(project, { files, message: 'Change three' })).toThrow(reason);
  expect(contents(project)).toEqual({ a: 'old', b: 'old' });
  expect(readdirSync(draftFolderOf(project))).toEqual([]);
});

describe('after a crash in a change that edits a and b, and moves c to d', () => {
  const BEFORE = { a: 'old', b: 'old', c: 'moved' };

  function crashAfter(count) {
    const project = projectWith(BEFORE);
    const drafts = { a: 'new', b: 'new', d: 'moved' };
    writeFiles(draftFolderOf(project), drafts);
    const steps = ['a', 'b', 'd', 'c'].map((name) => ({
      target: join(project.root, name),
      draft: name in drafts ? join(draftFolderOf(project), name) : null,
    }));
    writeJournal(project, 'Tidy up', steps);
    steps.slice(0, count).forEach(takeStep);
    return project;
  }

  test('one that had not begun is dropped', () => {
    const project = crashAfter(0);
    expect(finishInterruptedChange(project)).toBeUndefined();
    expect(contents(project)).toEqual(BEFORE);
    expect(readdirSync(draftFolderOf(project))).toEqual([]);
  });

  test.each([1, 2, 3, 4])('one that took %i steps is finished, and said once', (count) => {
    const project = crashAfter(count);
    expect(finishInterruptedChange(project)).toContain('Tidy up. It is now finished');
    expect(contents(project)).toEqual({ a: 'new', b: 'new', d: 'moved' });
    expect(finishInterruptedChange(project)).toBeUndefined();
  });

  test.each([
    ['b', /except for b$/, { a: 'new', b: 'by hand', d: 'moved' }],
    ['c', /except for c$/, { a: 'new', b: 'new', c: 'by hand', d: 'moved' }],
    ['d', /except for d, c$/, { a: 'new', b: 'new', c: 'moved', d: 'by hand' }],
  ])('text that was written to %s since is kept', (name, note, expected) => {
    const project = crashAfter(1);
    writeFiles(project.root, { [name]: 'by hand' });
    expect(finishInterruptedChange(project)).toMatch(note);
    expect(contents(project)).toEqual(expected);
  });

  test('a folder in the way stops only the move', () => {
    const project = crashAfter(1);
    mkdirSync(join(project.root, 'd/inner'), { recursive: true });
    expect(finishInterruptedChange(project)).toMatch(/except for d, c$/);
    expect(contents(project)).toEqual({ a: 'new', b: 'new', c: 'moved' });
  });

  test('what was undone by hand is not done again', () => {
    const project = crashAfter(1);
    writeFiles(project.root, { a: 'old' });
    expect(finishInterruptedChange(project)).toContain('undone since');
    expect(contents(project)).toEqual(BEFORE);
  });
});

test("the ledger outlives a cut line, and a large one keeps each file's newest lines", () => {
  const project = { ...projectWith({}), cacheFolder: 'board' };
  const pushed = (path, number) => ({ path, commit: `c${number}`, hash: '', over: '' });
  const start = (number, base = '') => ({ path: 'a.md', hash: `h${number}`, base, tip: '', worktree: '' });
  const all = { pushed: [pushed('b.md', 0), ...[1, 2, 3, 4].map((number) => pushed('a.md', number))], starts: [] };
  addToLedger(project, all.pushed.slice(0, 2));
  appendFileSync(join(project.stateFolder, 'shared/board.jsonl'), '\n{"path":"a.md","comm');
  addToLedger(project, all.pushed.slice(2));
  tidyLedger(project);
  expect(readLedger(project)).toEqual(all);

  const starts = [start(2), start(3), start(4)];
  addToLedger(project, [start(1, 'x'.repeat(2 ** 20)), ...starts]);
  tidyLedger(project);
  expect(readLedger(project)).toEqual({ pushed: all.pushed.toSpliced(1, 1), starts });
});
