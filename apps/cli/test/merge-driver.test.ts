import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { shellWord } from '@yurtle-kanban/board/shell';
import { KanbanService } from '@yurtle-kanban/core';
import { installMergeDriver, isMergeDriverInstalled } from '@yurtle-kanban/core/merge';
import { commitAll, git, makeClone, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const PROGRAM = [
  process.execPath,
  '--import',
  createRequire(import.meta.url).resolve('tsx'),
  join(import.meta.dirname, '../src/bin.ts'),
];
const FILE = 'kanban-work/tasks/TASK-001-One.md';

const configOf = async (folder: string) => (await KanbanService.open(folder)).getConfig();
const install = async (folder: string, program = PROGRAM) =>
  installMergeDriver(folder, await configOf(folder), program);
const isInstalled = async (folder: string) => isMergeDriverInstalled(folder, await configOf(folder));

function tryGit(cwd: string, args: string[], toolScript?: string) {
  const bin = makeFolder({ 'yurtle-kanban': `#!/bin/sh\n${toolScript ?? 'exit 2'}\n` });
  chmodSync(join(bin, 'yurtle-kanban'), 0o755);
  return spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
  });
}

/** A board whose item was edited on `main`, which is checked out, and on `side`. */
async function diverged(
  ours: string[][],
  theirs: string[][],
  { program = PROGRAM, subfolder = '', path = 'kanban-work' } = {},
) {
  const repository = makeRepository({ [join(subfolder, 'README')]: 'Hello\n' });
  const root = join(repository, subfolder);
  await yk(root, 'init', '--path', path);
  await install(root, program);
  await yk(root, 'create', 'task', 'One', '--tags', 'old');
  commitAll(repository, 'Add the board');
  git(repository, 'checkout', '--quiet', '-b', 'side');
  for (const args of theirs) await yk(root, ...args);
  git(repository, 'checkout', '--quiet', 'main');
  for (const args of ours) await yk(root, ...args);
  return root;
}

const OURS = [
  ['move', 'TASK-001', 'ready'],
  ['update', 'TASK-001', '--tag', 'ui'],
  ['comment', 'TASK-001', 'Ours'],
];
const THEIRS = [
  ['update', 'TASK-001', '--priority', 'high', '--tag', 'api'],
  ['comment', 'TASK-001', 'Theirs'],
];

async function expectBothEdits(root: string) {
  const { status, priority, tags, comments } = await ykJson(root, 'show', 'TASK-001');
  expect([status, priority, tags.toSorted()]).toEqual(['ready', 'high', ['api', 'old', 'ui']]);
  expect(comments.map(({ content }) => content).sort()).toEqual(['Ours', 'Theirs']);
  expect(git(root, 'status', '--porcelain')).toBe('');
}

test.each(['merge', 'rebase'])('git %s joins two edits of one item', async (verb) => {
  const root = await diverged(OURS, THEIRS);
  expect(tryGit(root, [verb, 'side']).status).toBe(0);
  await expectBothEdits(root);
});

test('it works for a board in a subfolder, with odd characters in its path', async () => {
  const root = await diverged(OURS, THEIRS, { subfolder: 'app', path: `my "wörk" [1] it's $HOME` });
  expect(tryGit(root, ['merge', 'side']).status).toBe(0);
  await expectBothEdits(root);
});

test('two values for one field stop the merge, and the field is named', async () => {
  const root = await diverged([['move', 'TASK-001', 'ready']], [['move', 'TASK-001', 'blocked']]);
  const { status, stderr } = tryGit(root, ['merge', 'side']);
  expect([status, stderr]).toEqual([1, `${FILE}: both sides changed status\n`]);
  expect(git(root, 'status', '--porcelain')).toBe(`UU ${FILE}`);
  expect(readText(root, FILE)).toContain('<<<<<<< ours\nstatus: ready\n=======\nstatus: blocked\n>>>>>>> theirs\n');
  expect((await run(root, ['show', 'TASK-001'])).stderr).toContain('merge conflict');
});

test('reservations from two branches are united', async () => {
  const root = await diverged([], []);
  for (const [branch, id] of [
    ['side', 'BUG-004'],
    ['main', 'TASK-007'],
  ]) {
    git(root, 'checkout', '--quiet', branch);
    writeFiles(root, { '.kanban/_ID_ALLOCATIONS.json': JSON.stringify([{ id }], null, 2) });
    commitAll(root, `Reserve ${id}`);
  }
  expect(tryGit(root, ['merge', 'side']).status).toBe(0);
  expect(JSON.parse(readText(root, '.kanban/_ID_ALLOCATIONS.json'))).toEqual([{ id: 'BUG-004' }, { id: 'TASK-007' }]);
});

test('when the program has moved, the one on the PATH merges', async () => {
  const root = await diverged(OURS, THEIRS, { program: [process.execPath, "/gone/it's 100%A/cli.js"] });
  expect(tryGit(root, ['merge', 'side'], `exec ${PROGRAM.map(shellWord).join(' ')} "$@"`).status).toBe(0);
  await expectBothEdits(root);
});

test.each(['exit 0', 'exit 1'])("git's own merge runs when the tool on the PATH only does %s", async (script) => {
  const apart = await diverged([['comment', 'TASK-001', 'Ours']], [['update', 'TASK-001', '--priority', 'high']], {
    program: [],
  });
  expect(tryGit(apart, ['merge', 'side'], script).status).toBe(0);
  expect(readText(apart, FILE)).toMatch(/priority: high.*Ours/s);
  const clashing = await diverged(OURS, THEIRS, { program: [] });
  expect(tryGit(clashing, ['merge', 'side'], script).status).toBe(1);
  expect(readText(clashing, FILE)).toMatch(/<{7} ours.*Ours.*Theirs/s);
});

test('a clone that has not installed it merges as git always does', async () => {
  const clone = makeClone(
    await diverged([['comment', 'TASK-001', 'Ours']], [['update', 'TASK-001', '--priority', 'high']]),
  );
  expect(await isInstalled(clone)).toBe(false);
  expect(tryGit(clone, ['merge', 'origin/side']).status).toBe(0);
  expect(await ykJson(clone, 'merge-driver', 'install')).toMatchObject({
    success: true,
    attributes: [],
    configured: true,
  });
  expect(await isInstalled(clone)).toBe(true);
});

test('installing leaves other settings and attributes alone, and is safe to repeat', async () => {
  const root = makeRepository({
    '.gitattributes': '*.png binary\r\n*.lock merge=ours',
    '.kanban/config.yaml': 'paths:\n  root: kanban-work/\n',
  });
  git(root, 'config', 'merge.ours.driver', 'true');
  const settings = git(root, 'config', '--local', '--list');
  expect(await yk(root, 'merge-driver', 'install')).toContain('Commit .gitattributes');
  expect(await yk(root, 'merge-driver', 'install')).toContain('already installed');
  expect(readText(root, '.gitattributes')).toBe(
    '*.png binary\r\n*.lock merge=ours\r\n/kanban-work/**/*.md merge=yurtle\r\n/.kanban/_ID_ALLOCATIONS.json merge=yurtle\r\n',
  );
  expect(git(root, 'config', '--local', '--list').replace(/\nmerge\.yurtle\.driver=.*/, '')).toBe(settings);
});

test('installing needs a repository', async () => {
  expect(await run(makeFolder(), ['merge-driver', 'install'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('git init'),
  });
});
