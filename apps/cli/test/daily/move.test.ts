import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';

const FILE = 'kanban-work/TASK-001.md';
const boardWith = (fields = {}, files = {}, theme = 'software') =>
  makeFolder({ ...configFile(theme), ...itemFile('TASK-001', fields), ...files });
const many = (count: number, fields: Record<string, string>) =>
  Object.assign(
    {},
    ...Array.from({ length: count }, (_, index) => itemFile(`BUG-00${index + 1}`, { type: 'bug', ...fields })),
  );

test('adds the keys that a file lacks, and a history in the exact layout', async () => {
  const root = makeFolder({ ...configFile(), [FILE]: '---\nid: TASK-001 # ours\n---\n\n# T\n' });
  await yk(
    root,
    'move',
    'task-1',
    'Ready',
    '-a',
    'Bo "B" x',
    '--agent',
    'x"y\\',
    '--closed-by',
    'https://example.test/pull/4',
  );
  expect(readText(root, FILE).replace(/\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:\d\d/, 'TIME')).toBe(`---
id: TASK-001 # ours
status: ready
assignee: "Bo \\"B\\" x"
---

# T

\`\`\`yurtle
@prefix kb: <https://yurtle.dev/kanban/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

<> kb:statusChange [
    kb:status kb:ready ;
    kb:at "TIME"^^xsd:dateTime ;
    kb:by "x\\"y\\\\" ;
    kb:closedBy <https://example.test/pull/4> ;
  ] .
\`\`\`
`);
});

test('keeps CRLF line ends and UTF-16', async () => {
  const text = '\uFEFF---\r\nid: TASK-001\r\ntitle: Crème\r\n---\r\n\r\n# Crème\r\n';
  const root = makeFolder({ ...configFile(), [FILE]: Buffer.from(text, 'utf16le') });
  await yk(root, 'move', 'TASK-001', 'ready');
  const moved = readFileSync(join(root, FILE), 'utf16le');
  expect(moved).toMatch(/^\uFEFF---\r\nid: TASK-001\r\ntitle: Crème\r\nstatus: ready\r\n/);
  expect(moved).not.toMatch(/[^\r]\n/);
});

test('a refused move lists the legal ones, as states and show do, and --force is recorded', async () => {
  const root = boardWith();
  expect(await refusal(root, 'move', 'TASK-001', 'done')).toMatch(
    /Invalid transition from backlog to done\n.*ready, in_progress, blocked/,
  );
  const [{ states }] = await ykJson(root, 'states');
  expect(states[0].next.map((next) => next.canonical)).toEqual((await ykJson(root, 'show', 'TASK-001')).next_statuses);
  expect(await refusal(root, 'move', 'TASK-001', 'backlog')).toContain('already there');
  await yk(root, 'move', 'TASK-001', 'done', '--force');
  expect(readText(root, FILE)).toContain('kb:forcedMove "true"^^xsd:boolean ;');
});

test.each([
  [['TASK-001', 'redy'], 'Did you mean ready?'],
  [['TSAK-001', 'ready'], 'Did you mean TASK-001?'],
  [['TASK-001', 'ready', '--closed-by', 'a> . <b'], 'full URL'],
  [['TASK-001', 'ready', '--agent', ' '], 'blank'],
  [['TASK-001', 'ready', '--agent', 'a\nb'], 'control character'],
])('%j is refused, and the file is unchanged', async (args, message) => {
  const root = boardWith();
  expect(await refusal(root, 'move', ...args)).toContain(message);
  expect(readText(root, FILE)).toBe(itemFile('TASK-001')[FILE]);
});

