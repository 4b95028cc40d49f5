import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, truncateSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from './run.ts';

const project = join(import.meta.dirname, '../../..');
const FILE = 'kanban-work/TASK-001.md';

/** The built command in a process of its own, by default with 96 MB of heap. `setUp` is a line of shell that runs first. */
function capped(
  cwd: string,
  args: string[],
  {
    setUp = ':',
    home = project,
    heap = 96,
    ...options
  }: SpawnSyncOptions & { setUp?: string; home?: string; heap?: number } = {},
) {
  const command = [process.execPath, `--max-old-space-size=${heap}`, join(home, 'dist/cli.js'), ...args];
  return spawnSync('sh', ['-c', `${setUp}; exec "$@"`, 'sh', ...command], { cwd, ...options, encoding: 'utf8' });
}

describe('under a memory cap', () => {
  const laughs = [
    'a0: &a0 [x, x, x, x, x, x, x, x, x, x]',
    ...Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`)}]`),
  ].join('\n');
  const deep = `deep: ${'['.repeat(50_000)}${']'.repeat(50_000)}`;

  test('a file of a gigabyte is named, and the rest is listed', () => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001'), ...itemFile('TASK-002') });
    truncateSync(join(root, FILE), 2 ** 30);
    expect(capped(root, ['list'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('TASK-002'),
      stderr: expect.stringContaining('8 MiB'),
    });
  });

  test.each([
    ['10,000', laughs],
    ['64', deep],
  ])('YAML past the limit of %s is named, in an item and in the config', (limit, yaml) => {
    const inItem = makeFolder({ ...configFile(), [FILE]: `---\nid: TASK-001\n${yaml}\n---\n` });
    expect(capped(inItem, ['list'])).toMatchObject({ status: 0, stderr: expect.stringContaining(limit) });
    const inConfig = makeFolder({ '.kanban/config.yaml': yaml });
    expect(capped(inConfig, ['list'])).toMatchObject({ status: 1, stderr: expect.stringContaining(limit) });
  });

  const turtle = (content: string) => `\`\`\`turtle\n${content}\n\`\`\``;

  test.each([
    ['400,000 triples', () => Array.from({ length: 400_000 }, (_, n) => `<a${n}> <b> 1 .`).join('\n')],
    ['a list of four million', () => `<a> <b> (${'1 '.repeat(4e6)}) .`],
    ['a long prefix', () => `@prefix a: <urn:${'a'.repeat(4e6)}> .\n${'a:b a:c a:d .\n'.repeat(9000)}`],
  ])('an item with %s is listed, and the limit is named', (_, content) => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', {}, turtle(content())) });
    expect(capped(root, ['list'], { heap: 256 })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('TASK-001'),
      stderr: expect.stringContaining('at most 100,000 triples'),
    });
  });

  test('an item of a million empty fences takes a comment', () => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', {}, '```\n```\n'.repeat(1e6)) });
    expect(capped(root, ['comment', 'TASK-001', 'Hello']).status).toBe(0);
    expect(readText(root, FILE).slice(-6)).toBe('Hello\n');
  });

  test('an endless plan is refused, from a file and from a pipe', () => {
    const root = makeFolder({ ...configFile(), 'plan.yaml': '' });
    truncateSync(join(root, 'plan.yaml'), 2 ** 31);
    const refused = { status: 1, stderr: expect.stringContaining('8 MiB for a plan') };
    expect(capped(root, ['apply', 'plan.yaml'])).toMatchObject(refused);
    expect(capped(root, ['apply', '-'], { setUp: 'exec </dev/zero' })).toMatchObject(refused);
  });

  test('an endless import is refused', () => {
    const refused = { status: 1, stderr: expect.stringContaining('256 MiB') };
    expect(capped(makeFolder(configFile()), ['import', 'csv', '-'], { setUp: 'exec </dev/zero' })).toMatchObject(
      refused,
    );
  });

  test('a query that would never end is stopped', () => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001') });
    const endless = `SELECT (COUNT(*) AS ?n) { ${Array.from({ length: 9 }, (_, n) => `?s${n} ?p${n} ?o${n} .`).join(' ')} }`;
    const { status, stdout } = capped(root, ['query', '--sparql', endless, '--timeout', '1', '--json']);
    expect([status, JSON.parse(stdout).code]).toEqual([1, 'limit_exceeded']);
  });
});

test('an edit that would take a file past its limit is refused', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', {}, 'x'.repeat(2 ** 23 - 200)) });
  expect(await refusal(root, 'comment', 'TASK-001', 'y'.repeat(300))).toContain('8 MiB');
});

test.each([
  ['### a (2026-01-01 10:00)\n', 100_000, '100,000 headings'],
  ['- [ ] a\n', 100_000, '100,000 headings'],
  ['[[a]]', 100_000, '100,000 headings'],
  ['```turtle\n```\n', 2000, '2,000 data blocks'],
])(
  'a file with too many of %j is named under a small heap, where no edit makes one, and is read under the usual one',
  async (part, most, limit) => {
    const tooMany = part.repeat(most + 1);
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', {}, tooMany), ...itemFile('TASK-002') });
    const named = expect.stringContaining(limit);
    expect(capped(root, ['list'], { heap: 256 })).toMatchObject({ status: 0, stderr: named });
    for (const args of [
      ['update', 'TASK-002'],
      ['create', 'task', 'New'],
    ]) {
      const edit = capped(root, [...args, '--body-file', '-'], { heap: 256, input: tooMany });
      expect(edit).toMatchObject({ status: 1, stderr: named });
    }
    expect(capped(root, ['list'], { heap: 2048 })).toMatchObject({
      stdout: expect.stringContaining('TASK-001'),
      stderr: '',
    });
  },
);

