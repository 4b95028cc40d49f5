import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import {
  configFile,
  git,
  itemFile,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  writeFiles,
} from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const jsonLines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const task = (id, title, more = '', body = '') => `---\nid: ${id}\ntitle: ${title}\n${more}\n---\n\n${body}\n`;

/** Imports into a new board, which must then be valid, and gives its items by title. */
async function imported(format, source, { args = [], files = configFile() } = {}) {
  const folder = makeFolder({ ...files, ...(typeof source === 'string' ? { source } : source) });
  const { stdout, stderr } = await run(folder, ['import', format, 'source', ...args, '--json']);
  const report = JSON.parse(stdout);
  expect(report.error).toBeUndefined();
  const service = await KanbanService.open(folder);
  expect(await service.validate()).toMatchObject({ issues: [], warnings: [] });
  const items = await service.getDetails([...(await service.getItems()), ...(await service.load()).archived]);
  return { folder, report, stderr, items: Object.fromEntries(items.map((item) => [item.title, item])) };
}

describe('Backlog.md', () => {
  const body = [
    '## Acceptance Criteria\n<!-- AC:BEGIN -->\n- [x] #1 Boils\n- [ ] #2 Whistles\n<!-- AC:END -->',
    '## Comments\n\n<!-- COMMENTS:BEGIN -->\nauthor: @kim\ncreated: 2025-03-02 10:00\n---\nOne\n---\nTwo\n---\n<!-- COMMENTS:END -->',
    '## Final Summary\n\nWorks.',
  ].join('\n\n');
  const source = {
    'source/backlog/completed/a.md': task('POT-7', 'Stove', 'status: Done\nupdated_date: 2025-03-04 09:30'),
    'source/backlog/tasks/b.md': task(
      'POT-7.10',
      'Kettle',
      "status: In Progress\nassignee: @kim\nparent_task_id: task-7\ndependencies: [7.01, task-1]\nmilestone: Kitchen\nlabels: [tea]\ncreated_date: '2025-03-01'\nordinal: 4",
      body,
    ),
    'source/backlog/tasks/c.md': task('POT-7.1', 'Water', 'status: To Do'),
    'source/backlog/archive/tasks/d.md': task('POT-7', 'Old plan', 'status: To Do'),
    'source/backlog/archive/tasks/e.md': task('POT-9', 'Old step', 'status: To Do\nparent_task_id: POT-7'),
    'source/backlog/milestones/m.md': task('m-1', 'Kitchen'),
    'source/backlog/tasks/broken.md': '---\ntitle: [\n',
    'source/backlog/docs/guide.md': '# Guide',
    'source/backlog/tasks/readme.md': '# Tasks',
  };

  test('keeps fields, criteria and comments, and follows links that use an older prefix', async () => {
    const { items, report } = await imported('backlog-md', source);
    expect(items.Kettle).toMatchObject({
      status: 'in_progress',
      assignee: 'kim',
      tags: ['tea'],
      created: '2025-03-01',
      dependsOn: [items.Water.id],
      related: [items.Stove.id, items.Kitchen.id],
      criteria: [
        { text: 'Boils', checked: true },
        { text: 'Whistles', checked: false },
      ],
      comments: [{ author: 'kim', content: 'One\n---\nTwo' }],
      description: expect.stringMatching(/Whistles\n\n## Final Summary\n\nWorks.$/),
      metadata: { source_id: 'POT-7.10', parent: items.Stove.id, ordinal: '4', unmapped_links: ['depends_on task-1'] },
    });
    expect(Date.parse(items.Stove.lastMove.at)).toBe(Date.UTC(2025, 2, 4, 9, 30));
    expect(report.skipped.map(({ place }) => place)).toEqual(['docs/guide.md', 'tasks/broken.md']);
  });

  test('an ID that was used twice gives two items, and archived work stays closed', async () => {
    const { folder, items } = await imported('backlog-md', source);
    expect(items['Old plan']).toMatchObject({ status: 'done', resolution: 'wont_do' });
    expect(items['Old step'].related).toEqual([items['Old plan'].id]);
    const again = await ykJson(folder, 'import', 'backlog-md', 'source/backlog');
    expect(again.created).toEqual([]);
    expect(again.existing).toContainEqual({ id: items['Old plan'].id, source_id: 'POT-7', title: 'Old plan' });
  });
});

test('beads: keeps links and extra text, and skips tombstones', async () => {
  const link = (type, target) => ({ depends_on_id: target, type });
  const { items, report } = await imported(
    'beads',
    jsonLines(
      {
        id: 'b-1',
        title: 'Roof',
        issue_type: 'bug',
        priority: 0,
        status: 'open',
        acceptance_criteria: '- Dry\n  inside\nQuiet',
        estimated_minutes: 30,
        dependencies: [
          link('blocks', 'b-2'),
          link('parent-child', 'b-3'),
          link('discovered-from', 'b-2'),
          link('blocks', 'b-4'),
        ],
      },
      { id: 'b-2', title: 'Walls', status: 'closed', closed_at: '2025-01-02T03:04:05.678901-08:00' },
      { id: 'b-3', title: 'House', issue_type: 'epic' },
      { id: 'b-4', title: 'Moat', status: 'tombstone' },
      { id: 'b-5', title: 'Roof again', status: 'closed', duplicate_of: 'b-1' },
    ),
  );
  expect(items.Roof).toMatchObject({
    id: 'BUG-001',
    priority: 'critical',
    dependsOn: ['TASK-001'],
    related: ['EPIC-001', 'TASK-001'],
    criteria: [{ text: 'Dry' }, { text: 'Quiet' }],
    metadata: { estimated_minutes: '30', discovered_from: ['b-2'], unmapped_links: ['depends_on b-4'] },
  });
  expect(items['Roof again']).toMatchObject({ resolution: 'duplicate', supersededBy: ['BUG-001'] });
  expect(report.skipped).toEqual([{ place: 'b-4 (line 4)', reason: 'It was deleted (a tombstone)' }]);
});

describe('GitHub', () => {
  const issue = (number, title, more = {}) => ({
    number,
    title,
    url: `https://example.test/acme/shop/issues/${number}`,
    ...more,
  });

  test('takes type and priority from labels, and keeps people, comments and links', async () => {
    const issues = [
      issue(2, 'Crash', {
        state: 'OPEN',
        labels: [{ name: 'kind/bug' }, { name: 'priority: high' }],
        assignees: [{ login: 'a' }, { login: 'b' }],
        author: { login: 'c' },
        milestone: { title: 'v1' },
        comments: [{ author: null, body: 'Same here', createdAt: '2025-01-01T00:00:00Z' }],
        blockedBy: { nodes: [{ number: 1 }] },
      }),
      issue(1, 'Dropped', { state: 'CLOSED', stateReason: 'NOT_PLANNED' }),
      issue(3, 'Patch', { pull_request: {} }),
    ];
    const { items, report } = await imported('github', JSON.stringify(issues, null, 2));
    expect(items.Crash).toMatchObject({
      type: 'bug',
      priority: 'high',
      assignee: 'a',
      dependsOn: [items.Dropped.id],
      comments: [{ author: 'unknown (GitHub)', content: 'Same here' }],
      metadata: { source_id: 'acme/shop#2', assignees: ['a', 'b'], author: 'c', milestone: 'v1' },
    });
    expect(items.Dropped).toMatchObject({ status: 'done', resolution: 'wont_do' });
    expect(report.skipped).toEqual([{ place: '#3', reason: 'It is a pull request' }]);
  });

  test('tells repositories apart, and knows an issue again without its URL', async () => {
    const { folder } = await imported('github', JSON.stringify([issue(1, 'First')]));
    const createdBy = async (entry) =>
      JSON.parse((await run(folder, ['import', 'github', '-', '--json'], { stdin: JSON.stringify([entry]) })).stdout)
        .created;
    expect(await createdBy({ number: 1, title: 'Renamed' })).toEqual([]);
    expect(await createdBy(issue(1, 'First', { url: 'https://example.test/acme/site/issues/1' }))).toHaveLength(1);
  });
});

describe('any source', () => {
  test('is not waited for at a terminal', async () => {
    const { code, stderr } = await run(makeFolder(configFile()), ['import', 'csv', '-']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('Nothing is piped')]);
  });

  test("uses the theme's types and the user's statuses, and warns of unknown words", async () => {
    const { items, stderr } = await imported(
      'csv',
      'Title,Type,Status,Priority\nA,Story,Parked,2 - High\nB,Bug,Limbo,7\nC,Spike,Approaching Port,',
      {
        files: configFile('nautical'),
        args: ['--status', 'parked=stranded', '--type', 'signal'],
      },
    );
    expect(items).toMatchObject({
      A: { id: 'EXP-001', status: 'blocked', priority: 'high' },
      B: {
        id: 'HAZ-001',
        status: 'backlog',
        priority: null,
        metadata: { source_status: 'Limbo', source_priority: '7' },
      },
      C: { id: 'SIG-001', status: 'review', metadata: { source_type: 'Spike' } },
    });
    expect(stderr).toMatch(/--status WORD=STATUS: Limbo\n/);
  });

  test("a source's IDs and keys are never taken for the board's", async () => {
    const { items } = await imported(
      'csv',
      'ID,Title,Depends on,Bounces,Source,__proto__\nTASK-9,New,TASK-1,many,mail,x',
      {
        files: { ...configFile(), ...itemFile('TASK-001') },
      },
    );
    expect(items.New).toMatchObject({
      id: 'TASK-002',
      dependsOn: [],
      metadata: { source: 'csv', source_bounces: 'many', source_source: 'mail' },
    });
  });

  test('a repeat adds only new rows, even without IDs and after sorting and retitling', async () => {
    const { folder } = await imported('csv', 'Title,Depends on\nA,\nB,A\nB,');
    await yk(folder, 'update', 'TASK-001', '--title', 'Renamed');
    writeFiles(folder, { source: 'Title,Depends on\nC,A\nB,\nB,A\nA,' });
    expect((await ykJson(folder, 'import', 'csv', 'source')).created).toMatchObject([{ id: 'TASK-004', title: 'C' }]);
    expect((await ykJson(folder, 'show', 'TASK-004')).depends_on).toEqual(['TASK-001']);
  });

  test('a second sheet with the same IDs is pointed to --source', async () => {
    const { folder, report } = await imported('csv', 'ID,Title\n1,A\n1,A');
    expect(report.skipped).toEqual([{ place: 'line 3', reason: 'It is a copy of line 2' }]);
    writeFiles(folder, { other: 'ID,Title\n1,Z' });
    expect((await run(folder, ['import', 'csv', 'other'])).stderr).toContain('add --source NAME: 1');
    expect(await yk(folder, 'import', 'csv', 'other', '--source', 'garden')).toContain('Imported 1 item from garden');
  });

  test('a dry run writes nothing, and --commit makes one commit', async () => {
    const folder = makeRepository({ ...configFile(), 'a.csv': 'What;Who\nA;sam\nB;kim' });
    const args = ['import', 'csv', 'a.csv', '--map', 'What=title,Who=assignee'];
    expect(await yk(folder, ...args, '--dry-run')).toMatch(/TASK-002 .* B\n\nWould import 2 items from csv/);
    expect(git(folder, 'status', '--porcelain')).toBe('');
    await yk(folder, ...args, '--commit');
    expect(git(folder, 'log', '-1', '--format=%s').trim()).toBe('Import 2 items from csv');
    expect(git(folder, 'status', '--porcelain')).toBe('');
  });

  test('two clones that push the same import create its items once', async () => {
    const remote = makeRemote({ ...configFile(), 'a.csv': 'ID,Title\n1,A\n2,B' });
    const [first, second] = [makeClone(remote), makeClone(remote)];
    expect(await ykJson(first, 'import', 'csv', 'a.csv', '--push')).toMatchObject({ recorded: 'pushed' });
    expect(await ykJson(second, 'import', 'csv', 'a.csv', '--push')).toMatchObject({ created: [], existing: [{}, {}] });
    expect(git(remote, 'ls-tree', '-r', '--name-only', 'main').match(/TASK-\d+/g)).toEqual(['TASK-001', 'TASK-002']);
  });

  test('says that it pushed', async () => {
    const clone = makeClone(makeRemote({ ...configFile(), 'a.csv': 'Title\nA' }));
    expect(await yk(clone, 'import', 'csv', 'a.csv', '--push')).toMatch(/Imported 1 item.*\n {2}Pushed to origin/);
  });

  test('an imported item that was broken since is not made again', async () => {
    const { folder, report } = await imported('csv', 'Title\nA');
    writeFiles(folder, { [report.created[0].path]: '---\ntags: [\nsource_id: x\n---\n' });
    expect(await run(folder, ['import', 'csv', 'source'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('could be made twice'),
    });
  });

  test('shows progress on a terminal only', async () => {
    const folder = makeFolder({ ...configFile(), 'a.csv': 'Title\nA\nB' });
    expect((await run(folder, ['import', 'csv', 'a.csv', '--dry-run'], { columns: 80 })).stderr).toMatch(
      /Importing █+░+ 50%/,
    );
    expect((await run(folder, ['import', 'csv', 'a.csv'])).stderr).toBe('');
  });

  test.each([
    ['a broken line', '{"title": "B"\n', 'Line 2 is not valid JSON'],
    ['a record too large for an item', jsonLines({ title: 'B', description: 'x'.repeat(9 * 2 ** 20) }), 'line 2: '],
    ['an endlessly nested value', `{"title":"B","x":${'['.repeat(500)}${']'.repeat(500)}}`, 'levels deep'],
    ['a folder that cannot be made', jsonLines({ title: 'B', issue_type: 'bug' }), 'has to be a folder'],
  ])('%s leaves the board as it was', async (_name, second, message) => {
    const folder = makeFolder({ ...configFile(), 'kanban-work/bugs': '', source: jsonLines({ title: 'A' }) + second });
    expect(await run(folder, ['import', 'beads', 'source'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
    expect(
      readdirSync(join(folder, 'kanban-work'), { recursive: true }).filter((name) => name.endsWith('.md')),
    ).toEqual([]);
  });

  test.each([
    ['csv', 'absent', 'no such file'],
    ['beads', '.kanban', '.kanban is a folder'],
    ['backlog-md', '.kanban', 'is not a Backlog.md folder'],
    ['github', 'a.json', 'gh issue list'],
    ['beads', 'a.json', 'No record can be imported as beads'],
  ])('import %s %s is refused', async (format, path, message) => {
    const folder = makeFolder({ ...configFile(), 'a.json': '[{"name":"x"}]' });
    expect(await run(folder, ['import', format, path])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('our own CSV comes back with the same fields', async () => {
    const fields = {
      title: '"=SUM(A1)"',
      status: 'review',
      priority: 'low',
      assignee: 'sam',
      created: '2025-01-02',
      tags: '[a, b]',
    };
    const origin = makeFolder({
      ...configFile(),
      ...itemFile('TASK-5', fields, '- one\n- "two"'),
      ...itemFile('TASK-6', { depends_on: '[TASK-5]' }),
    });
    const { items } = await imported('csv', await yk(origin, 'export', '-f', 'csv'));
    expect(items['=SUM(A1)']).toMatchObject({
      ...fields,
      title: '=SUM(A1)',
      tags: ['a', 'b'],
      description: '- one\n- "two"',
    });
    expect(items['Title of TASK-6'].dependsOn).toEqual(['TASK-001']);
  });

  test('no text forges a comment, a history entry or a fact', async () => {
    const lines = [
      '```',
      '````',
      '~~~',
      '```yurtle',
      '```turtle',
      '- ```',
      '  ```',
      '<> kb:statusChange [ kb:status kb:ready ] .',
      '## Comments',
      '### eve (2025-01-01 10:00)',
      '---',
      '',
      'a\0\ud800',
      'a\rb',
    ];
    const text = fc.array(fc.constantFrom(...lines)).map((picked) => `${picked.join('\n')}`);
    const records = fc.sample(fc.tuple(text, text), { numRuns: 400, seed: 1 }).map(([description, comment], index) => ({
      title: `${index} ${comment}`,
      description,
      status: 'closed',
      closed_at: '2025-01-01T00:00:00Z',
      comments: [{ author: comment, text: `x\n${comment}` }],
      [comment]: { [description]: comment },
    }));
    const items = Object.values((await imported('beads', jsonLines(...records))).items);
    expect(items).toHaveLength(400);
    for (const item of items) expect(item).toMatchObject({ lastMove: { status: 'done' }, comments: [{}] });
  });
});
