import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

test('an archived item leaves the board, keeps its ID and comes back unchanged', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001') });
  await yk(root, 'archive', 'TASK-001');
  expect([await ids(root, 'list'), await ids(root, 'list', '--archived'), git(root, 'status', '--porcelain')]).toEqual([
    [],
    ['TASK-001'],
    '',
  ]);
  expect(await refusal(root, 'show', 'TASK-001')).toContain('restore TASK-001');
  expect(await refusal(root, 'create', 'task', 'X', '--id', 'TASK-001')).toContain('taken');
  await yk(root, 'restore', 'task-1');
  expect(git(root, 'diff', 'HEAD~2')).toBe('');
  expect(await refusal(root, 'restore', 'TASK-001')).toContain('already on the board');
});

test('archive is refused where the config would still list the item', async () => {
  expect(
    await refusal(
      makeFolder({ ...configFile('software', '    ignore: []\n'), ...itemFile('TASK-001') }),
      'archive',
      'TASK-001',
    ),
  ).toContain('**/archive/**');
});

describe('remove', () => {
  test.each([
    [{ depends_on: '[task-2]' }, ''],
    [{ implements: 'TASK-002' }, ''],
    [{}, 'See [[TASK-002|this]].'],
    [{}, '```turtle\n<> <urn:needs> <https://yurtle.dev/kanban/item/TASK-002> .\n```'],
  ])('is refused while an item refers to it by %j %j', async (fields, body) => {
    const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', fields, body), ...itemFile('TASK-002') });
    expect(await refusal(root, 'remove', 'TASK-002')).toContain('referred to by TASK-001');
  });

  test('when forced, unlinks the item, saves every triple that left the graph, and keeps the ID taken', async () => {
    const root = makeRepository({
      ...configFile(),
      ...itemFile('TASK-001', { depends_on: '[TASK-002]' }),
      ...itemFile('TASK-002', { size: 3 }, 'Why "so".'),
    });
    for (const id of ['TASK-001', 'TASK-002']) await yk(root, 'move', id, 'ready');
    await yk(root, 'comment', 'TASK-002', 'Hello');
    const count = async (...flags: string[]) =>
      Number(
        (
          await ykJson(
            root,
            'query',
            '--sparql',
            'SELECT (COUNT(*) AS ?n) { ?s ?p ?o FILTER(?p != kb:source) }',
            ...flags,
          )
        )[0].n,
      );
    const before = await count();

    expect(await ykJson(root, 'remove', 'TASK-002', '--force')).toMatchObject({
      saved_to: '.kanban/removed/TASK-002.ttl',
      unlinked: ['TASK-001'],
    });
    expect([await ykJson(root, 'list'), git(root, 'status', '--porcelain')]).toMatchObject([
      [{ id: 'TASK-001', depends_on: [] }],
      '',
    ]);
    expect(await count()).toBeLessThan(before);
    expect(await count('--source', '.kanban/removed/TASK-002.ttl')).toBe(before);
    expect(await refusal(root, 'create', 'task', 'X', '--id', 'TASK-002')).toContain('TASK-002');
    expect(await yk(root, 'create', 'task', 'X')).toContain('TASK-003');
  });
});

test('deps draws a tree, and Mermaid in which a title stays text', async () => {
  const root = makeFolder({
    ...configFile(),
    ...itemFile('A-1', { depends_on: '[A-2, A-9]' }),
    ...itemFile('A-2', { title: "'x\"] --> y'", depends_on: '[A-1]' }),
  });
  expect((await yk(root, 'deps', 'A-1')).split('\n')).toEqual([
    'A-1 Title of A-1 (backlog)',
    '├─ A-2 x"] --> y (backlog, cycle)',
    '│  └─ A-1 Title of A-1 (backlog, cycle) …',
    '└─ A-9 (unknown)',
    'Needed by: A-2',
    '',
  ]);
  expect(await yk(root, 'deps', 'A-1', '--format', 'mermaid')).toContain('n1["A-2: x#34;] --#62; y"]');
});

