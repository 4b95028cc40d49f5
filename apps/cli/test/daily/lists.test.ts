import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const moved = (status: string, at: string) =>
  `\`\`\`yurtle\n@prefix kb: <https://yurtle.dev/kanban/> .\n@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n\n<> kb:statusChange [\n    kb:status kb:${status} ;\n    kb:at "${at}"^^xsd:dateTime ;\n    kb:by  "ana" ;\n  ] .\n\`\`\``;
const boardOf = (...files: object[]) => makeFolder(Object.assign(configFile(), ...files));

describe('list', () => {
  const sample = () =>
    boardOf(
      itemFile('TASK-001', { priority: 'high', tags: '[ui, web]', assignee: 'ana' }),
      itemFile('TASK-002', { tags: '[ui-kit]', status: 'done', resolution: 'wont_do' }),
      itemFile('TASK-003', { priority: 'low', tags: '[ui]', status: 'done' }),
      itemFile('BUG-004', { type: 'bug', priority: 'medium', status: 'ready', priority_rank: 1 }),
    );

  test.each([
    ['list', 'TASK-001 BUG-004 TASK-002 TASK-003'],
    ['list -p medium', 'BUG-004 TASK-002'],
    ['list --priority high,,low', 'TASK-001 TASK-003'],
    ['list --status Provisioning', 'BUG-004'],
    ['list --tag ui', 'TASK-001 TASK-003'],
    ['list --tag ui --tag web', 'TASK-001'],
    ['list --ids task-3,bug-4 -t task', 'TASK-003'],
    ['list -a ana', 'TASK-001'],
    ['list --resolution completed', 'TASK-003'],
    ['roadmap', 'TASK-001 BUG-004'],
    ['roadmap --ranked', 'BUG-004 TASK-001'],
  ])('%s', async (command, expected) => {
    expect(await ids(sample(), ...command.split(' '))).toEqual(expected.split(' '));
  });

  test.each([
    ['--priority', ','],
    ['--assignee', ''],
    ['--tag', ''],
    ['--status', 'nope'],
    ['--type', 'nope'],
    ['--board', 'nope'],
  ])('%s %j is refused rather than matching everything', async (flag, value) => {
    const { code, stdout } = await run(sample(), ['list', flag, value, '--json']);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      { success: false, error: expect.any(String), code: expect.any(String) },
    ]);
  });

  test('a cut list gives its total and a cursor, which holds when its last item goes', async () => {
    const root = sample();
    const first = await run(root, ['list', '--limit', '2', '--json']);
    const cursor = /Showing 2 of 4\..*--after (\S+)/.exec(first.stderr)?.[1] ?? '';
    await yk(root, 'archive', 'BUG-004');
    expect(await ids(root, 'list', '--after', cursor)).toEqual(['TASK-002', 'TASK-003']);
    expect(await refusal(root, 'list', '--after', 'nonsense')).toContain('Not a cursor');
    expect((await run(root, ['list', '--limit', '0'])).code).toBe(2);
  });

  test('the roadmap exports as Markdown', async () => {
    expect(await yk(sample(), 'roadmap', '--ranked', '-e', 'md')).toBe(
      '# Roadmap\n\n1. **BUG-004**: Title of BUG-004 [medium] [rank:1] (ready) @unassigned\n2. **TASK-001**: Title of TASK-001 [high] (backlog) @ana\n',
    );
  });
});

test('history goes by the time of the move to done', async () => {
  const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();
  const done = (id: string, at: string) => itemFile(id, { status: 'done', created: '2020-01-01' }, moved('done', at));
  const root = boardOf(
    done('TASK-001', daysAgo(2)),
    done('TASK-002', '2021-03-04T05:06:07'),
    done('TASK-003', daysAgo(20)),
  );
  expect(await ids(root, 'history')).toEqual(['TASK-001', 'TASK-003', 'TASK-002']);
  expect(await ids(root, 'history', '--week')).toEqual(['TASK-001']);
  expect(await ids(root, 'history', '--month')).toEqual(['TASK-001', 'TASK-003']);
  expect(await ids(root, 'history', '--since', '2021-03-05')).toEqual(['TASK-001', 'TASK-003']);
  expect(await refusal(root, 'history', '--since', '03/05/2021')).toContain('YYYY-MM-DD');
});

