import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, itemFile, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam, titles } from './setup.ts';

const ONE = 'kanban-work/tasks/TASK-001-One.md';
const edit = (folder, from, to) => writeFiles(folder, { [ONE]: readText(folder, ONE).replace(from, to) });

test('hand edits in a checked-out folder merge by field, and a conflict waits in its file', async () => {
  const { ann, bob } = await makeTeam();
  const { folder } = await ykJson(ann, 'checkout');
  expect(git(ann, 'status', '--porcelain')).toBe('');
  edit(folder, 'priority: medium', 'priority: high');
  writeFiles(folder, { ...itemFile('TASK-002', { title: 'By hand' }), '.obsidian/app.json': '{}' });
  await yk(bob, 'check', 'TASK-001', '1');
  await yk(bob, 'create', 'task', 'Two');
  expect((await ykJson(ann, 'status')).unpublished).toMatchObject([
    { id: 'TASK-001', change: 'changed' },
    { change: 'added' },
  ]);
  await yk(folder, 'sync', '--push');
  expect(await ykJson(ann, 'show', 'TASK-001')).toMatchObject({ priority: 'high', criteria: [{ checked: true }] });
  expect(await titles(ann)).toEqual({ 'TASK-001': 'One', 'TASK-002': 'Two', 'TASK-003': 'By hand' });
  expect(readText(folder, ONE)).toContain('[x]');
  expect((await ykJson(ann, 'status')).unpublished).toEqual([]);

  edit(folder, 'priority: high', 'priority: low');
  await yk(bob, 'update', 'TASK-001', '--priority', 'critical');
  for (const reason of ['both changed: priority', 'conflict markers']) {
    expect(await run(ann, ['sync', '--push'])).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) });
  }
  edit(folder, /<{7}.*>{7}[^\n]*/s, 'priority: low');
  rmSync(join(folder, 'kanban-work/TASK-003.md'));
  await yk(ann, 'sync', '--push');
  expect(await ykJson(ann, 'list', '--priority', 'low')).toHaveLength(1);
  expect((await ykJson(ann, 'create', 'task', 'Next')).item.id).toBe('TASK-004');
});

test('config edit checks the text, keeps what it refuses, and saves for everyone', async () => {
  const { ann, bob } = await makeTeam({ 'docs/guide.ttl': '<urn:guide> <urn:says> "hello" .\n' });
  const editWith = (script) =>
    run(ann, ['config', 'edit'], { env: { VISUAL: '', EDITOR: `sh -c '${script}' editor` } });
  for (const [script, said] of [
    ['echo "  wip_limits: [" >> "$1"', 'config.yaml'],
    ['grep -v own_branch "$1" > "$1.new"; mv "$1.new" "$1"', 'own_branch'],
  ]) {
    const { code, stderr } = await editWith(script);
    expect([code, stderr]).toEqual([1, expect.stringContaining(said)]);
    const kept = /kept in (\S+)/.exec(stderr)[1];
    expect(readText(kept, '')).toContain('theme: software');
    rmSync(join(kept, '..'), { recursive: true });
  }
  expect((await editWith('echo "  graph: {include: [docs/]}" >> "$1"')).code).toBe(0);
  await yk(bob, 'sync');
  expect(await yk(bob, 'query', 'SELECT ?word WHERE { <urn:guide> <urn:says> ?word }')).toContain('hello');
});

test('a stale clone refreshes itself, into a ref that the user never fetches', async () => {
  const { ann, bob } = await makeTeam();
  const tracked = git(bob, 'rev-parse', 'origin/kanban');
  await yk(ann, 'move', 'TASK-001', 'ready');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000, shouldAdvanceTime: true });
  try {
    expect((await run(bob, ['next', '--json'], { env: { YURTLE_REFRESH: '0' } })).stdout).not.toContain('TASK-001');
    await expect
      .poll(() => titles(bob, '--status', 'ready'), { timeout: 60_000, interval: 500 })
      .toEqual({ 'TASK-001': 'One' });
  } finally {
    vi.useRealTimers();
  }
  expect(git(bob, 'rev-parse', 'origin/kanban')).toBe(tracked);
});

test('a warm read starts no git, and a damaged copy of the branch costs only time', async () => {
  const { ann } = await makeTeam();
  const shown = await yk(ann, 'show', 'TASK-001', '--json');
  vi.stubEnv('PATH', '');
  const warm = await run(ann, ['show', 'TASK-001', '--json'], { env: { YURTLE_REFRESH: '0' } }).finally(() =>
    vi.unstubAllEnvs(),
  );
  expect(warm).toEqual({ code: 0, stdout: shown, stderr: '' });

  const cache = join(ann, '.git/yurtle-kanban/cache');
  const parts = readdirSync(cache, { recursive: true }).filter((path) => /mirror.copies$/.test(path));
  expect(parts).not.toEqual([]);
  for (const part of parts) writeFileSync(join(cache, part), 'x'.repeat(10_000));
  expect(await yk(ann, 'show', 'TASK-001', '--json')).toBe(shown);
});

test('a file that Windows could not check out does not reach the branch', async () => {
  const { ann } = await makeTeam();
  const { code, stderr } = await run(ann, ['create', 'task', '日本語', '--id', 'COM1']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('COM1.md names a device')]);
});