test('a block of too many triples costs an item neither its history nor its moves', async () => {
  const block = `\`\`\`turtle\n<a> <b> (${'1 '.repeat(50_001)}) .\n\`\`\``;
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', {}, block) });
  for (const status of ['ready', 'in_progress']) {
    expect(capped(root, ['move', 'TASK-001', status], { heap: 256 })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('100,000 triples'),
    });
  }
  expect(readText(root, FILE).match(/kb:status kb:\w+/g)).toEqual(['kb:status kb:ready', 'kb:status kb:in_progress']);
});

test('a list takes only so many conditions and fields', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001') });
  const conditions = (count: number) => Array(count).fill('--where=title~title');
  expect(await ykJson(root, 'list', ...conditions(100))).toHaveLength(1);
  for (const args of [conditions(101), [`--where=title~${'a'.repeat(10_000)}`], ['--sort', 'id,'.repeat(101)]])
    expect(await refusal(root, 'list', ...args)).toContain('at most 100');
});

test('a dependency loop of 12,000 items gives results', async () => {
  const size = 12_000;
  const items = Array.from({ length: size }, (_, n) =>
    itemFile(`A-${n}`, { status: 'ready', depends_on: `[A-${(n + 1) % size}]` }),
  );
  const root = makeFolder(Object.assign(configFile(), itemFile('B-1'), ...items));
  const { issues } = JSON.parse((await run(root, ['validate', '--json'])).stdout);
  expect(issues.map(({ type, ids }) => [type, ids.length])).toEqual([['dependency_cycle', size + 1]]);
  expect(await yk(root, 'show', 'A-5')).toContain(`(${size - 9} more)`);
  expect((await yk(root, 'deps', 'A-5')).split('\n')[50]).toMatch(/A-55 .* …$/);
  const blocked = await ykJson(root, 'blocked');
  expect([blocked.total, blocked.items[0].unmet]).toMatchObject([size, [{ state: 'cycle', cut: true }]]);
  expect((await ykJson(root, 'list', '--pickable', '--explain')).not_pickable).toHaveLength(size);
  expect(await yk(root, 'update', 'B-1', '--add-dep', 'A-0')).toContain('Updated');
});

test('a long chain of replacements is followed to its end, or to where it loops', async () => {
  const size = 3000;
  const replaced = (id: string, by: string) =>
    itemFile(id, { status: 'done', resolution: 'superseded', superseded_by: `[${by}]` });
  const waiting = (id: string, on: string) => itemFile(id, { status: 'ready', depends_on: `[${on}]` });
  const root = makeFolder(
    Object.assign(
      configFile(),
      ...Array.from({ length: size }, (_, n) => ({
        ...replaced(`A-${n}`, `A-${n + 1}`),
        ...waiting(`B-${n}`, `A-${n}`),
      })),
      itemFile(`A-${size}`, { status: 'done' }),
      ...[2, 3, 2].map((by, n) => ({ ...replaced(`L-${n + 1}`, `L-${by}`), ...waiting(`C-${n + 1}`, `L-${n + 1}`) })),
    ),
  );
  const { items, not_pickable: refused } = await ykJson(root, 'list', '--pickable', '--explain');
  expect(items).toHaveLength(size);
  expect(refused.map(({ reason }) => reason.match(/lead back to (L-\d)/)[1])).toEqual(['L-2', 'L-2', 'L-3']);
});

test('when the disk takes no more, a write fails with the reason and changes nothing', () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001', {}, 'x'.repeat(20_000)) });
  const full = { setUp: 'ulimit -f 2' };
  expect(capped(root, ['move', 'TASK-001', 'ready', '--agent', 'ana'], full)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Cannot write ${FILE}`),
  });
  expect(git(root, 'status', '--porcelain')).toBe('');
  expect(capped(root, ['list'], full)).toMatchObject({ status: 0, stderr: '' });
  expect(capped(root, ['move', 'TASK-001', 'ready']).status).toBe(0);
});

test('a read-only checkout can be read, and refuses writes with the reason', () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001'), ...itemFile('TASK-002') });
  const home = makeFolder({ 'package.json': '{"type": "module"}' });
  for (const folder of ['dist', 'themes']) cpSync(join(project, folder), join(home, folder), { recursive: true });
  const setMode = (mode: string) => spawnSync('chmod', ['-R', mode, root, home]);
  setMode('a+rX,a-w');
  for (const above of [dirname(root), dirname(dirname(root))]) chmodSync(above, 0o755);
  chmodSync(join(root, 'kanban-work/TASK-002.md'), 0);
  // Permissions do not bind root.
  const user = { home, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) };
  const [list, move] = [capped(root, ['list'], user), capped(root, ['move', 'TASK-001', 'ready'], user)];
  setMode('u+rwX');
  expect(list).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('TASK-001'),
    stderr: expect.stringMatching(/TASK-002.md.*permission is denied/),
  });
  expect(move).toMatchObject({ status: 1, stderr: expect.stringContaining('permission is denied') });
  expect(readText(root, FILE)).toBe(itemFile('TASK-001')[FILE]);
});
