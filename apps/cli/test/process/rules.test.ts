import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';

const FILE = 'kanban-work/TASK-001.md';

describe('a workflow', () => {
  const workflow = (statements: string, type = 'task') =>
    `---\ntype: kanban-workflow\napplies_to: ${type}\n---\n\n\`\`\`yurtle\n@prefix workflow: <https://yurtle.dev/kanban/workflow/> .\n${statements}\n\`\`\`\n`;
  const states = (transitions: string) =>
    `<state/backlog> a workflow:State ; workflow:transitions ${transitions} .\n<state/review> a workflow:State .\n<state/done> a workflow:State .`;
  const rule = (condition: string) =>
    `${states('"review, done"')}\n<rule/1> a workflow:Rule ; workflow:appliesTo <state/done> ; workflow:condition ${JSON.stringify(condition)} ; workflow:message "Not yet" .`;
  const boardWith = (statements: string, fields = {}, body = '') =>
    makeFolder({
      ...configFile(),
      ...itemFile('TASK-001', fields, body),
      '.kanban/workflows/task.yurtle.md': workflow(statements),
    });

  test.each(['"<state/review>,<state/done>"', '"review, done"', '<state/review>, <state/done>'])(
    'keeps every target of %s',
    async (targets) => {
      const root = boardWith(states(targets));
      expect((await ykJson(root, 'show', 'TASK-001')).next_statuses).toEqual(['review', 'done']);
      expect(await refusal(root, 'move', 'TASK-001', 'ready')).toContain('task.yurtle.md');
      expect((await ykJson(root, 'states', '--type', 'bug'))[0].states[0].next[0].name).toBe('ready');
    },
  );

  test.each([
    ['item.assignee is not None', { assignee: 'ana' }, '', {}, ''],
    ["len(item.description or '') > 4", {}, '12345', {}, '1234'],
    ['len(item.description) >= 4', {}, '1234', {}, '123'],
    ['item.resolution is not None', { resolution: 'completed' }, '', {}, ''],
    ["item.resolution != 'superseded' or item.superseded_by", {}, '', { resolution: 'superseded' }, ''],
    ["'objective' in item.title", { title: 'An Objective' }, '', {}, ''],
  ])('holds items to %s', async (condition, goodFields, goodBody, badFields, badBody) => {
    expect(await yk(boardWith(rule(condition), goodFields, goodBody), 'move', 'TASK-001', 'done')).toContain('Moved');
    expect(await refusal(boardWith(rule(condition), badFields, badBody), 'move', 'TASK-001', 'done')).toContain(
      'Error: Not yet',
    );
  });

  test('judges the assignee and resolution that the move brings', async () => {
    expect(await yk(boardWith(rule('item.assignee is not None')), 'move', 'TASK-001', 'done', '-a', 'ana')).toContain(
      'Moved',
    );
    expect(
      await yk(boardWith(rule('item.resolution is not None')), 'move', 'TASK-001', 'done', '--resolution', 'wont_do'),
    ).toContain('Moved');
  });

  test('denies on an unknown condition, which validate names', async () => {
    const root = boardWith(rule('item.moon == "full"'));
    expect(await refusal(root, 'move', 'TASK-001', 'done')).toContain('Not yet');
    expect(await run(root, ['validate'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('item.moon == "full"'),
    });
  });

  test('lets an item out of a status that it lacks, with a warning', async () => {
    const moved = await run(boardWith(states('"done"'), { status: 'blocked' }), ['move', 'TASK-001', 'done']);
    expect(moved).toMatchObject({ code: 0, stderr: expect.stringContaining('blocked is not a state') });
  });
});

describe('a gate', () => {
  const gated = (gates: string, files: object = itemFile('TASK-001')) =>
    makeFolder({ ...configFile('software', `  gates:\n${gates.replace(/^/gm, '    ')}\n`), ...files });
  const ready = ['move', 'TASK-001', 'ready'];

  test('is checked with all others, the exact key first, and an advisory one only warns', async () => {
    const keys = ['* -> *', 'backlog -> *', '*->ready', 'backlog -> ready', 'ready -> done'];
    const root = gated(keys.map((key) => `"${key}": [{check: item.tags, message: "${key}"}]`).join('\n'));
    expect(await refusal(root, ...ready)).toContain(
      'Gate check failed: backlog -> ready; *->ready; backlog -> *; * -> *\n',
    );
    const advisory = gated('"* -> *": [{id: tagged, check: item.tags, severity: advisory}]');
    expect(await run(advisory, ready)).toMatchObject({ code: 0, stderr: 'Warning: Gate tagged failed\n' });
  });

  test.each([
    ['item.assignee', {}, ['-a', 'ana'], 0],
    ['context.self_reviewed', {}, ['--self-reviewed'], 0],
    ['context.self_reviewed', {}, [], 1],
    ['item.metadata.tested', { tested: 'yes' }, [], 0],
    ['item.metadata.tested', { tested: 'no' }, [], 1],
    ['item.metadata.tested', { tested: 'false' }, [], 1],
    ['item.metadata.size', { size: 0 }, [], 1],
    ['item.metadata.review.by', { review: '{by: ana}' }, [], 0],
    ['item.metadata.constructor', {}, [], 1],
    ['item.nonsense', {}, [], 1],
  ])('on %s with %j %j exits %i', async (check, fields, flags, code) => {
    expect(
      (await run(gated(`"* -> ready": [{check: ${check}}]`, itemFile('TASK-001', fields)), [...ready, ...flags])).code,
    ).toBe(code);
  });

  test.each([
    [['--skip-gates'], false],
    [['--force'], true],
  ])('that %j passes over is recorded', async (flags, forced) => {
    const root = gated('"* -> ready": [{check: item.tags}]');
    await yk(root, ...ready, ...flags);
    expect([
      readText(root, FILE).includes('kb:gatesSkipped "true"'),
      readText(root, FILE).includes('kb:forcedMove'),
    ]).toEqual([true, forced]);
  });

  test('may be an ASK about the item', async () => {
    const ask = 'ASK { FILTER NOT EXISTS { ?child kb:related ?item ; kb:status ?status FILTER(?status != kb:done) } }';
    const root = gated(`"* -> done": [{ask: "${ask}", message: Children are open}]`, {
      ...itemFile('EPIC-001', { type: 'epic', status: 'review' }),
      ...itemFile('TASK-001', { status: 'review', related: '[EPIC-001]' }),
    });
    expect(await refusal(root, 'move', 'EPIC-001', 'done')).toContain('Children are open');
    await yk(root, 'move', 'TASK-001', 'done');
    expect(await yk(root, 'move', 'EPIC-001', 'done')).toContain('Moved');
  });

  test('may require every criterion, which check and uncheck tick one byte at a time', async () => {
    const body =
      '## Steps\n\n- [ ] not a criterion\n\n## Acceptance Criteria\n\n- [x] one\n```\n- [ ] code\n```\n* [ ] two';
    const root = gated('"* -> ready": [{check: item.criteria_met}]', itemFile('TASK-001', {}, body));
    const before = readText(root, FILE);
    expect(await yk(root, 'show', 'TASK-001')).toMatch(/Criteria +1\/2/);
    expect(await refusal(root, ...ready)).toContain('Gate check failed');
    expect(await refusal(root, 'check', 'TASK-001', '3')).toContain('1. one\n2. two');
    expect(await yk(root, 'uncheck', 'TASK-001', '1')).toBe('Unchecked TASK-001 #1: one (0/2)\n');
    await yk(root, 'check', 'TASK-001', '1');
    await yk(root, 'check', 'TASK-001', '2');
    expect(readText(root, FILE)).toBe(before.replace('* [ ]', '* [x]'));
    expect(await yk(root, ...ready)).toContain('Moved');
  });
});
