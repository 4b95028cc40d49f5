import { configFile, git, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const URL = 'https://example.com/app/pulls/7';

async function close(root, body, ...flags) {
  const { code, stdout } = await run(root, ['close-from-pr', '--body-file', '-', '--url', URL, '--json', ...flags], {
    stdin: body,
  });
  const answer = JSON.parse(stdout);
  return { ...answer, exit: code, outcomes: answer.items?.map(({ id, outcome }) => `${id} ${outcome}`) };
}

const gate = (check) =>
  `  gates:\n    "* -> done":\n      - id: g\n        check: ${JSON.stringify(check)}\n        message: Not yet\n`;

test('closes each item once, whatever its spelling, prefix or status, and keeps the assignee', async () => {
  const root = makeRepository({
    ...configFile(),
    ...itemFile('FEAT-001', { assignee: 'ann', status: 'in_progress' }),
    ...itemFile('OPS-07'),
    ...itemFile('H7.1', { status: 'blocked' }),
  });
  const { exit, outcomes } = await close(
    root,
    'Closes feat-1, FEAT-001, ops-7 and H7.1. Fixes UTF-8.',
    '--agent',
    'bot',
  );
  expect({ exit, outcomes }).toEqual({ exit: 0, outcomes: ['FEAT-001 closed', 'OPS-07 closed', 'H7.1 closed'] });
  expect(await ykJson(root, 'show', 'FEAT-001')).toMatchObject({ status: 'done', assignee: 'ann' });
  expect(readText(root, 'kanban-work/OPS-07.md')).toContain(`kb:closedBy <${URL}>`);
  expect(git(root, 'log', '--format=%s')).toBe(
    'chore: auto-close kanban items (PR #7 merged) [skip ci]\nAdd the board',
  );
});

test('passes over a WIP limit, and understands the words of the theme', async () => {
  const full = Array.from({ length: 10 }, (_, n) => itemFile(`EXP-1${n}`, { status: 'review' }));
  const root = makeRepository(
    Object.assign(configFile('nautical'), itemFile('EXP-001', { status: 'in_progress' }), ...full),
  );
  expect((await run(root, ['move', 'EXP-001', 'review'])).stderr).toContain('WIP limit');
  expect((await close(root, '', '--branch', 'sam/exp-1-reef', '--status', 'approaching')).outcomes).toEqual([
    'EXP-001 closed',
  ]);
});

test('a gate or an unknown ID refuses that item alone', async () => {
  const root = makeRepository({
    ...configFile('software', gate('item.assignee')),
    ...itemFile('BUG-001'),
    ...itemFile('BUG-002', { assignee: 'ann' }),
  });
  expect(await close(root, 'Fixes BUG-1, BUG-9, BUG-2')).toMatchObject({
    exit: 1,
    success: false,
    outcomes: ['BUG-001 refused', 'BUG-9 refused', 'BUG-002 closed'],
  });
});

test('an item whose gate waits for another of the same request is closed too', async () => {
  const childrenDone = 'ASK { FILTER NOT EXISTS { ?child kb:related ?item ; kb:status ?s FILTER (?s != kb:done) } }';
  const root = makeRepository({
    ...configFile('software', gate(childrenDone)),
    ...itemFile('EPIC-001'),
    ...itemFile('TASK-001', { related: '[EPIC-001]' }),
  });
  expect((await close(root, 'Closes EPIC-1')).outcomes).toEqual(['EPIC-001 refused']);
  expect((await close(root, 'Closes EPIC-1, TASK-1')).outcomes).toEqual(['EPIC-001 closed', 'TASK-001 closed']);
});

test('a second run does not undo a reopening, and a finished item is not pulled back', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('BUG-001'), ...itemFile('BUG-002', { status: 'done' }) });
  await close(root, 'Fixes BUG-1');
  await yk(root, 'move', 'BUG-001', 'ready', '--force');
  const head = git(root, 'rev-parse', 'HEAD');
  expect((await close(root, 'Fixes BUG-1, BUG-2', '--status', 'review')).outcomes).toEqual([
    'BUG-001 unchanged',
    'BUG-002 unchanged',
  ]);
  expect(git(root, 'rev-parse', 'HEAD')).toBe(head);
});

test.each([
  [['--url', 'a> . <b'], 'URL'],
  [['--status', 'finished'], 'status'],
])('refuses %j and writes nothing', async (flags, complaint) => {
  const root = makeRepository({ ...configFile(), ...itemFile('BUG-001') });
  expect(await close(root, 'Fixes BUG-1', ...flags)).toMatchObject({
    exit: 1,
    error: expect.stringContaining(complaint),
  });
  expect(git(root, 'status', '--porcelain')).toBe('');
});