describe('the status that is written', () => {
  const twoBoards = {
    '.kanban/config.yaml': 'version: "2.0"\nboards:\n  - {name: r, preset: hdd, path: kanban-work/}\n',
  };
  test.each([
    ['nautical', 'backlog', {}, 'underway', 'in_progress'],
    ['nautical', 'harbor', {}, 'in-progress', 'underway'],
    ['spec', 'draft', {}, 'ready', 'proposed'],
    ['hdd', 'draft', {}, 'active', 'active'],
    ['hdd', 'backlog', twoBoards, 'abandoned', 'abandoned'],
  ])('on a %s board from %s', async (theme, status, files, target, written) => {
    const root = boardWith({ status }, files, theme);
    const { item } = await ykJson(root, 'move', 'TASK-001', target);
    expect(readText(root, FILE)).toContain(`\nstatus: ${written}\n`);
    expect(item.status).not.toBe('backlog');
  });

  test("follows the theme's transitions on a single hdd board too", async () => {
    expect(await refusal(boardWith({ status: 'draft' }, {}, 'hdd'), 'move', 'TASK-001', 'complete')).toContain(
      'active, abandoned',
    );
  });
});

describe('WIP limits', () => {
  const limited = (settings: string, files: object) =>
    boardWith(
      {},
      { '.kanban/config.yaml': `version: 2\nboards:\n  - {name: dev, path: kanban-work/, ${settings}}\n`, ...files },
    );
  const start = async (root: string) => (await run(root, ['move', 'TASK-001', 'in_progress'])).stderr.split('\n')[0];

  test('hold in columns that have their own names', async () => {
    expect(await start(boardWith({}, many(5, { status: 'active' }), 'hdd'))).toBe(
      'Error: WIP limit reached for Active on Hdd Board (5/5)',
    );
  });

  test.each([
    ['wip_limits: {in_progress: 2}', 'Error: WIP limit reached for In Progress on Dev Board (2/2)'],
    ['wip_limits: {in_progress: 3.0}', ''],
    ['wip_limits: {in_progress: 0}', ''],
    ['wip_limits: {in_progress: {task: 1}}', ''],
    [
      'wip_limits: {in_progress: {bug: null, _default: 0}}',
      'Error: WIP limit reached for tasks in In Progress on Dev Board (0/0)',
    ],
    ['wip_limits: {in_progress: 1}, wip_exempt_types: [task]', ''],
    ['wip_limits: {in_progress: 1}, wip_exempt_types: [bug]', ''],
  ])('with two bugs in progress and %s', async (settings, outcome) => {
    expect(await start(limited(settings, many(2, { status: 'in_progress' })))).toBe(outcome);
  });

  test.each(['-1', 'x'])('a limit of %s is ignored with a warning', async (limit) => {
    const { code, stderr } = await run(limited(`wip_limits: {review: ${limit}}`, {}), ['list']);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/config.yaml:3: .*wip_limits.review.*ignored/)]);
  });

  test('the policy file wins over the config, and null lifts both', async () => {
    const policy = (limit: string) => ({
      '.yurtle-kanban/wip-policy.md': `\`\`\`turtle\n@prefix wip: <https://yurtle.dev/kanban/wip/> .\n<#p> a wip:Policy ; wip:board "dev" .\n<#c> a wip:ColumnLimit ; wip:policy <#p> ; wip:column "in_progress" ; wip:limit 1 .\n${limit}\n\`\`\`\n`,
      ...many(3, { status: 'in_progress' }),
    });
    const byType =
      '<#t> a wip:TypeLimit ; wip:policy <#p> ; wip:column "in_progress" ; wip:itemType "task" ; wip:limit 1 .';
    expect(await start(limited('wip_limits: {in_progress: 9}', policy('')))).toContain('(3/1)');
    expect(await start(limited('wip_limits: {}', policy(byType)))).toBe('');
    expect(await start(limited('wip_limits: null', policy('')))).toBe('');
  });
});

