import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { git, makeClone, makeFolder, makeRemote, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const root = join(import.meta.dirname, '../../..');

test('the workflow exports a board on its own branch, from a checkout that cannot fetch', async () => {
  const remote = makeRemote({ 'code.js': '1\n' });
  const clone = makeClone(remote);
  await KanbanService.init(clone, { team: true });
  await (await KanbanService.open(clone)).createItem({ type: 'bug', title: 'Slow start' });

  // As actions/checkout does it: no clone, and so no origin/HEAD.
  const workspace = makeFolder();
  const project = join(workspace, 'project');
  mkdirSync(project);
  git(project, 'init', '--quiet');
  git(project, 'remote', 'add', 'origin', remote);
  git(project, 'fetch', '--quiet', 'origin', '+refs/heads/*:refs/remotes/origin/*');
  git(project, 'checkout', '--quiet', '-B', 'main', 'origin/main');
  renameSync(remote, `${remote}-gone`);
  symlinkSync(root, join(workspace, 'yurtle-kanban'), 'junction');

  const { steps } = parse(readText(root, '.github/workflows/kanban-board.yml')).jobs.export;
  const { run, env } = steps.find(({ name }) => name === 'Export the board');
  execFileSync('bash', ['-e', '-c', run], {
    cwd: project,
    env: { ...process.env, ...env, GITHUB_WORKSPACE: workspace },
  });
  for (const file of ['index.html', 'board.json']) expect(readText(workspace, `site/${file}`)).toContain('Slow start');
  expect(readText(workspace, 'site/README.md')).toContain('BUG-001');
});
