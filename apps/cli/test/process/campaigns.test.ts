import { configFile, git, itemFile, makeClone, makeFolder, makeRemote, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';

test.each([
  ['software', 'voyage', 'EPIC-001', 'type: epic\nstatus: backlog\npriority: low\nassignee: null\n'],
  ['nautical', 'epic', 'VOY-001', 'type: voyage\nstatus: harbor\npriority: low\ncaptain: null\n'],
])('on a %s board, `%s create` makes %s and links its items', async (theme, word, id, frontmatter) => {
  const root = makeFolder({
    ...configFile(theme),
    ...itemFile('TASK-001', { status: 'done' }),
    ...itemFile('TASK-002'),
    ...itemFile('TASK-003'),
  });
  const { stdout, stderr } = await run(root, [
    word,
    'create',
    'Launch "v1"',
    '-p',
    'low',
    '--items',
    'task-1,TASK-002,TASK-404',
    '--json',
  ]);
  expect(stderr).toContain('TASK-404');
  expect(readText('/', JSON.parse(stdout).item.file_path)).toContain(frontmatter);
  expect(await yk(root, word, 'show', id)).toContain('1/2 done');
  expect((await ykJson(root, 'board', '--epic', id)).board.total_items).toBe(2);
  expect(await yk(root, 'board', '--campaign', id)).not.toContain('TASK-003');
});

test('a theme without epics refuses them', async () => {
  expect(await refusal(makeFolder(configFile('spec')), 'epic', 'create', 'X')).toContain('no epics or voyages');
});

test('with --push, the epic and its links land in one commit', async () => {
  const remote = makeRemote({ ...configFile(), ...itemFile('TASK-001') });
  await yk(makeClone(remote), 'epic', 'create', 'X', '--items', 'TASK-001', '--push');
  expect(git(remote, 'show', '--name-only', '--format=%s', 'main').split(/\n+/)).toEqual([
    'Create EPIC-001: X',
    '.kanban/_ID_ALLOCATIONS.json',
    'kanban-work/TASK-001.md',
    'kanban-work/epics/EPIC-001-X.md',
  ]);
});

describe('epic add', () => {
  const withRelated = (related: string) =>
    makeFolder({
      ...configFile(),
      ...itemFile('EPIC-001', { type: 'epic' }),
      ...itemFile('TASK-001', { related, tags: '[x]' }),
    });

  test.each([
    ['null', []],
    ['\n  - A-1\n  - A-2', ['A-1', 'A-2']],
    ['["a, b"]', ['a, b']],
  ])('appends to related: %j, once', async (related, before) => {
    const root = withRelated(related);
    await yk(root, 'epic', 'add', 'epic-1', 'TASK-001');
    expect(await ykJson(root, 'epic', 'add', 'EPIC-001', 'TASK-001')).toMatchObject({
      message: expect.stringContaining('already'),
      item: { related: [...before, 'EPIC-001'], tags: ['x'] },
    });
  });

  test('refuses a map, itself and an unknown item', async () => {
    const root = withRelated('{a: b}');
    expect(await refusal(root, 'epic', 'add', 'EPIC-001', 'TASK-001')).toContain('related');
    expect(await refusal(root, 'epic', 'add', 'EPIC-001', 'EPIC-001')).toContain('itself');
    expect(await refusal(root, 'epic', 'add', 'EPIC-009', 'TASK-001')).toContain('not found');
  });
});

test('a campaign shows the research links of its members', async () => {
  const root = makeFolder({
    ...configFile('nautical'),
    ...itemFile('VOY-001', { type: 'voyage', related: '[PAPER-7]' }),
    ...itemFile('PAPER-7', { type: 'paper' }),
    ...itemFile('H7.1', { type: 'hypothesis', paper: 'PAPER-7' }),
  });
  expect(await yk(root, 'voyage', 'show', 'VOY-001')).toContain('Research links\nPAPER-7  hypotheses: H7.1');
});
