import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  writeFiles,
} from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { runAction } from './run-action.ts';

const URL = 'https://example.com/app/pull/12';
const BOARD = {
  ...configFile(),
  ...itemFile('FEAT-001', { title: '"Dark | <b>mode</b>"', status: 'in_progress', assignee: 'ann' }),
  ...itemFile('BUG-001'),
};

const merged = (body, ref = 'topic') => ({ pull_request: { merged: true, body, html_url: URL, head: { ref } } });
const subjects = (remote) => git(remote, 'log', '--format=%s', 'main').split('\n');
const onRemote = (remote, id) => git(remote, 'show', `main:kanban-work/${id}.md`);

/** Shallow and without an identity, as actions/checkout leaves it. */
function checkOut(remote) {
  const workspace = makeFolder();
  git(workspace, 'clone', '--quiet', '--depth=1', `file://${remote}`, 'project');
  return workspace;
}

const close = (workspace, event, inputs) => runAction('.', workspace, event, { root: 'project/.', ...inputs });

test('closes in one commit on top of what another clone pushes meanwhile, and does nothing on a second run', () => {
  const remote = makeRemote(BOARD);
  const [workspace, other] = [checkOut(remote), makeClone(remote, 'bo')];
  writeFiles(other, itemFile('BUG-001', { priority: 'high' }));
  commitAll(other, 'Raise the bug');
  // The other clone pushes between the action's fetch and its push.
  const hook = `#!/bin/sh\nunset $(git rev-parse --local-env-vars)\ngit -C '${other}' push --quiet 2>/dev/null\nexit 0\n`;
  writeFileSync(join(workspace, 'project/.git/hooks/pre-push'), hook, { mode: 0o755 });

  const event = merged('Closes FEAT-001 and BUG-1, BUG-7\n\n`fixes TASK-1`');
  const { status, log, outputs, summary } = close(workspace, event);
  expect({ status, outputs }, log).toEqual({
    status: 0,
    outputs: { closed: ['FEAT-001', 'BUG-001'], refused: ['BUG-7'] },
  });
  expect(log).toContain('::warning title=BUG-7 was not closed::Item not found: BUG-7');
  expect(summary).toContain('| FEAT-001 | Dark \\| \\<b>mode\\</b> | Moved to done |');
  expect(subjects(remote)).toEqual([
    'chore: auto-close kanban items (PR #12 merged) [skip ci]',
    'Raise the bug',
    'Add the board',
  ]);
  expect(git(remote, 'log', '-1', '--format=%an', 'main')).toBe('github-actions[bot]');
  expect(onRemote(remote, 'FEAT-001')).toMatch(new RegExp(`status: done\nassignee: ann\n.*kb:closedBy <${URL}>`, 's'));
  expect(onRemote(remote, 'BUG-001')).toContain('status: done\npriority: high');

  expect(close(checkOut(remote), event)).toMatchObject({ status: 0, outputs: { closed: [] } });
  expect(subjects(remote)).toHaveLength(3);
});

test('takes the branch when there is no body, and the target status from its input', () => {
  const remote = makeRemote(BOARD);
  expect(
    close(checkOut(remote), merged(null, 'fix/bug-1-login'), { 'target-status': 'review' }).outputs.closed,
  ).toEqual(['BUG-001']);
  expect(onRemote(remote, 'BUG-001')).toContain('status: review');
});

test.each([
  ['a request that was closed unmerged', { pull_request: { ...merged('Fixes BUG-1').pull_request, merged: false } }],
  ['another kind of event', { before: 'abc' }],
  ['a request that names no item', merged('Tidy up')],
])('%s changes nothing', (_name, event) => {
  const remote = makeRemote(BOARD);
  expect(close(checkOut(remote), event)).toMatchObject({ status: 0, outputs: { closed: [], refused: [] } });
  expect(subjects(remote)).toEqual(['Add the board']);
});

test("the request's text reaches neither a shell nor the runner's commands", () => {
  const workspace = checkOut(makeRemote(BOARD));
  const { log, outputs } = close(
    workspace,
    merged('Fixes BUG-1 "; $(touch marker)\n::error::forged', '$(touch marker)'),
  );
  expect(outputs.closed).toEqual(['BUG-001']);
  expect(log).not.toContain('forged');
  expect(['marker', 'project/marker'].filter((path) => existsSync(join(workspace, path)))).toEqual([]);
});

test('fails with an annotation when the remote declines the push, or the root holds no board', () => {
  const remote = makeRemote(BOARD);
  const workspace = checkOut(remote);
  writeFileSync(join(remote, 'hooks/pre-receive'), '#!/bin/sh\necho protected branch\nexit 1\n', { mode: 0o755 });
  expect(close(workspace, merged('Fixes BUG-1'))).toMatchObject({
    status: 1,
    log: expect.stringMatching(/^::error::.*protected branch/m),
  });
  expect(close(workspace, merged('Fixes BUG-1'), { root: '.' })).toMatchObject({
    status: 1,
    log: expect.stringContaining('::error::There is no board'),
  });
});

test('finds a board on its own branch, and leaves main alone', async () => {
  const remote = makeRemote({ 'code.js': '1\n' });
  const clone = makeClone(remote);
  await KanbanService.init(clone, { team: true });
  await (await KanbanService.open(clone)).createItem({ type: 'bug', title: 'Slow' });
  const { status, log, outputs } = close(checkOut(remote), merged('Fixes BUG-001'));
  expect({ status, closed: outputs.closed }, log).toEqual({ status: 0, closed: ['BUG-001'] });
  expect(git(remote, 'grep', '-h', '^status:', 'kanban', '--', '*BUG-001*')).toBe('status: done');
  expect(subjects(remote)).toHaveLength(1);
});