describe('next', () => {
  const ready = (id: string, fields = {}) => itemFile(id, { status: 'ready', ...fields });

  test('picks by rank, then priority, then the oldest number', async () => {
    const files = [
      ready('TASK-010'),
      ready('TASK-009'),
      ready('TASK-011', { priority: 'high' }),
      ready('TASK-012', { priority: 'low', priority_rank: 5 }),
    ];
    for (const [count, id] of [
      [4, 'TASK-012'],
      [3, 'TASK-011'],
      [2, 'TASK-009'],
    ] as const) {
      expect(await ykJson(boardOf(...files.slice(0, count)), 'next')).toMatchObject({ id, kind: 'pick' });
    }
  });

  test("resumes the actor's longest-running work first", async () => {
    const running = (id: string, at: string) =>
      itemFile(id, { status: 'in_progress', assignee: 'Ana' }, moved('in_progress', at));
    const root = boardOf(
      ready('TASK-001'),
      running('TASK-002', '2026-02-02T10:00:00Z'),
      running('TASK-003', '2026-01-01T10:00:00'),
    );
    expect(await ykJson(root, 'next', '--assignee', 'ana')).toMatchObject({ id: 'TASK-003', kind: 'resume' });
    expect(await ykJson(root, 'next', '--agent', 'bo')).toMatchObject({ id: 'TASK-001' });
  });

  test("has nothing when what is ready waits or is someone else's", async () => {
    const root = boardOf(ready('TASK-001', { depends_on: 'TASK-002' }), ready('TASK-002', { assignee: 'ana' }));
    expect(await run(root, ['next', '--json', '--agent', 'bo'])).toMatchObject({ code: 7, stdout: 'null\n' });
    expect(await yk(root, 'next', '--agent', 'bo')).toContain('No ready items');
  });
});

describe('blocked', () => {
  const waiting = itemFile('TASK-001', { status: 'ready', depends_on: '[TASK-002]' });
  const duplicateOf = (id: string) => ({ status: 'done', resolution: 'duplicate', superseded_by: id });

  test.each([
    ['unknown', {}],
    ['unfinished', itemFile('TASK-002')],
    ['dead', itemFile('TASK-002', { status: 'done', resolution: 'wont_do' })],
    ['dead', { ...configFile('hdd'), ...itemFile('TASK-002', { status: 'abandoned' }) }],
    ['cycle', itemFile('TASK-002', { depends_on: 'TASK-001' })],
    ['unfinished', { ...itemFile('TASK-002', duplicateOf('TASK-003')), ...itemFile('TASK-003') }],
    ['cycle', { ...itemFile('TASK-002', duplicateOf('TASK-003')), ...itemFile('TASK-003', duplicateOf('TASK-002')) }],
    [undefined, itemFile('TASK-002', { status: 'done' })],
    [undefined, { 'kanban-work/archive/TASK-002.md': '---\nid: TASK-002\nstatus: done\n---\n' }],
  ])('a dependency is %s (%#)', async (state, files) => {
    const { items } = await ykJson(boardOf(waiting, files), 'blocked');
    expect(items.map((item) => [item.id, item.unmet[0].state])).toEqual(state ? [['TASK-001', state]] : []);
  });

  test('leaves out the backlog unless asked', async () => {
    const root = boardOf(itemFile('TASK-001', { depends_on: 'TASK-002' }), itemFile('TASK-002', { status: 'blocked' }));
    expect((await ykJson(root, 'blocked')).items).toMatchObject([
      { id: 'TASK-002', status_blocked: true, board: null, unmet: [] },
    ]);
    expect(await yk(root, 'blocked', '--all')).toContain('└─ TASK-002');
  });
});

test('a title stays text in the Markdown roadmap', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001', { title: '"<b>a</b> *b* [c](d)"' }) });
  expect(await yk(root, 'roadmap', '-e', 'md')).toContain('**TASK-001**: \\<b>a\\</b> \\*b\\* \\[c\\](d) [medium]');
});
