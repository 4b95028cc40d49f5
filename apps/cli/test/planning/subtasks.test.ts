import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const ready = { status: 'ready' };

function project(more = {}, config = '') {
  return makeFolder({
    ...configFile('software', config),
    ...itemFile('EPIC-001', { type: 'epic', priority: 'high', related: '[TASK-004]', ...ready }),
    ...itemFile('FEAT-001', { type: 'feature', related: '[EPIC-001]', ...ready }),
    ...itemFile('TASK-001', { parent: 'feat-1', related: '[FEAT-001]', status: 'review' }, '- [x] One\n- [ ] Two'),
    ...itemFile('TASK-002', { parent: 'FEAT-001', depends_on: '[TASK-001]', ...ready }),
    ...itemFile('TASK-003', { related: '[TASK-002]' }),
    ...itemFile('TASK-004', { status: 'done' }),
    ...more,
  });
}

test('the parent key and an epic in related both make children, and related peers do not', async () => {
  const root = project();
  expect(await ykJson(root, 'show', 'EPIC-001')).toMatchObject({
    parent: null,
    children: [{ id: 'FEAT-001', progress: { done: 0, total: 2 } }, { id: 'TASK-004' }],
    progress: { done: 1, total: 2 },
  });
  expect(await ykJson(root, 'show', 'TASK-002')).toMatchObject({ parent: 'FEAT-001', children: [], progress: null });
  expect((await ykJson(root, 'show', 'TASK-001')).unblocks).toMatchObject([{ id: 'TASK-002' }]);
  expect((await ykJson(root, 'epic', 'show', 'FEAT-001')).items).toMatchObject([
    { id: 'TASK-001' },
    { id: 'TASK-002' },
  ]);
  expect(await ids(root, 'list', '--where', 'parent=EPIC-001')).toEqual(['TASK-004', 'FEAT-001']);
  expect(await ids(root, 'list', '--epic', 'EPIC-001')).toHaveLength(4);
  const ancestors = 'SELECT ?id WHERE { item:TASK-002 kb:parent+/kb:id ?id } ORDER BY ?id';
  expect(await ids(root, 'query', '--sparql', ancestors)).toEqual(['EPIC-001', 'FEAT-001']);
});

test('a tree hangs each item below its nearest listed ancestor', async () => {
  const root = project();
  const drawn = (await yk(root, 'list', '--tree')).split('\n').map((line) => /^.*?-\d+/.exec(line)?.[0]);
  expect(drawn.filter(Boolean)).toEqual([
    'EPIC-001',
    '├─ TASK-004',
    '└─ FEAT-001',
    '   ├─ TASK-002',
    '   └─ TASK-001',
    'TASK-003',
  ]);
  expect(await ykJson(root, 'list', '--tree', '--ids', 'TASK-001,EPIC-001')).toMatchObject([
    { id: 'EPIC-001', depth: 0 },
    { id: 'TASK-001', depth: 1 },
  ]);
});

test('a loop is refused, and one written by hand is listed and reported', async () => {
  const root = project({
    ...itemFile('BUG-001', { parent: 'BUG-002' }),
    ...itemFile('BUG-002', { parent: 'BUG-001' }),
  });
  expect(await refusal(root, 'update', 'EPIC-001', '--parent', 'TASK-002')).toContain(
    'EPIC-001 → TASK-002 → FEAT-001 → EPIC-001',
  );
  expect(await refusal(root, 'update', 'TASK-002', '--parent', 'task-2')).toContain('its own parent');
  expect(await refusal(root, 'create', 'task', 'Lost', '--parent', 'FEAT-404')).toContain('not found');
  expect(await ids(root, 'list', '--tree')).toHaveLength(8);
  expect((await ykJson(root, 'validate')).warnings).toMatchObject([{ type: 'parent_cycle', id: 'BUG-001' }]);
});

test('a child leaves its old parent whole, wherever that was written', async () => {
  const root = project();
  expect((await ykJson(root, 'update', 'TASK-001', '--parent', 'TASK-003')).item).toMatchObject({
    parent: 'TASK-003',
    related: [],
  });
  expect((await ykJson(root, 'update', 'FEAT-001', '--parent', '')).item).toMatchObject({ parent: null, related: [] });
  expect((await run(root, ['update', 'TASK-004', '--parent', ''])).stderr).toContain('still belongs to EPIC-001');
});

