import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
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
import { ids, run, yk, ykJson } from '../run.ts';

test('a new board takes an item from creation to done, and its history is in the graph', async () => {
  const root = makeRepository();
  await yk(root, 'init', '--theme', 'software');
  expect(await yk(root, 'create', 'feature', 'Add dark mode', '--priority', 'high')).toContain(
    'Created FEAT-001: Add dark mode',
  );
  expect(await yk(root, 'move', 'FEAT-001', 'in_progress')).toBe('Moved FEAT-001 to in_progress\n');
  await yk(root, 'move', 'FEAT-001', 'done');

  expect(await yk(root, 'board')).toMatch(/│ FEAT-001 +│\n.*│ Add dark mode +│\n/);
  expect(await yk(root, 'history', '--week')).toContain('Add dark mode');
  const query = 'SELECT ?to ?by WHERE { item:FEAT-001 kb:statusChange [ kb:status ?to ; kb:by ?by ] } ORDER BY ?to';
  expect(await ykJson(root, 'query', '--sparql', query)).toEqual([
    { to: 'https://yurtle.dev/kanban/done', by: 'tester' },
    { to: 'https://yurtle.dev/kanban/in_progress', by: 'tester' },
  ]);
  expect(git(root, 'log', '--format=%s')).toBe('Move FEAT-001 to done\nMove FEAT-001 to in_progress');
});

describe('init', () => {
  test.each([
    ['software', 'bug', 'kanban-work/bugs/BUG-001-X.md'],
    ['nautical', 'hazard', 'kanban-work/hazards/HAZ-001-X.md'],
    ['spec', 'rfc', 'kanban-work/rfcs/RFC-001-X.md'],
    ['hdd', 'literature', 'research/literature/LIT-001-X.md'],
  ])('a %s board starts empty, with a template beside each new item', async (theme, type, path) => {
    const root = makeFolder();
    await yk(root, 'init', '--theme', theme);
    expect(await run(root, ['list', '--json'])).toEqual({ code: 0, stdout: '[]\n', stderr: '' });
    await yk(root, 'create', type, 'X');
    expect(await ykJson(root, 'list')).toMatchObject([{ item_type: type, file_path: join(root, path) }]);
    expect(readdirSync(join(root, path, '..'))).toContain('_TEMPLATE.md');
  });

  test('keeps the config and edited templates when repeated', async () => {
    const root = makeFolder();
    await yk(root, 'init', '--theme', 'nautical');
    const edited = {
      '.kanban/config.yaml': `# ours\n${readText(root, '.kanban/config.yaml')}`,
      'kanban-work/chores/_TEMPLATE.md': 'mine',
    };
    writeFiles(root, edited);
    expect(await run(root, ['init', '--theme', 'spec'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('To change the theme'),
    });
    for (const [path, text] of Object.entries(edited)) expect(readText(root, path)).toBe(text);
  });

  test('refuses an unknown theme and writes nothing', async () => {
    const root = makeFolder();
    expect(await run(root, ['init', '--theme', 'nautcal'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Did you mean nautical?'),
    });
    expect(readdirSync(root)).toEqual([]);
  });

  test('puts folders, templates and new items under --path', async () => {
    const root = makeFolder();
    await yk(root, 'init', '--path', 'custom/');
    expect(await yk(root, 'create', 'feature', 'X')).toContain('custom/features/FEAT-001-X.md');
    expect(existsSync(join(root, 'custom/bugs/_TEMPLATE.md'))).toBe(true);
    expect(existsSync(join(root, 'kanban-work/features'))).toBe(false);
  });

  test('keeps the items that were created before it', async () => {
    const root = makeFolder();
    await yk(root, 'create', 'feature', 'Early');
    await yk(root, 'init');
    expect(await ids(root, 'list')).toEqual(['FEAT-001']);
  });

  test('names .kanban when it is a file', async () => {
    const root = makeFolder({ '.kanban': 'x' });
    expect(await run(root, ['init'])).toMatchObject({ code: 1, stderr: expect.stringContaining('.kanban is a file') });
    expect(readdirSync(root)).toEqual(['.kanban']);
  });
});

describe('the root', () => {
  const board = { ...configFile(), ...itemFile('TASK-001') };

  test('is found from a subfolder', async () => {
    const root = makeRepository(board);
    mkdirSync(join(root, 'src/deep'), { recursive: true });
    await yk(join(root, 'src/deep'), 'create', 'task', 'Second');
    expect(await ids(root, 'list')).toEqual(['TASK-002', 'TASK-001']);
  });

  test('of a linked worktree is that worktree', async () => {
    const root = makeRepository(board);
    const linked = join(makeFolder(), 'linked');
    git(root, 'worktree', 'add', '--quiet', '-b', 'side', linked);
    await yk(join(linked, 'kanban-work'), 'move', 'TASK-001', 'ready');
    expect(git(linked, 'log', '-1', '--format=%s')).toBe('Move TASK-001 to ready');
    expect((await ykJson(root, 'show', 'TASK-001')).status).toBe('backlog');
  });

  test("may be below git's top level, and reached through a link", async () => {
    const root = makeRepository();
    writeFiles(join(root, 'team'), board);
    commitAll(root, 'Add the board');
    const link = join(makeFolder(), 'link');
    symlinkSync(join(root, 'team'), link);
    await yk(link, 'move', 'TASK-001', 'ready');
    expect(git(root, 'show', '--name-only', '--format=')).toBe('team/kanban-work/TASK-001.md');
  });

  test('is missing: reads say how to make a board', async () => {
    expect(await yk(makeFolder(), 'board')).toContain('yurtle-kanban init');
  });
});
