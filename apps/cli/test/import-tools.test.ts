import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeFolder, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { EXPORTS } from './import-exports.ts';
import { ids, run, yk, ykJson } from './run.ts';

/** Imports into a board, which must then be valid, and gives its items by title. */
async function imported(format, source, args = [], folder = makeFolder(configFile())) {
  writeFiles(folder, typeof source === 'string' ? { source } : source);
  const { code, stderr } = await run(folder, ['import', format, 'source', ...args]);
  expect(code, stderr).toBe(0);
  const service = await KanbanService.open(folder);
  expect(await service.validate()).toMatchObject({ issues: [], warnings: [] });
  const { items, archived } = await service.load();
  const all = await service.getDetails([...items, ...archived]);
  const byTitle = Object.fromEntries(all.map((item) => [item.title, item]));
  return { folder, stderr, items: byTitle, archived: archived.map(({ title }) => title) };
}

test('Linear', async () => {
  const { items, archived, stderr } = await imported('csv', EXPORTS.linear);
  expect(items.Checkout).toMatchObject({
    type: 'bug',
    status: 'in_progress',
    priority: 'critical',
    created: '2024-03-04',
    description: '> Slow',
    tags: ['Bug', 'Pay'],
    metadata: { due: '2024-03-29', estimate: '3', milestone: 'v1.0', source_created: '2024-03-04T07:00:00+01:00' },
  });
  expect(items.Cart).toMatchObject({
    priority: null,
    dependsOn: [items.Wishlist.id],
    metadata: { parent: items.Checkout.id },
  });
  expect(items.Wishlist).toMatchObject({ status: 'done', resolution: 'wont_do' });
  expect(items.Basket).toMatchObject({ resolution: 'duplicate', supersededBy: [items.Cart.id] });
  expect(archived).toEqual(['Wishlist']);
  expect(stderr).toMatch(/^[^\n]*look like dates.*: Cycle Start, Started\n$/);
});

test('GitLab, by issues and by work items', async () => {
  const { items, stderr } = await imported('csv', EXPORTS.gitlab);
  expect(items.Login).toMatchObject({
    type: 'bug',
    priority: 'high',
    assignee: 'ann',
    metadata: { source_id: '7', assignees: ['ann', 'bo'], due: '2024-04-02', estimate: '5', milestone: '8' },
  });
  expect(Date.parse(items.Logout.lastMove.at)).toBe(Date.UTC(2024, 2, 6, 23, 30));
  expect(stderr).toBe('');
  const tree = await imported(
    'csv',
    'ID,IID,Title,Type,Parent ID,Parent IID\n900,1,Roof,Issue,,\n901,2,Tile,Task,900,1',
  );
  expect(tree.items.Tile.metadata).toMatchObject({ source_id: '2', parent: tree.items.Roof.id });
});

test('ClickUp', async () => {
  const { items, stderr } = await imported('csv', EXPORTS.clickup);
  expect(items.Launch).toMatchObject({
    priority: 'critical',
    created: '2024-03-04',
    tags: ['web', 'q1'],
    description: expect.stringMatching(/^One\nTwo/),
    criteria: [{ text: 'Draft' }, { text: 'Send' }],
    comments: [{ author: 'ann@example.test', content: 'Yes; soon' }],
    metadata: { assignees: ['Ann', 'Bo'], due: '2024-03-08' },
  });
  expect(items.Poster).toMatchObject({ status: 'done', priority: null, assignee: null, tags: [], comments: [] });
  expect(items.Poster.metadata.parent).toBe(items.Launch.id);
  expect(stderr).toBe('');
});

test('Trello, with its lists as columns', async () => {
  const { items, archived, stderr } = await imported('csv', EXPORTS.trello, ['--columns']);
  expect(items.Tiles).toMatchObject({
    status: 'backlog',
    column: 'ideas_later',
    tags: ['Shop (north)', 'red'],
    metadata: { assignees: ['ann', 'bo'], due: '2024-03-09', source_due: '2024-03-09T11:00:00Z' },
  });
  expect(items.Grout).toMatchObject({ status: 'done', resolution: null });
  expect(archived).toEqual(['Carpet']);
  expect(stderr).toBe('');
});

test('Asana', async () => {
  const { items, stderr } = await imported('csv', EXPORTS.asana);
  expect(items['Plan, then book']).toMatchObject({ status: 'in_progress', assignee: 'Vale, R' });
  expect(items.Venue).toMatchObject({ status: 'done', dependsOn: [items['Plan, then book'].id] });
  expect(items.Invite).toMatchObject({
    assignee: 'bo@example.test',
    dependsOn: [items.Venue.id],
    metadata: { parent: items['Plan, then book'].id, due: '2024-03-20' },
  });
  expect(stderr).toMatch(/^[^\n]*look like dates.*: Start Date\n$/);
});

