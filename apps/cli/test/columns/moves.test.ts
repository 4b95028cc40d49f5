import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const COLUMNS =
  '  columns: [backlog, ready, in_progress, testing, review, {id: qa, name: QA, wip_limit: 1}, done, released]\n';
const inColumns = (...columns: string[]) =>
  Object.assign({}, ...columns.map((status, index) => itemFile(`TASK-00${index + 1}`, { status })));
const board = (keys: string, files: object) => makeFolder({ ...configFile('software', COLUMNS + keys), ...files });
const file = (root: string, id = 'TASK-001') => readText(root, `kanban-work/${id}.md`);
const next = async (root: string, id: string) => (await ykJson(root, 'show', id)).next_columns;
const history = (...moves: [status: string, hoursAgo: number, column?: string][]) => {
  const entries = moves.map(([status, hours, column]) => {
    const at = new Date(Date.now() - hours * 3_600_000).toISOString();
    return `[\n    kb:status kb:${status} ;\n    kb:at "${at}"^^xsd:dateTime ;\n    kb:by "ana" ;\n${column ? `    kb:column "${column}" ;\n` : ''}  ]`;
  });
  return `\`\`\`yurtle\n@prefix kb: <https://yurtle.dev/kanban/> .\n@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n\n<> kb:statusChange ${entries.join(',\n  ')} .\n\`\`\``;
};

test('an item in an extra column keeps its status, and leaves with the canonical name', async () => {
  const root = board('', inColumns('review'));
  expect((await ykJson(root, 'move', 'TASK-001', 'QA')).item).toMatchObject({ status: 'review', column: 'qa' });
  expect(file(root)).toMatch(/\nstatus: qa\n[\s\S]*kb:status kb:review ;\n.*\n.*\n {4}kb:column "qa" ;/);
  expect(await refusal(root, 'move', 'TASK-001', 'qa')).toContain('already there');
  expect(await refusal(root, 'move', 'TASK-001', 'ready')).toContain('Invalid transition from qa to ready');
  expect((await ykJson(root, 'move', 'TASK-001', 'review')).item.column).toBe('review');
  expect(file(root)).toContain('\nstatus: review\n');
});

test('each column has its own limit and cards', async () => {
  const root = board('', inColumns('review', 'review', 'qa', 'in_progress'));
  expect(await refusal(root, 'move', 'TASK-001', 'qa')).toContain('for QA on Software Board (1/1)');
  expect(await refusal(root, 'move', 'TASK-003', 'review')).toContain('for Review on Software Board (2/2)');
  expect((await ykJson(root, 'stats')).by_status).toMatchObject({ in_progress: 1, testing: 0, review: 2, qa: 1 });
});

test.each([
  [
    ['--status', 'review'],
    ['TASK-001', 'TASK-002'],
  ],
  [['--status', 'qa'], ['TASK-002']],
  [
    ['--column', 'review,released'],
    ['TASK-001', 'TASK-003'],
  ],
  [['--where', 'status=qa'], ['TASK-002']],
  [
    ['--where', 'column!=qa'],
    ['TASK-001', 'TASK-003'],
  ],
])('list %j', async (flags, expected) => {
  expect((await ids(board('', inColumns('review', 'qa', 'released')), 'list', ...flags)).sort()).toEqual(expected);
});

test('questions, SPARQL and exports tell the columns apart', async () => {
  const root = board('', inColumns('review', 'qa'));
  for (const question of ['tasks in qa', 'SELECT ?id { ?item kb:column "qa" ; kb:status kb:review ; kb:id ?id }']) {
    expect((await yk(root, 'query', question)).match(/TASK-\d+/g)?.at(-1)).toBe('TASK-002');
    expect(await yk(root, 'query', question)).not.toContain('TASK-001');
  }
  const exported = (format: string) => yk(root, 'export', '--format', format);
  expect(JSON.parse(await exported('json')).statistics.by_status).toMatchObject({ review: 1, qa: 1 });
  expect(await exported('csv')).toMatch(/TASK-002,.*,review,.*,qa\b/);
  expect(await exported('markdown')).toContain('| QA | 1 |');
  expect(await exported('html')).toContain('<span class="status">QA</span>');
  expect(await exported('mermaid')).toContain('(qa)');
});

