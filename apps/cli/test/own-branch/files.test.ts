import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALLOCATIONS_FILE, CONFIG_FILES } from '@yurtle-kanban/board';
import { commitAll, configFile, git, itemFile, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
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

/** A board on a local branch, which needs few git processes. Its commands stand in for the team's. */
async function withFolder(count: number) {
  const items = Array.from({ length: count }, (_, index) => itemFile(`TASK-${index + 1}`, { priority: 'medium' }));
  const root = makeRepository(Object.assign(configFile(), ...items));
  await yk(root, 'migrate', '--team');
  const { folder } = await ykJson(root, 'checkout');
  const push = async () => {
    const { published, conflicts } = JSON.parse((await run(root, ['sync', '--push', '--json'])).stdout);
    return {
      published,
      reasons: Object.fromEntries(
        conflicts.map(({ path, reason }) => [path.replace('board/kanban-work/', ''), reason]),
      ),
    };
  };
  const change = (path, from, to) => writeFiles(folder, { [path]: readText(folder, path).replace(from, to) });
  return { root, folder, push, change };
}
const task = (number) => `kanban-work/TASK-${number}.md`;

test('files that are moved or removed by hand lose nothing that the team did meanwhile', async () => {
  const { root, folder, push, change } = await withFolder(6);
  const move = (number, name) => renameSync(join(folder, task(number)), join(folder, `kanban-work/${name}.md`));
  move(1, 'renamed');
  rmSync(join(folder, task(2)));
  change(task(3), 'medium', 'low');
  move(4, 'disputed');
  change('kanban-work/disputed.md', 'medium', 'low');
  move(5, 'tasks-5');
  change(task(6), 'medium', 'low');
  const plan = [
    ...[1, 2, 4].map((number) => ({ do: 'update', id: `TASK-${number}`, priority: 'high' })),
    { do: 'remove', id: 'TASK-3' },
    ...[5, 6].map((number) => ({ do: 'archive', id: `TASK-${number}` })),
  ];
  expect(await run(root, ['apply', '-'], { stdin: JSON.stringify(plan) })).toMatchObject({ code: 0 });

  expect((await push()).reasons).toEqual({
    'TASK-2.md': expect.stringMatching(/^You removed it, and the team has changed it since. It is back/),
    'TASK-3.md': 'The team has removed it. Mend or delete the file, then push again',
    'disputed.md': expect.stringContaining(`both changed: priority. Choose between the conflict markers in ${task(4)}`),
  });
  expect((await ykJson(root, 'list')).map(({ id, priority }) => `${id} ${priority}`).sort()).toEqual([
    'TASK-1 high',
    'TASK-2 high',
    'TASK-4 high',
  ]);
  for (const path of ['kanban-work/renamed.md', task(2)]) expect(readText(folder, path)).toContain('priority: high');
  expect(readText(folder, task(3))).toContain('priority: low');
  expect(readText(folder, task(4))).toMatch(/<{7}.*low.*={7}.*high/s);
  expect(readText(folder, 'kanban-work/archive/TASK-6.md')).toContain('priority: low');

  rmSync(join(folder, task(3)));
  change(task(4), /<{7}.*>{7}[^\n]*/s, 'priority: low');
  expect(await push()).toEqual({ published: [`board/${task(4)}`], reasons: {} });
  const files = ['TASK-2.md', 'TASK-4.md', 'archive/TASK-6.md', 'archive/tasks-5.md', 'renamed.md'];
  expect(git(root, 'ls-tree', '-r', '--name-only', 'kanban:kanban-work').split('\n')).toEqual(files);
  const onDisk = readdirSync(join(folder, 'kanban-work'), { recursive: true }).filter((name) => name.endsWith('.md'));
  expect(onDisk.map((name) => name.replaceAll('\\', '/')).sort()).toEqual(files);
  expect((await ykJson(root, 'status')).unpublished).toEqual([]);
});

test('a hand edit that would break the board stays in its folder, and the others are published', async () => {
  const { root, folder, push, change } = await withFolder(4);
  expect((await ykJson(root, 'checkout')).folder).toBe(folder);
  writeFiles(root, { 'mine/notes.md': 'Mine', 'vault/.obsidian/app.json': '{}' });
  expect(await refusal(root, 'checkout', 'mine')).toContain('is not an empty folder');
  expect(readdirSync(join(root, 'mine'))).toEqual(['notes.md']);
  const vault = (await ykJson(root, 'checkout', 'vault')).folder;

  change('.kanban/config.yaml', 'own_branch', 'branch');
  change(task(1), 'medium', 'high');
  change(task(2), 'id: TASK-2', 'id: TASK-1');
  change(task(3), /\n---\n.*/s, '\n[');
  writeFiles(folder, { [CONFIG_FILES[0]]: 'kanban: {}\n', [ALLOCATIONS_FILE]: '[{' });
  writeFiles(folder, { 'kanban-work/taken.md': 'A note' });
  renameSync(join(vault, task(4)), join(vault, 'kanban-work/taken.md'));
  const { published, reasons } = await push();
  expect(published).toEqual([`board/${task(1)}`, 'board/kanban-work/taken.md']);
  expect(Object.values(reasons).sort()).toEqual(
    [
      '.kanban/_ID_ALLOCATIONS.json is not valid JSON',
      'Another item has the ID TASK-1',
      'It cannot be read: The frontmatter never ends. Close it with a line of ---',
      'The board has another file named kanban-work/taken.md',
      "The board's config is .kanban/config.yaml",
      'The config has to keep sync.own_branch',
    ].map((reason) => `${reason}. Mend or delete the file, then push again`),
  );
  expect(readText(vault, task(1))).toContain('priority: high');
  expect(readText(vault, 'kanban-work/taken.md')).toContain('id: TASK-4');
  expect(readText(folder, task(2))).toContain('id: TASK-1');
  expect(Object.keys(await titles(root)).sort()).toEqual(['TASK-1', 'TASK-2', 'TASK-3', 'TASK-4']);
  expect(await refusal(root, 'migrate', '--with-code')).toContain('has work that is not on the board');
});

test('an old file that was carried over is the base of its next edit', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-1', { priority: 'medium' }) });
  expect(await refusal(root, 'checkout')).toContain('lives with the code');
  expect(await yk(root, 'migrate', '--with-code')).toContain('lives with the code already');
  await yk(root, 'migrate', '--team');
  git(root, 'restore', '.');
  const setOld = (fields) => writeFiles(root, itemFile('TASK-1', fields));
  setOld({ priority: 'low' });
  await yk(root, 'sync', '--push');
  await yk(root, 'update', 'TASK-1', '--priority', 'high');
  setOld({ priority: 'low', assignee: 'ann' });
  await yk(root, 'sync', '--push');
  setOld({ priority: 'critical', assignee: 'ann' });
  expect((await run(root, ['sync', '--push'])).stderr).toContain('priority. Make the change with a command');
  expect(await ykJson(root, 'show', 'TASK-1')).toMatchObject({ priority: 'high', assignee: 'ann' });

  git(root, 'restore', '.');
  const tip = git(root, 'rev-parse', 'kanban');
  expect(await yk(root, 'migrate', '--with-code', '--dry-run')).toContain('Would move 2 files');
  expect([git(root, 'rev-parse', 'kanban'), git(root, 'status', '--porcelain')]).toEqual([tip, '']);
});

test('a commit of the code means the board of its time, and a time before the board is refused', async () => {
  const root = makeRepository();
  const commitOn = (day, files) => {
    writeFiles(root, files);
    vi.stubEnv('GIT_COMMITTER_DATE', `${day}T12:00:00Z`);
    commitAll(root, 'Change');
    vi.unstubAllEnvs();
  };
  commitOn('2020-01-01', { 'code.js': '1' });
  commitOn('2020-03-01', { 'code.js': '2' });
  git(root, 'switch', '--orphan', 'kanban');
  commitOn('2020-02-01', { ...configFile('software', '  sync: { own_branch: kanban }\n'), ...itemFile('TASK-1') });
  const first = git(root, 'rev-parse', 'HEAD');
  commitOn('2020-04-01', itemFile('TASK-2'));
  git(root, 'switch', 'main');
  for (const at of ['main', first]) expect(Object.keys(await titles(root, '--at', at))).toEqual(['TASK-1']);
  for (const at of ['main~1', 'HEAD~2', '2020-01-15'])
    expect(await refusal(root, 'list', '--at', at)).toContain(`no commit as old as ${at}`);
});
