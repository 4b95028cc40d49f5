import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk } from '../run.ts';

const CLI = join(import.meta.dirname, '../../../../dist/cli.js');
const RENUMBER = ['renumber', 'TASK-001', 'TASK-009'];
const [OLD, NEW, FOLLOWER] = ['TASK-001', 'TASK-009', 'TASK-002'].map((id) => `kanban-work/${id}.md`);
const follower = (id) => itemFile(id, { depends_on: '[TASK-001]' });
const makeBoard = () =>
  makeRepository({ ...configFile(), ...itemFile('TASK-001'), ...follower('TASK-002'), ...follower('TASK-003') });

/** Loaded before the command. The process kills itself as it is about to change one file too many. */
const killAfter = (count) => `
  const fs = require('node:fs');
  let left = ${count};
  for (const name of ['renameSync', 'rmSync']) {
    const real = fs[name];
    fs[name] = (...args) => {
      const path = args[name === 'rmSync' ? 0 : 1];
      if (!path.includes('/.git/') && left-- === 0) process.kill(process.pid, 'SIGKILL');
      return real(...args);
    };
  }
  require('node:module').syncBuiltinESMExports();
`;

/** The renumbering writes the item, its two followers and the allocation file, then removes the old file. */
function killedRenumbering(filesDone) {
  const root = makeBoard();
  const preload = join(makeFolder({ 'kill.cjs': killAfter(filesDone) }), 'kill.cjs');
  expect(spawnSync(process.execPath, ['--require', preload, CLI, ...RENUMBER], { cwd: root }).signal).toBe('SIGKILL');
  return root;
}

/** Makes a write that changes nothing itself, and gives its warnings. */
async function nextWrite(root) {
  const { code, stderr } = await run(root, ['control', 'resume']);
  expect(code).toBe(0);
  return stderr;
}

function itemsOf(root) {
  git(root, 'add', '--all');
  return git(root, 'ls-files', '--stage', 'kanban-work');
}

test('a change that was killed before its first file is dropped', async () => {
  const root = killedRenumbering(0);
  expect([await nextWrite(root), git(root, 'status', '--porcelain')]).toEqual(['', '']);
});

test.each([1, 2, 3, 4])(
  'a change that was killed after %i of its files is finished by the next write',
  async (count) => {
    const [root, unharmed] = [killedRenumbering(count), makeBoard()];
    await yk(unharmed, ...RENUMBER);
    expect(await nextWrite(root)).toContain('Renumber TASK-001 to TASK-009. It is now finished');
    expect(itemsOf(root)).toBe(itemsOf(unharmed));
    expect(await nextWrite(root)).toBe('');
  },
);

test.each([FOLLOWER, OLD])('an edit that was made to %s since the kill is kept', async (path) => {
  const root = killedRenumbering(1);
  const edited = `${readText(root, path)}Mine\n`;
  writeFiles(root, { [path]: edited });
  expect(await nextWrite(root)).toContain(`except for ${path}\n`);
  expect(readText(root, path)).toBe(edited);
  expect(readText(root, 'kanban-work/TASK-003.md')).toContain('[TASK-009]');
});

test('a change that the user has undone with git stays undone', async () => {
  const root = killedRenumbering(2);
  git(root, 'stash', '--include-untracked');
  expect(await nextWrite(root)).toContain('undone');
  expect([existsSync(join(root, NEW)), git(root, 'status', '--porcelain')]).toEqual([false, '']);
});

test('a copy of the repository finishes its own change and not that of the original', async () => {
  const [root, copy] = [killedRenumbering(1), makeFolder()];
  cpSync(root, copy, { recursive: true });
  await nextWrite(copy);
  expect([root, copy].map((folder) => existsSync(join(folder, OLD)))).toEqual([true, false]);
});