test('an import puts a record in the column that it names', async () => {
  const root = board('', { 'in.csv': 'id,title,status\n1,A,QA\n2,B,Shipped\n3,C,Review\n' });
  await yk(root, 'import', 'csv', 'in.csv', '--status', 'Shipped=released');
  expect((await ykJson(root, 'list')).map((item) => `${item.title} ${item.column}`).sort()).toEqual([
    'A qa',
    'B released',
    'C review',
  ]);
});

describe('legal moves', () => {
  test('by default follow the statuses', async () => {
    const root = board('', inColumns('testing', 'done'));
    expect(await next(root, 'TASK-001')).toEqual([
      'in_progress',
      'review',
      'qa',
      'done',
      'released',
      'blocked',
      'ready',
    ]);
    expect(await ykJson(root, 'show', 'TASK-002')).toMatchObject({ next_columns: ['released'], next_statuses: [] });
  });

  test('follow a table for the columns that it names', async () => {
    const table = '  transitions: {in_progress: [review], review: [qa], qa: [done, in_progress]}\n';
    const root = board(table, inColumns('testing', 'review', 'qa'));
    expect(await next(root, 'TASK-001')).toEqual(['in_progress', 'review']);
    expect(await next(root, 'TASK-002')).toEqual(['qa']);
    expect(await next(root, 'TASK-003')).toEqual(['done', 'released', 'in_progress', 'testing']);
    expect(await refusal(root, 'move', 'TASK-002', 'done')).toContain('can move to: qa.');
    expect(await yk(root, 'states')).toMatch(/qa.*done/);
  });

  test('follow a workflow and its rules', async () => {
    const workflow = `---\ntype: kanban-workflow\napplies_to: task\n---\n\n\`\`\`yurtle
@prefix workflow: <https://yurtle.dev/kanban/workflow/> .
<state/review> a workflow:State ; workflow:transitions <state/qa> .
<state/qa> a workflow:State ; workflow:transitions <state/done> .
<state/done> a workflow:State .
<rule/a> a workflow:Rule ; workflow:appliesTo <state/qa> ; workflow:condition "item.assignee is not None" ; workflow:message "Needs a tester" .
\`\`\`\n`;
    const root = board('', { ...inColumns('review'), '.kanban/workflows/task.md': workflow });
    expect(await next(root, 'TASK-001')).toEqual(['qa']);
    expect(await refusal(root, 'move', 'TASK-001', 'qa')).toContain('Needs a tester');
    await yk(root, 'move', 'TASK-001', 'qa', '-a', 'ana');
    await yk(root, 'move', 'TASK-001', 'done');
  });
});

test.each([
  ['review -> done', 'qa', 'released', true],
  ['qa -> done', 'review', 'done', false],
  ['* -> qa', 'review', 'qa', true],
  ['review -> qa', 'review', 'qa', true],
  ['* -> review', 'in_progress', 'qa', true],
  ['* -> review', 'review', 'qa', false],
  ['* -> review', 'qa', 'review', true],
])('the gate %s, on a move from %s to %s, applies: %s', async (gate, from, to, applies) => {
  const root = board(`  gates:\n    "${gate}": [{check: item.assignee}]\n`, inColumns(from));
  expect(await run(root, ['move', 'TASK-001', to])).toMatchObject({
    code: Number(applies),
    stderr: applies ? expect.stringContaining('Gate check failed') : '',
  });
});

test('hooks choose by column, and are told both', async () => {
  const hooks = ['qa', 'review'].map((to) => ({ to, actions: [{ type: 'log', path: `${to}.log` }] }));
  const root = board('', {
    ...inColumns('in_progress'),
    '.kanban/hooks/kanban-hooks.yurtle.md': `---\nhooks: ${JSON.stringify({ on_status_change: hooks })}\n---\n`,
  });
  for (const to of ['review', 'qa']) await yk(root, 'move', 'TASK-001', to);
  expect(JSON.parse(readText(root, 'review.log'))).toMatchObject({ old_status: 'in_progress' });
  expect(JSON.parse(readText(root, 'qa.log'))).toMatchObject({
    new_status: 'review',
    old_column: 'review',
    new_column: 'qa',
  });
});