describe("someone else's work in progress", () => {
  const held = () => boardWith({ status: 'in_progress', assignee: 'ana' });

  test('can be moved by a person, who gets a note', async () => {
    expect(await run(held(), ['move', 'TASK-001', 'review'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('ana'),
    });
  });

  test('needs --take-over from an agent, even with --force', async () => {
    const root = held();
    expect((await run(root, ['move', 'TASK-001', 'review', '--force'], { env: { YURTLE_AGENT: 'bot' } })).code).toBe(1);
    expect((await ykJson(root, 'move', 'TASK-001', 'review', '--agent', 'bot', '--take-over')).item.assignee).toBe(
      'bot',
    );
    expect(readText(root, FILE)).toContain('kb:takenOverFrom "ana" ;');
  });
});

describe('resolutions', () => {
  const files = {
    ...itemFile('TASK-002'),
    ...itemFile('TASK-003', { status: 'done', resolution: 'duplicate', superseded_by: '[TASK-002]' }),
  };

  test('are written with the move, and cleared when the item is reopened', async () => {
    const root = boardWith({ status: 'review' }, files);
    const { item } = await ykJson(
      root,
      'move',
      'TASK-001',
      'done',
      '--resolution',
      'superseded',
      '--superseded-by',
      'task-2',
    );
    expect(item).toMatchObject({ resolution: 'superseded', superseded_by: ['TASK-002'] });
    await yk(root, 'move', 'TASK-001', 'ready', '--force');
    expect(readText(root, FILE)).not.toMatch(/^(resolution|superseded_by):/m);
    expect(readText(root, FILE)).toContain('kb:clearedResolution "superseded" ;');
  });

  test.each([
    ['blocked --resolution wont_do', 'finished status'],
    ['done --resolution duplicate', 'needs --superseded-by'],
    ['done --superseded-by TASK-002', 'needs --resolution'],
    ['done --resolution duplicate --superseded-by TASK-001', 'itself'],
    ['done --resolution duplicate --superseded-by TASK-003', 'name TASK-002 instead'],
    ['done --resolution duplicate --superseded-by TASK-404', 'not found'],
    ['done --resolution obsolete', 'Unknown resolution'],
  ])('%s is refused', async (args, message) => {
    expect(await refusal(boardWith({ status: 'review' }, files), 'move', 'TASK-001', ...args.split(' '))).toContain(
      message,
    );
  });
});

describe('the commit', () => {
  const repository = () => makeRepository({ ...configFile(), ...itemFile('TASK-001') });

  test('holds only the item, and other staged files stay staged', async () => {
    const root = repository();
    writeFiles(root, { 'other.txt': 'x' });
    git(root, 'add', 'other.txt');
    await yk(root, 'move', 'TASK-001', 'review', '-f', '-a', 'ana');
    expect(git(root, 'show', '--name-only', '--format=%s')).toBe(
      `Move TASK-001 to review (forced) (assigned to ana)\n\n${FILE}`,
    );
    expect(git(root, 'status', '--porcelain')).toBe('A  other.txt');
  });

  test('takes -m, and is left out with --no-commit', async () => {
    const root = repository();
    await yk(root, 'move', 'TASK-001', 'ready', '-m', 'Groomed');
    await yk(root, 'move', 'TASK-001', 'blocked', '--no-commit');
    expect([git(root, 'log', '-1', '--format=%s'), git(root, 'status', '--porcelain')]).toEqual([
      'Groomed',
      ` M ${FILE}`,
    ]);
  });

  test('fails visibly when a pre-commit hook refuses, and the edit stays', async () => {
    const root = repository();
    writeFiles(root, { '.git/hooks/pre-commit': '#!/bin/sh\necho not today >&2\nexit 1\n' });
    chmodSync(join(root, '.git/hooks/pre-commit'), 0o755);
    expect(await refusal(root, 'move', 'TASK-001', 'ready')).toMatch(/not today\n.*saved but not committed/);
    expect(git(root, 'status', '--porcelain')).toBe(` M ${FILE}`);
  });

  test('is skipped, with a warning, for a board outside the repository', async () => {
    const outside = makeFolder(itemFile('TASK-001'));
    const root = makeRepository({ '.kanban/config.yaml': `kanban:\n  paths:\n    root: ${outside}/\n` });
    expect(await run(root, ['move', 'TASK-001', 'ready'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('outside the repository'),
    });
    expect(readText(outside, FILE)).toContain('status: ready');
  });
});