test("a value that fits no field is named, and another tracker's ID is never taken for ours", async () => {
  const { items, stderr } = await imported('csv', 'Title,Estimate,Milestone,Rank\nA,3h,TASK-2,0|i01:\nB,"0,5",,');
  expect(items.A.metadata).toMatchObject({ source_estimate: '3h', source_milestone: 'TASK-2', rank: '0|i01:' });
  expect(items.B.metadata.estimate).toBe('0.5');
  expect(stderr).toContain('estimate: 3h, milestone: TASK-2');
});

test('beads: links give resolutions and blockers', async () => {
  const issue = (id, status, type, more) =>
    JSON.stringify({ id, title: id, status, dependencies: type ? [{ depends_on_id: 'new', type }] : [], ...more });
  const lines = [
    issue('new', 'open', '', { due_at: '2025-01-02T00:00:00Z' }),
    issue('old', 'closed', 'supersedes'),
    issue('twin', 'closed', 'duplicates'),
    issue('gate', 'open', 'waits-for'),
    issue('find', 'open', 'discovered-from'),
  ];
  expect((await imported('beads', lines.join('\n'))).items).toMatchObject({
    new: { metadata: { due: '2025-01-02' } },
    old: { resolution: 'superseded', supersededBy: ['TASK-001'] },
    twin: { resolution: 'duplicate', supersededBy: ['TASK-001'] },
    gate: { dependsOn: ['TASK-001'] },
    find: { metadata: { found_in: 'TASK-001' } },
  });
});

test('Backlog.md: statuses become columns, ordinals ranks, and the archive stays one', async () => {
  const task = (id, title, more) => `---\nid: ${id}\ntitle: ${title}\n${more}\n---\n`;
  const source = {
    'source/config.yml': 'statuses: ["To Do", "In Progress", "Polish", "Testing", "Live"]\n',
    'source/tasks/a.md': task('task-1', 'Late', 'status: Testing\nordinal: 12000\nmilestone: Spring'),
    'source/tasks/b.md': task('task-2', 'Early', 'status: Polish\nordinal: 1500.5'),
    'source/tasks/c.md': task('task-3', 'Out', 'status: Live'),
    'source/archive/tasks/d.md': task('task-4', 'Old', 'status: To Do\nordinal: 1'),
    'source/milestones/m.md': task('m-0', 'Spring', ''),
  };
  const board = makeFolder({ ...configFile(), ...itemFile('BUG-001', { priority_rank: 1 }) });
  const { folder, items, archived } = await imported('backlog-md', source, ['--columns'], board);
  expect(items).toMatchObject({
    Early: { column: 'polish', status: 'in_progress', priorityRank: 2 },
    Late: { column: 'testing', status: 'review', priorityRank: 3, metadata: { milestone: items.Spring.id } },
    Out: { column: 'live', status: 'done' },
  });
  expect(archived).toEqual(['Old']);
  expect(await ids(folder, 'list')).not.toContain(items.Old.id);
  expect((await ykJson(folder, 'import', 'backlog-md', 'source', '--columns')).created).toEqual([]);
});

test('our own CSV comes back with its columns, ranks, parents and fields', async () => {
  const config = Object.entries(configFile()).map(([path, text]) => [
    path,
    `${text}\nfields:\n  areas: {kind: list}\n`,
  ]);
  const links = { milestone: 'EPIC-7', parent: 'EPIC-7', found_in: 'EPIC-7' };
  const fields = { due: '2025-03-04', defer: '2025-02-03', estimate: '2.5' };
  const origin = makeFolder({
    ...Object.fromEntries(config),
    ...itemFile('EPIC-7', { type: 'epic' }),
    ...itemFile('TASK-5', { ...links, ...fields, areas: '[a, b]', status: 'qa', priority_rank: 4 }),
  });
  await yk(origin, 'column', 'add', 'qa', '--after', 'in_progress');
  const csv = await yk(origin, 'export', '-f', 'csv');
  const { items, stderr } = await imported('csv', csv, ['--columns'], makeFolder(Object.fromEntries(config)));
  expect(items['Title of TASK-5']).toMatchObject({
    column: 'qa',
    status: 'in_progress',
    priorityRank: 4,
    metadata: { ...fields, areas: ['a', 'b'], milestone: 'EPIC-001', parent: 'EPIC-001', found_in: 'EPIC-001' },
  });
  expect(stderr).toBe('');
  expect((await imported('csv', csv)).items['Title of TASK-5']).toMatchObject({ column: 'in_progress' });
});
