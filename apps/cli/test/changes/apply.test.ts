import { configFile, git, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';
import { loseNextRace, makeTeam } from '../team/setup.ts';

const board = (more = '') =>
  makeRepository({
    ...configFile('software', more),
    ...itemFile('TASK-001', { tags: '[ui]' }),
    ...itemFile('TASK-002', { tags: '[ui]' }),
    ...itemFile('TASK-003', { status: 'done' }),
    ...itemFile('EPIC-001', { type: 'epic' }),
  });
const commits = (root) => Number(git(root, 'rev-list', '--count', 'HEAD'));

async function apply(root, plan, ...flags) {
  const { stdout } = await run(root, ['apply', '-', '--json', ...flags], { stdin: plan });
  return JSON.parse(stdout);
}

test('several IDs, or a condition, make one commit', async () => {
  const root = board();
  expect(await yk(root, 'move', 'task-1, TASK-002,TASK-001', 'ready')).toBe(
    'Changed 2 of 2 items\n  Moved TASK-001 to ready\n  Moved TASK-002 to ready\n',
  );
  await yk(root, 'update', '--where', 'tags=ui', '--assignee', 'sam');
  await yk(root, 'move', '--where', 'assignee=sam', 'blocked');
  await yk(root, 'epic', 'add', 'EPIC-001', 'TASK-001,TASK-002');
  expect(await ids(root, 'list', '--status', 'blocked', '--campaign', 'EPIC-001')).toEqual(['TASK-002', 'TASK-001']);
  await yk(root, 'archive', 'TASK-001,TASK-003');
  expect(await ids(root, 'list', '--archived')).toEqual(['TASK-003', 'TASK-001']);
  expect(await yk(root, 'move', '--where', 'tags=none', 'ready')).toBe('No item matches\n');
  expect(commits(root)).toBe(6);
});

test('one refusal stops them all, and each sees those before it', async () => {
  const root = board();
  expect(await refusal(root, 'move', 'TASK-001,TASK-003', 'ready')).toContain('TASK-003: Invalid transition');
  expect(await refusal(root, 'update', 'TASK-001,TASK-009', '--tag', 'x')).toContain('Item not found: TASK-009');
  const many = Array.from({ length: 9 }, (_, index) => ({ do: 'create', type: 'task', title: `T${index}` }));
  const started = [...many, { do: 'move', where: ['status=backlog'], status: 'in_progress' }];
  expect(await apply(root, JSON.stringify(started))).toMatchObject({ code: 'wip_limit', entry: 10, line: 1 });
  expect((await run(root, ['move', 'TASK-001', 'ready', '--where', 'tags=ui'])).code).toBe(2);
  expect((await run(root, ['update', '--tag', 'x'])).code).toBe(2);
  expect([git(root, 'status', '--short'), commits(root)]).toEqual(['', 1]);
});

const PLAN = `
- { do: create, as: billing, key: q3/billing, type: epic, title: Billing }
- { do: create, as: schema, key: q3/schema, type: task, title: 007, related: [$billing], description: "- [ ] costs $billing" }
- do: create
  key: q3/send
  type: task
  title: $schema
  depends_on: $schema, TASK-001
  milestone: $billing
  estimate: 3
- { do: move, key: q3/start, id: $schema, status: ready }
- { do: comment, key: q3/hello, id: $schema, text: no }
`;

test('a plan names earlier items in ID inputs only, and its keyed entries are saved once', async () => {
  const root = board();
  expect(await apply(root, PLAN, '--dry-run')).toMatchObject({ message: 'Would apply 5 entries', dry_run: true });
  expect(git(root, 'status', '--short')).toBe('');
  expect((await apply(root, PLAN)).ids).toEqual({ billing: 'EPIC-002', schema: 'TASK-004' });
  expect(await ykJson(root, 'show', 'TASK-005')).toMatchObject({
    title: '$schema',
    depends_on: ['TASK-004', 'TASK-001'],
    milestone: 'EPIC-002',
    estimate: 3,
  });
  expect([git(root, 'status', '--short'), commits(root)]).toEqual(['', 2]);

  await yk(root, 'check', 'TASK-004', '1');
  expect((await apply(root, PLAN)).message).toBe('Applied 5 entries, of which 5 changed nothing');
  await apply(root, PLAN.replace('007', 'Renamed'));
  expect(await ykJson(root, 'show', 'TASK-004')).toMatchObject({
    title: 'Renamed',
    status: 'ready',
    description: '- [x] costs $billing',
    comments: [{ content: 'no' }],
  });
  expect(await ids(root, 'list')).toHaveLength(7);
});

test.each([
  ['- { do: mvoe }', 'Entry 2 (mvoe, line 2): Unknown operation'],
  ['- { do: move, id: $b, status: ready }', 'No earlier entry is named $b'],
  ['- { do: create, type: task, title: B, as: a }', 'Entry 1 has `as: a` too'],
  ['- { do: create, type: task, title: B, titel: C }', 'Unknown input: titel'],
  ['- { do: update, id: $a, depends_on: [$a] }', 'cannot depend on itself'],
  ['- { do: list }', 'list cannot be part of a plan'],
  ['- { do: init }', 'init cannot be part of a plan'],
  ['- { do: apply, plan: [] }', 'apply cannot be part of a plan'],
  ['- 5', 'Entry 2 (line 2): It needs `do`'],
  ['- { do: [', 'The plan:2'],
])('%s is refused, with all before it', async (entry, error) => {
  const root = board();
  expect((await apply(root, `- { do: create, as: a, type: task, title: A }\n${entry}`)).error).toContain(error);
  expect(git(root, 'status', '--short')).toBe('');
});

test('a plan has limits', async () => {
  expect((await apply(board(), JSON.stringify(Array(10_001).fill({ do: 'x' })))).error).toContain('10,000 entries');
});

test('a plan that loses a race is planned again, and pushed once', async () => {
  const { ann, bob, subjects } = makeTeam();
  await yk(bob, 'create', 'task', 'Rival', '--commit');
  loseNextRace(ann, bob);
  expect((await apply(ann, PLAN, '--push')).ids.schema).toBe('TASK-003');
  expect(subjects()).toEqual(['Apply 5 changes', 'Create TASK-002: Rival']);
  expect(readText(ann, '.kanban/_ID_ALLOCATIONS.json')).toContain('TASK-004');
});

test('a keyed create keeps its criteria and their ticks when its text changes', async () => {
  const root = board();
  const plan = (description, criteria) =>
    Buffer.from(
      `\ufeff${JSON.stringify([{ do: 'create', key: 'k', type: 'task', title: 'A', description, criteria }])}`,
      'utf16le',
    );
  await apply(root, plan('Old', ['One']));
  await yk(root, 'check', 'TASK-004', '1');
  expect((await apply(root, plan('Old', ['One']))).results).toMatchObject([{ changed: false }]);
  await apply(root, plan('New', ['One', 'Two']));
  expect((await ykJson(root, 'show', 'TASK-004')).description).toBe(
    'New\n\n## Acceptance Criteria\n\n- [x] One\n- [ ] Two',
  );
});

test('a plan of 1,000 linked creates is one commit', async () => {
  const root = board();
  const lines = Array.from(
    { length: 1000 },
    (_, n) =>
      `- { do: create, as: n${n}, key: k${n}, type: task, title: T${n}, tags: [a, b, c], parent: EPIC-001, depends_on: [${n ? `$n${n - 1}` : ''}] }`,
  );
  expect((await apply(root, lines.join('\n'))).ids.n999).toBe('TASK-1003');
  expect([git(root, 'status', '--short'), commits(root)]).toEqual(['', 2]);
});