test('a board that declares parent anew has no subtasks by it', async () => {
  const root = project({}, '  fields:\n    parent: { kind: text }\n');
  expect((await ykJson(root, 'show', 'FEAT-001')).children).toEqual([]);
});

test('finishing names what became pickable, and warns of loose ends', async () => {
  const root = project();
  expect(await ids(root, 'list', '--pickable')).toEqual([]);
  const first = await run(root, ['move', 'TASK-001', 'done']);
  expect(first.stdout).toContain('Now pickable: TASK-002');
  expect(first.stderr).toContain('unticked criteria: #2 Two');
  expect(await yk(root, 'claim', '--next', '--agent', 'sam')).toContain('Claimed TASK-002');
  expect((await ykJson(root, 'move', 'TASK-002', 'done', '--force')).now_pickable).toMatchObject([{ id: 'FEAT-001' }]);
  expect((await run(root, ['move', 'EPIC-001', 'done', '--force'])).stderr).toContain('open children: FEAT-001');
});

test.each([
  [{ status: 'blocked' }, 'its parent EPIC-001 is blocked'],
  [{ defer: '2999-01-01' }, 'its parent EPIC-001 is deferred until 2999-01-01'],
  [{ depends_on: '[TASK-003]' }, 'its parent EPIC-001 is waiting on TASK-003 (unfinished)'],
  [{ depends_on: '[TASK-002]' }, undefined],
])('below an epic with %j, the reason not to pick is: %s', async (fields, reason) => {
  const root = project({
    ...itemFile('EPIC-001', { type: 'epic', ...fields }),
    ...itemFile('TASK-001', { status: 'done' }),
  });
  const { items, not_pickable } = await ykJson(root, 'list', '--pickable', '--explain');
  expect(items.map(({ id }) => id)).toEqual(reason ? [] : ['TASK-002']);
  expect(not_pickable.find(({ id }) => id === 'TASK-002')?.reason).toBe(reason);
});

test('an item starts in any column, within limits and gates', async () => {
  const gate = '  gates:\n    "* -> done":\n      - { id: met, check: item.criteria_met, message: Tick them }\n';
  const root = project({}, gate);
  await yk(root, 'column', 'add', 'qa', '--after', 'review');
  const { item } = await ykJson(
    root,
    'create',
    'bug',
    'Cut',
    '-s',
    'qa',
    '--found-in',
    'task-1',
    '--criterion',
    'A, b',
    '--criterion',
    'C',
  );
  expect(item).toMatchObject({
    status: 'review',
    column: 'qa',
    found_in: 'TASK-001',
    criteria: [{ text: 'A, b' }, { text: 'C' }],
  });
  expect(readText('/', item.file_path)).toContain('kb:column "qa"');
  await yk(root, 'create', 'bug', 'Second', '--status', 'review');
  expect(await refusal(root, 'create', 'bug', 'Third', '--status', 'review')).toContain('WIP limit');
  expect(await refusal(root, 'create', 'bug', 'Third', '--status', 'done', '--criterion', 'A')).toContain('Tick them');
  expect(await ids(root, 'list', '--type', 'bug')).toEqual(['BUG-002', 'BUG-001']);
});

test('criteria change one by one', async () => {
  const body = '## Steps\n\n- [ ] Step\n\n## Criteria\n\n* [x] One\n  goes on\n* [ ] Two\n\nThe end';
  const root = project(itemFile('TASK-009', {}, body));
  const original = readText(root, 'kanban-work/TASK-009.md');
  await yk(root, 'criterion', 'add', 'TASK-009', 'Costs $1');
  await yk(root, 'criterion', 'edit', 'TASK-009', '1', 'First');
  await yk(root, 'criterion', 'remove', 'TASK-009', '2');
  expect(readText(root, 'kanban-work/TASK-009.md')).toBe(
    original.replace('One', 'First').replace('Two', () => 'Costs $1'),
  );
  expect(await refusal(root, 'criterion', 'remove', 'TASK-009', '3')).toContain('2. Costs $1');
});