test('a move within a status starts the time in column, and changes no cycle time', async () => {
  const root = board('', {
    ...itemFile(
      'TASK-001',
      { status: 'released' },
      history(['in_progress', 300], ['done', 290], ['done', 2, 'released']),
    ),
    ...itemFile('TASK-002', { status: 'testing' }, history(['in_progress', 50], ['in_progress', 2, 'testing'])),
  });
  const metrics = await ykJson(root, 'metrics', 'TASK-001');
  expect(metrics.cycle_time_hours).toBeCloseTo(10);
  expect(metrics.time_in_column).toEqual({
    in_progress: expect.closeTo(10),
    done: expect.closeTo(288),
    released: expect.closeTo(2),
  });
  expect(await yk(root, 'metrics', 'TASK-002')).toMatch(/in_progress +2.0 d.*\ntesting +2.0 h/);
  expect(await yk(root, 'history', '--week')).not.toContain('TASK-001');
  expect(await ids(root, 'list', '--older-than', '1h')).toEqual(['TASK-002']);
  expect(await ids(root, 'list', '--older-than', '3h')).toEqual([]);
  expect(await ids(root, 'list', '--stale')).toEqual(['TASK-002']);
});

test('a claim survives a move within its status, and taking it over keeps the column', async () => {
  const root = makeRepository({ ...configFile('software', COLUMNS), ...inColumns('ready') });
  await yk(root, 'claim', 'TASK-001', '--agent', 'ana', '--lease', '2h');
  await yk(root, 'move', 'TASK-001', 'testing', '--agent', 'ana');
  expect(file(root)).toContain('lease_until');
  expect(await yk(root, 'diff', 'HEAD~1')).toMatch(/in_progress.*testing/);
  expect((await ykJson(root, 'claim', 'TASK-001', '--agent', 'bo', '--take-over')).item.column).toBe('testing');
  expect((await ykJson(root, 'release', 'TASK-001', '--agent', 'bo', '--to', 'qa')).item.column).toBe('qa');
  const close = ['close-from-pr', '--branch', 'task-001-x', '--url'];
  await yk(root, ...close, 'https://example.com/pulls/1');
  await yk(root, ...close, 'https://example.com/pulls/2', '--status', 'released');
  expect((await ykJson(root, 'show', 'TASK-001')).column).toBe('released');
  expect(git(root, 'log', '--format=%s')).toContain('Move TASK-001 to testing');
});

test('a merge keeps the column of each history entry', async () => {
  const side = (status: string, ...moves) =>
    Object.values(itemFile('TASK-001', { status }, history(['review', 9], ...moves)))[0] as string;
  const root = makeFolder({
    base: side('review'),
    ours: side('qa', ['review', 2, 'qa']),
    theirs: side('qa', ['review', 1, 'qa']),
  });
  await yk(root, 'merge-driver', 'run', 'base', 'ours', 'theirs', '7', 'TASK-001.md');
  expect(readText(root, 'ours').match(/kb:column "qa"/g)).toHaveLength(2);
});

test('a file whose column is gone keeps the status of its last move', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', { status: 'qa' }, history(['review', 1, 'qa'])) });
  const { stdout, stderr } = await run(root, ['show', 'TASK-001', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'review', column: 'review' });
  expect(stderr).toContain('The board has no column qa');
});

test.each([
  ['review', 'status_mappings: {qa: review}'],
  ['checking', 'status_mappings: {checking: review, qa: review}'],
])('a theme may have qa beside %s', async (main, mappings) => {
  const columns = ['backlog', 'in_progress', main, 'qa', 'done'].map((id, order) => `  ${id}: {order: ${order}}\n`);
  const root = makeFolder({
    '.kanban/config.yaml': 'version: 2\nboards:\n  - {preset: own, path: kanban-work/}\n',
    '.kanban/themes/own.yaml': `columns:\n${columns.join('')}${mappings}\n`,
    ...inColumns('in_progress'),
  });
  for (const [to, column] of [
    ['review', main],
    ['qa', 'qa'],
    [main, main],
  ]) {
    expect((await ykJson(root, 'move', 'TASK-001', to)).item).toMatchObject({ status: 'review', column });
  }
});
