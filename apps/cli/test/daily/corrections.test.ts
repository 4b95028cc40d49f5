import { configFile, itemFile, makeFolder, readText } from '@yurtle-kanban/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';

const board = (...items) => makeFolder(Object.assign(configFile(), ...items));

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['comment', 'TASK-001', '<!-- UTC-03:00 -->'],
  ['release', 'TASK-001', '--reason', '<!-- UTC-03:00 -->'],
])('the time of a %s is the same in every zone', async (...args) => {
  const root = board(itemFile('TASK-001', { status: 'in_progress', assignee: 'ann' }));
  vi.stubEnv('TZ', 'Asia/Kolkata');
  await yk(root, ...args, '--agent', 'ann');
  expect(readText(root, 'kanban-work/TASK-001.md')).toMatch(/^### ann \([\d-]{10} \d\d:\d\d\)\n<!-- UTC\+05:30 -->$/m);
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const { updated, comments } = await ykJson(root, 'show', 'TASK-001');
  expect(comments[0].content).toMatch(/^(\[release by ann\] )?<!-- UTC-03:00 -->$/);
  for (const time of [updated, comments[0].created_at])
    expect(Math.abs(Date.now() - Date.parse(time))).toBeLessThan(1_800_000);
});

test.each([
  ['Überprüfung Café', 'Uberprufung-Cafe'],
  ['Cafe\u0301 Straße Łódź Ærø', 'Cafe-Strasse-Lodz-AEro'],
  ['Việt ﬁle 日本', 'Viet-file'],
])('the file of %s', async (title, slug) => {
  expect(await yk(board(), 'create', 'task', title)).toContain(`TASK-001-${slug}.md`);
});

test('an export makes its folder, and a check does not', async () => {
  const root = board(itemFile('TASK-001'));
  expect(await refusal(root, 'export', '-f', 'csv', '-o', 'a/b/board.csv', '--check')).toContain('stale');
  await yk(root, 'export', '-f', 'csv', '-o', 'a/b/board.csv');
  expect(readText(root, 'a/b/board.csv')).toContain('TASK-001');
});

test('validate checks every key of a bounce stamp', async () => {
  const good = { bounce_sha: 'b'.repeat(64), bounced_by: 'ann', bounced_at: '2026-03-04T05:06:07+01:00', bounces: 1 };
  const root = board(
    itemFile('TASK-001', good),
    itemFile('TASK-002', { ...good, bounced_by: '', bounced_at: '2026-03-04T05:06:07' }),
    itemFile('TASK-003', { bounce_sha: '~', bounced_by: '[a]', bounced_at: '2026-03-04', bounces: '' }),
  );
  const { issues } = JSON.parse((await run(root, ['validate', '--json'])).stdout);
  expect(issues.map(({ id, key }) => `${id} ${key}`)).toEqual([
    ...['bounced_by', 'bounced_at'].map((key) => `TASK-002 ${key}`),
    ...Object.keys(good).map((key) => `TASK-003 ${key}`),
  ]);
});

test('a replacement that is on no board is named, however long the chain', async () => {
  const replaced = (id, by) => itemFile(id, { status: 'done', resolution: 'superseded', superseded_by: `[${by}]` });
  const root = board(
    itemFile('TASK-001', { status: 'ready', depends_on: '[TASK-002]' }),
    replaced('TASK-002', 'TASK-003'),
    replaced('TASK-003', 'TASK-099'),
  );
  const said = 'replaced by TASK-099, an unknown ID';
  expect(await refusal(root, 'claim', 'TASK-001')).toContain(`TASK-002 (${said})`);
  for (const args of [['blocked'], ['deps', 'TASK-001'], ['show', 'TASK-001']])
    expect(await yk(root, ...args)).toContain(said);
  expect(await yk(root, 'blocked', '--json')).toContain('"missing_replacement": "TASK-099"');
});

test('a hypothesis and an experiment may stand alone, and a dotted ID names its paper', async () => {
  const root = makeFolder(configFile('hdd'));
  expect((await ykJson(root, 'hypothesis', 'create', 'Lamps sell')).item.id).toBe('H-001');
  await yk(root, 'experiment', 'create', '--title', 'Try one');
  await yk(root, 'paper', 'create', '9', 'Lamps');
  expect((await ykJson(root, 'hypothesis', 'create', 'Dim', '--id', '9.4')).item.id).toBe('H9.4');
  expect(await yk(root, 'query', '--sparql', 'SELECT ?p { hyp:H9.4 hyp:paper ?p }')).toContain('PAPER-9');
  await yk(root, 'hdd', 'validate', '--strict');
});

test("a new title reaches the item's own labels, and no other text", async () => {
  const turtle = (title) =>
    `\`\`\`turtle\n# "Old"\n<#TASK-001> rdfs:label ${title}@en, "Other" ; rdfs:comment "Old" .\n<#part> rdfs:label "Old" .\n<> rdfs:label ${title} .\n\`\`\``;
  const root = board(itemFile('TASK-001', { title: 'Old' }, turtle("'''Old'''")));
  await yk(root, 'update', 'TASK-001', '--title', 'A "new" one');
  expect(readText(root, 'kanban-work/TASK-001.md')).toContain(turtle('"A \\"new\\" one"'));
  await yk(root, 'update', 'TASK-001', '--title', 'Last');
  expect(readText(root, 'kanban-work/TASK-001.md')).toContain(turtle('"Last"'));
});
