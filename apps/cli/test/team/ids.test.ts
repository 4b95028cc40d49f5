import { join } from 'node:path';
import {
  commitAll,
  configFile,
  git,
  itemFile,
  makeFolder,
  makeRepository,
  readText,
  writeFiles,
} from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { installHook, loseNextRace, makeTeam } from './setup.ts';

const ALLOCATIONS = '.kanban/_ID_ALLOCATIONS.json';
const create = async (folder, ...flags) => (await ykJson(folder, 'create', 'task', 'New', ...flags)).item.id;
const peek = async (folder, prefix = 'TASK') => (await ykJson(folder, 'next-id', prefix, '--no-commit')).id;

describe('an ID is not issued again', () => {
  const holders = {
    frontmatter: { 'kanban-work/notes.md': '---\nid: task-7\n---\n\nid: TASK-050\n' },
    'a file name': { 'kanban-work/TASK-007-outline.md': 'A note' },
    'an ignored file': { 'kanban-work/archive/old.md': '---\nid: TASK-007\n---\n' },
    'an unreadable file': { 'kanban-work/broken.md': '---\nid: TASK-007\ntags: [\n---\n' },
    'the allocation file': { [ALLOCATIONS]: '[1, {"id": "TASK-007"}]' },
    'a removed item': { '.kanban/removed/TASK-007.ttl': '' },
  };
  test.each(Object.entries(holders))('when it is in %s, on origin or in a sibling worktree', async (_, files) => {
    const { ann, bob } = makeTeam();
    const linked = join(makeFolder(), 'linked');
    git(ann, 'worktree', 'add', linked);
    writeFiles(ann, files);
    expect([await peek(ann), await peek(linked), await peek(bob)]).toEqual(['TASK-008', 'TASK-008', 'TASK-002']);
    commitAll(ann, 'Take an ID');
    git(ann, 'push');
    git(bob, 'fetch');
    expect(await peek(bob)).toBe('TASK-008');
  });

  test('when only an uncommitted local item has it', async () => {
    const { ann } = makeTeam();
    expect([await create(ann), await create(ann, '--push')]).toEqual(['TASK-002', 'TASK-003']);
  });

  test('to clones that create at once, or to parallel local creates', async () => {
    const { ann, bob } = makeTeam();
    const pushed = await Promise.all([ann, bob, ann, bob].map((clone) => create(clone, '--push')));
    expect(pushed.sort()).toEqual(['TASK-002', 'TASK-003', 'TASK-004', 'TASK-005']);
    expect(new Set(await Promise.all([1, 2, 3, 4].map(() => create(ann)))).size).toBe(4);
  });

  test('as an explicit ID that origin has', async () => {
    const { ann, bob } = makeTeam();
    await create(ann, '--push');
    expect((await run(bob, ['create', 'task', 'Mine', '--id', 'task-2', '--push'])).stderr).toContain(
      'TASK-002-New.md',
    );
  });

  test.each([
    ['an item', itemFile('TASK-007'), 'kanban-work/TASK-007.md'],
    ['a file of another name', holders['an ignored file'], 'kanban-work/archive/old.md'],
    ['a removed item', holders['a removed item'], '.kanban/removed/TASK-007.ttl'],
  ])('as an explicit local ID that %s has on origin or in a sibling worktree', async (_, files, path) => {
    const { ann, bob } = makeTeam();
    const linked = join(makeFolder(), 'linked');
    git(ann, 'worktree', 'add', linked);
    writeFiles(ann, files);
    expect(await refusal(linked, 'create', 'task', 'Mine', '--id', 'task-7')).toContain(`${path} in ${ann}`);
    commitAll(ann, 'Take an ID');
    git(ann, 'push');
    git(bob, 'fetch');
    expect(await refusal(bob, 'create', 'task', 'Mine', '--id', 'task-7')).toContain(`${path} on origin`);
    expect(await refusal(bob, 'renumber', 'TASK-001', 'TASK-7')).toContain(`${path} on origin`);
  });

  test('but an item can take back the ID that origin has it under', async () => {
    const { ann } = makeTeam();
    await yk(ann, 'renumber', 'TASK-001', 'TASK-009');
    expect(await yk(ann, 'renumber', 'TASK-009', 'TASK-001')).toContain('to TASK-001');
  });
});

