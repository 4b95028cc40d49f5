import { readDay } from '@yurtle-kanban/board/fields';
import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';
import { BOARD, CONFIG } from './board.ts';

const set = (...pairs) => pairs.flatMap((pair) => ['--set', pair]);

test('create writes a value of every kind, and says which day it took', async () => {
  const root = makeFolder(BOARD);
  const friday = readDay('friday', new Date());
  const values = set('severity=MAJOR', 'customer=007', 'cost=1.50', 'shipped=2026/1/2', 'platforms=IOS,web');
  const more = set('reviewer=@mira', 'caused_by=task-04', 'spec=https://example.com/a#b', 'priority=high');
  const { message, item } = await ykJson(
    root,
    'create',
    'bug',
    'X',
    '--due',
    'friday',
    '--estimate',
    '3',
    ...values,
    ...more,
  );
  expect(message).toContain(`due Friday ${friday}`);
  expect(item).toMatchObject({ due: friday, defer: null, estimate: 3, priority: 'high' });
  expect(item.fields).toEqual({
    severity: 'major',
    customer: '007',
    cost: 1.5,
    shipped: '2026-01-02',
    billable: false,
    platforms: ['ios', 'web'],
    reviewer: '@mira',
    caused_by: 'TASK-4',
    spec: 'https://example.com/a#b',
  });
  expect(await yk(root, 'show', item.id)).toMatch(/Platforms +ios, web/);
});

test('update changes only the lines of its fields, and an empty value removes one', async () => {
  const root = makeFolder(BOARD);
  const before = readText(root, 'kanban-work/TASK-4.md');
  await yk(root, 'update', 'TASK-4', '--estimate', '2', '--milestone', '', ...set('billable=yes'));
  expect(readText(root, 'kanban-work/TASK-4.md')).toBe(
    before.replace('3d', '2').replace('milestone: v9', 'billable: true'),
  );
});

test.each([
  [['create', 'bug', 'X'], /severity is required.*minor, major/s],
  [['update', 'BUG-2', ...set('severity=')], /severity is required/],
  [['update', 'BUG-2', ...set('severity=huge')], /one of: minor, major/],
  [['update', 'TASK-4', ...set('severity=major')], /only for: bug/],
  [['update', 'TASK-4', ...set('platforms=web,tv')], /tv.*some of: web, ios/s],
  [['update', 'TASK-4', ...set('custmer=x')], /Did you mean customer/],
  [['update', 'TASK-4', ...set('status=done')], /changed by move/],
  [['update', 'TASK-4', ...set('caused_by=TASK-99')], /not found: TASK-99/],
  [['update', 'TASK-4', ...set('spec=javascript:alert(1)')], /https:/],
  [['update', 'TASK-4', ...set('billable=maybe')], /true or false/],
  [['update', 'TASK-4', '--due', '3/4'], /YYYY-MM-DD/],
  [['update', 'TASK-4', '--estimate=-1'], /from 0 up/],
  [['update', 'TASK-4', '--milestone', 'task-4'], /its own milestone/],
  [['update', 'TASK-4', '--due', 'today', ...set('due=tomorrow')], /given twice/],
])('%j is refused', async (args, reason) => {
  expect(await refusal(makeFolder(BOARD), ...args)).toMatch(reason);
});

test('a value that does not fit is kept, shown and warned of', async () => {
  const root = makeFolder(BOARD);
  expect(await ykJson(root, 'show', 'TASK-4')).toMatchObject({ due: 'next sprint', fields: { team: 'core' } });
  expect(await yk(root, 'show', 'TASK-4')).toContain('next sprint (not a valid date)');
  const { valid, warnings } = await ykJson(root, 'validate');
  expect([valid, warnings.map(({ id, key }) => `${id} ${key}`)]).toEqual([true, ['TASK-4 due', 'TASK-4 estimate']]);
});

test('a deferred item cannot be picked before its day', async () => {
  const root = makeFolder({
    ...configFile(),
    ...itemFile('TASK-1', { status: 'ready', defer: '2999-01-01' }),
    ...itemFile('TASK-2', { status: 'ready', defer: readDay('today', new Date()) }),
  });
  expect(await ids(root, 'list', '--pickable')).toEqual(['TASK-2']);
  expect(await refusal(root, 'claim', 'TASK-1')).toContain('deferred until 2999-01-01');
});

test('a board may declare a built-in field anew, or add rules to it', async () => {
  const fields =
    '  fields:\n    estimate: { kind: choice, values: [S, M] }\n    defer: date\n    due: { default: tomorrow }\n';
  const root = makeFolder({
    ...configFile('software', fields),
    ...itemFile('TASK-1', { status: 'ready', defer: '2999-01-01', estimate: 'M' }),
  });
  expect(await ids(root, 'list', '--pickable', '--where', 'estimate>S')).toEqual(['TASK-1']);
  expect((await ykJson(root, 'create', 'task', 'X', '--estimate', 's')).item).toMatchObject({
    due: readDay('tomorrow', new Date()),
    fields: { estimate: 'S' },
  });
});

test('gates ask for fields, and `item.metadata` is still the file as written', async () => {
  const gates = ['item.metadata.due', 'item.due', 'item.customer', 'item.fields.billable']
    .map((check) => `      - { check: ${check}, message: ${check} }\n`)
    .join('');
  const config = `${CONFIG['.kanban/config.yaml']}  gates:\n    "* -> ready":\n${gates}`;
  const root = makeFolder({ ...BOARD, '.kanban/config.yaml': config });
  expect(await refusal(root, 'move', 'TASK-4', 'ready')).toContain(
    'failed: item.due; item.customer; item.fields.billable\n',
  );
  await yk(root, 'update', 'TASK-5', '--due', 'today', ...set('customer=Acme'));
  expect(await run(root, ['move', 'TASK-5', 'ready'])).toMatchObject({ code: 0, stderr: '' });
});

test.each([
  ['x: { kind: colour }', 'should be one of text, number'],
  ['x: choice', 'needs `values`'],
  ['x: { kind: number, default: many }', 'does not fit'],
  ['priority: text', 'is built in'],
  ['x: { kind: text, requierd: true }', 'Did you mean required'],
])('the declaration %s is warned of with its line', async (line, complaint) => {
  const { code, stderr } = await run(makeFolder(configFile('software', `  fields:\n    ${line}\n`)), ['list']);
  expect([code, stderr]).toEqual([0, expect.stringMatching(new RegExp(`config.yaml:6.*${complaint}`))]);
});