test('migrate takes the config to version 2 with its comments and meaning, once', async () => {
  const config = `# top
kanban:
  # the theme
  theme: nautical
  paths: # where
    root: kanban-work/ # items
    tasks: kanban-work/todo/
  ignore: ["**/old/**"] # hidden
  gates:
    # no orphans
    "* -> ready": [{id: owner, check: item.assignee}]
# end
`;
  const root = makeRepository({
    '.kanban/config.yaml': config,
    ...itemFile('TASK-001'),
    'kanban-work/old/TASK-002.md': '---\nid: TASK-002\n---\n',
  });
  const meaning = async () => [await ykJson(root, 'states'), await ids(root, 'list')];
  const before = await meaning();
  expect(await yk(root, 'migrate', '--dry-run')).toContain('preset: nautical');
  expect(readText(root, '.kanban/config.yaml')).toBe(config);

  await yk(root, 'migrate');
  expect(readText(root, '.kanban/config.yaml').match(/#.*/g)?.sort()).toEqual(config.match(/#.*/g)?.sort());
  expect([await meaning(), (await ykJson(root, 'boards')).multi_board]).toEqual([before, true]);
  expect(await yk(root, 'create', 'task', 'X')).toContain('kanban-work/todo/');
  expect(await yk(root, 'migrate')).toBe('Nothing to migrate\n');
});

describe('doctor', () => {
  const faults = async (root: string) => {
    const { code, stdout } = await run(root, ['doctor', '--json']);
    const found = JSON.parse(stdout).checks.filter(({ level }) => level === 'warning' || level === 'error');
    return [code, Object.fromEntries(found.map(({ check, fix }) => [check, fix]))];
  };

  test('finds nothing once its fixes are applied', async () => {
    const hooks = '---\nhooks: {on_create: [{actions: [{type: shell, command: "true"}]}]}\n---\n';
    const root = makeClone(makeRemote({ ...configFile(), '.kanban/hooks/kanban-hooks.yurtle.md': hooks }));
    const [code, fixes] = await faults(root);
    expect([code, Object.keys(fixes)]).toEqual([0, ['hooks', 'merge driver']]);
    for (const fix of Object.values<string>(fixes)) await yk(root, ...fix.split('yurtle-kanban ')[1].split(' '));
    expect(await faults(root)).toEqual([0, {}]);
  });

  test('goes on past a broken config, a remote that is gone and a cache that cannot be written', async () => {
    const root = makeRepository({ '.kanban/config.yaml': 'boards: 5' });
    writeFiles(root, { '.git/yurtle-kanban/cache': 'a file' });
    expect(await faults(root)).toEqual([
      1,
      { config: expect.any(String), remote: 'git remote add origin URL', cache: expect.any(String) },
    ]);
    writeFiles(root, configFile());
    git(root, 'remote', 'add', 'origin', join(root, 'gone.git'));
    expect((await faults(root))[1].remote).toContain('git fetch origin');
  });
});

describe('completion', () => {
  const board = () =>
    makeFolder({
      ...configFile('nautical'),
      ...itemFile('EXP-001', { tags: '[ui, "u$(x)"]' }),
      ...itemFile('EXP-002'),
    });

  test.each([
    [['mov'], 'move'],
    [['move', 'exp'], 'EXP-001 EXP-002'],
    [['move', '-a', 'ana', 'EXP-001', 'un'], 'underway'],
    [['list', '--status', 're'], 'ready review'],
    [['list', '--tag', 'u'], 'ui'],
    [['create', 'haz'], 'hazard'],
    [['epic', 's'], 'show'],
    [['move', '--sk'], '--skip-gates'],
  ])('of %j', async (words, expected) => {
    expect((await yk(board(), 'completion', 'bash', '--', ...words)).trim().split('\n')).toEqual(expected.split(' '));
  });

  test.skipIf(!existsSync('/bin/bash'))('works in bash', async () => {
    const root = board();
    const bin = fileURLToPath(new URL('../../../../dist/cli.js', import.meta.url));
    writeFiles(root, { yk: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` });
    chmodSync(join(root, 'yk'), 0o755);
    const script = `${await yk(root, 'completion', 'bash')}\nCOMP_WORDS=(yk show ""); COMP_CWORD=2; _yurtle_kanban ./yk; echo "\${COMPREPLY[*]}"`;
    expect(execFileSync('/bin/bash', ['-c', script], { cwd: root, encoding: 'utf8' })).toBe('EXP-001 EXP-002\n');
  });
});