describe('next-id', () => {
  test('reserves on origin from a clone that is behind, and create can use the ID', async () => {
    const { ann, bob, subjects } = makeTeam();
    await yk(ann, 'next-id', 'TASK');
    const answer = await ykJson(bob, 'next-id', 'task');
    expect(answer).toMatchObject({ success: true, id: 'TASK-003', prefix: 'TASK', number: 3, recorded: 'pushed' });
    expect(subjects()).toEqual(['Allocate ID: TASK-003', 'Allocate ID: TASK-002']);
    expect(await create(bob, '--id', 'TASK-003', '--push')).toBe('TASK-003');
    expect(JSON.parse(readText(bob, ALLOCATIONS)).map((record) => record.allocated_by)).toEqual(['ann', 'bob']);
  });

  test('needs no network with --no-sync or --no-commit, and fails in its own shape without', async () => {
    const { ann, goOffline } = makeTeam();
    goOffline();
    expect(await ykJson(ann, 'next-id', 'TASK', '--no-commit')).toMatchObject({ id: 'TASK-002', recorded: 'none' });
    expect(await ykJson(ann, 'next-id', 'TASK', '--no-sync')).toMatchObject({ id: 'TASK-002', recorded: 'committed' });
    const { stdout } = await run(ann, ['next-id', 'TASK', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ success: false, id: null, number: null, code: 'unreachable' });
  });

  test('takes dotted and accented prefixes, and refuses others', async () => {
    const folder = makeRepository({ ...configFile(), ...itemFile('ÉXP-004') });
    expect([await peek(folder, 'H130.'), await peek(folder, 'e\u0301xp')]).toEqual(['H130.1', 'ÉXP-005']);
    for (const prefix of ['../x', 'a b']) expect((await run(folder, ['next-id', prefix])).code).toBe(1);
  });

  test.each(['{}', '[{'])('refuses the allocation file %s, and keeps it', async (content) => {
    const { ann, subjects } = makeTeam({ [ALLOCATIONS]: content });
    expect(await run(ann, ['next-id', 'TASK'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(ALLOCATIONS),
    });
    expect([readText(ann, ALLOCATIONS), subjects()]).toEqual([content, []]);
  });

  test('keeps the highest ID of a prefix when it cuts the allocation file', async () => {
    const records = [{ id: 'BUG-009' }, ...Array.from({ length: 99 }, (_, index) => ({ id: `TASK-${index}` }))];
    const folder = makeRepository({ ...configFile(), [ALLOCATIONS]: JSON.stringify(records) });
    await yk(folder, 'next-id', 'TASK');
    expect([JSON.parse(readText(folder, ALLOCATIONS)).length, await peek(folder, 'BUG')]).toEqual([100, 'BUG-010']);
  });
});

describe('with sync.id_branch', () => {
  const config = configFile('software', '  sync:\n    id_branch: kanban-ids\n');

  test('a plain create gets a safe ID although main is protected, and changes one file', async () => {
    const { ann, bob, remote, subjects } = makeTeam(config);
    installHook(remote, 'update', '[ "$1" != refs/heads/main ]');
    git(ann, 'switch', '--create', 'feature');
    installHook(join(ann, '.git'), 'pre-commit', 'exit 1');
    expect((await Promise.all([create(ann), create(bob)])).sort()).toEqual(['TASK-002', 'TASK-003']);
    expect(await ykJson(bob, 'next-id', 'TASK')).toMatchObject({ id: 'TASK-004', recorded: 'pushed' });
    expect(await create(bob, '--id', 'TASK-004')).toBe('TASK-004');

    expect(git(ann, 'status', '--porcelain', '-uall')).toMatch(/^\?\? kanban-work\/tasks\/TASK-00\d-New\.md$/);
    expect([subjects(), git(remote, 'rev-list', '--count', 'kanban-ids')]).toEqual([[], '3']);
    expect(git(remote, 'ls-tree', '-r', '--name-only', 'kanban-ids')).toBe(ALLOCATIONS);
  });

  test('a pushed create respects the reservations, and keeps its own through a lost race', async () => {
    const { ann, bob } = makeTeam(config);
    await create(bob);
    await yk(bob, 'comment', 'TASK-001', 'First');
    loseNextRace(ann, bob);
    expect([await create(ann, '--push'), await create(bob)]).toEqual(['TASK-003', 'TASK-004']);
  });

  test('offline, a create is refused unless it asks to stay local, and edits go on', async () => {
    const { ann, goOffline } = makeTeam(config);
    goOffline();
    expect(await run(ann, ['create', 'task', 'New'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--no-push'),
    });
    await yk(ann, 'comment', 'TASK-001', 'Offline');
    expect(await create(ann, '--no-push')).toBe('TASK-002');
  });
});
