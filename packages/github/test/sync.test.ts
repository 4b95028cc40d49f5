import { readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { contentsOf, linkedBoard } from './boards.ts';

const reasons = (report): string => report.left_out.map(({ reason }) => reason).join('\n');

test('the first push shows what it would publish, and a confirmed --where covers no other item', async () => {
  const { hub, root, yk, sync, github, list } = await linkedBoard();
  await yk('create', 'task', 'For all', '--tags', 'public');
  await yk('create', 'task', 'For us');
  hub.open('Wanted', { labels: ['public'] });
  hub.open('Unwanted');
  const before = contentsOf(root);
  expect(await github('sync')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Would publish.*For us.*--yes/s),
  });
  expect(await sync('--dry-run', '--yes')).toMatchObject({
    success: true,
    pulled: { length: 2 },
    pushed: { length: 2 },
  });
  expect([hub.writes, contentsOf(root)]).toEqual([[], before]);

  await sync('--where', 'tags=public', '--yes');
  expect((await list()).map(({ title }) => title).sort()).toEqual(['For all', 'For us', 'Wanted']);
  await yk('create', 'task', 'Also for all', '--tags', 'public');
  expect(await sync('--where', 'tags=public')).toMatchObject({ success: true });
  expect(await sync()).toMatchObject({ needs_confirmation: true });
  expect(hub.issues.map(({ title }) => title)).toEqual(['Wanted', 'Unwanted', 'For all', 'Also for all']);
});

test('push then pull doubles no issue and no comment, closed items arrive closed, and nothing echoes', async () => {
  const { hub, root, yk, sync, list, settled } = await linkedBoard();
  await yk('create', 'epic', 'Billing');
  await yk('create', 'task', 'Schema', '--parent', 'EPIC-001', '--milestone', 'v1', '-a', 'sam');
  await yk('create', 'task', 'Invoices', '--depends-on', 'TASK-001');
  await yk('move', 'TASK-002', 'done', '--force');
  for (const text of ['Same', 'Same']) await yk('comment', 'TASK-001', text);
  await sync('--push', '--yes');
  expect(hub.issues.slice(1)).toMatchObject([
    { parent: 1, milestone: 'v1', assignees: ['sam-gh'], comments: { length: 2 } },
    { blockers: [2], state: 'closed', state_reason: 'completed' },
  ]);
  expect(await sync('--pull')).toMatchObject({ pulled: [] });
  writeFiles(root, { 'issues.json': JSON.stringify([{ number: 1, title: 'Billing' }]) });
  await yk('import', 'github', 'issues.json');
  expect(await list()).toHaveLength(3);
  await settled();

  await yk('update', 'TASK-001', '--parent', '', '--assignee', '');
  await yk('update', 'TASK-002', '--rm-dep', 'TASK-001');
  await yk('move', 'TASK-002', 'done', '--resolution', 'wont_do');
  await yk('comment', 'delete', 'TASK-001', '1');
  await sync();
  expect(hub.issues.slice(1)).toMatchObject([
    { parent: null, assignees: [], comments: { length: 1 } },
    { blockers: [], state: 'closed', state_reason: 'not_planned' },
  ]);
  await settled();
});

test('every field is pulled from every page, with comments on the right item, and no pull request', async () => {
  const { hub, sync, show, list, settled } = await linkedBoard();
  hub.pageSize = 3;
  hub.comment(hub.open('A request', { pull_request: {} }), 'Looks good');
  const issues = Array.from({ length: 7 }, () => hub.open('Same title'));
  for (const issue of issues.toReversed()) hub.comment(issue, `On ${issue.number}`);
  const [first, second, third] = issues;
  Object.assign(first, { parent: 3, blockers: [4], assignees: ['sam-gh', 'owner'], milestone: 'v2' });
  Object.assign(second, { state: 'closed', state_reason: 'duplicate' });
  await sync();
  const rows = await list();
  expect(rows.map((row) => `On ${row.fields.source_id.split('#')[1]}`)).toEqual(
    rows.map((row) => row.comments[0].content),
  );
  expect(rows).toHaveLength(7);
  expect(await show('TASK-001')).toMatchObject({
    parent: 'TASK-002',
    depends_on: ['TASK-003'],
    assignee: 'sam',
    milestone: 'v2',
  });
  await settled();
  expect(hub.notModified).toBeGreaterThan(0);

  // None of these touches `updated_at`, and the closing has no event.
  Object.assign(first, { parent: null, blockers: [], assignees: ['owner'], milestone: null, comments: [] });
  Object.assign(second, { state: 'open', state_reason: 'reopened' });
  Object.assign(third, { state: 'closed', state_reason: 'not_planned' });
  third.comments[0].body = 'Edited';
  await sync();
  expect(await show('TASK-001')).toMatchObject({
    parent: null,
    depends_on: [],
    assignee: 'owner',
    milestone: null,
    comments: [],
  });
  expect(await show('TASK-002')).toMatchObject({ status: 'backlog', resolution: null });
  expect(await show('TASK-003')).toMatchObject({
    status: 'done',
    resolution: 'wont_do',
    comments: [{ content: 'Edited' }],
  });
  await settled();
  expect(hub.writes).toEqual([]);
});

test.each([[[]], [['--pull']], [['--push']]])('a sync %j erases no edit and reopens nothing', async (flags) => {
  const { hub, yk, sync, show, settled } = await linkedBoard();
  const issue = hub.open('Old', { body: 'One\n\nTwo', labels: ['a', 'b'] });
  await sync();
  await yk('update', 'TASK-001', '--body', 'One!\n\nTwo', '--untag', 'a', '--tag', 'ours');
  await yk('move', 'TASK-001', 'done', '--force');
  Object.assign(issue, { title: 'New', body: 'One\n\nTwo?', labels: ['a', 'theirs'] });
  await sync('--yes', ...flags);
  if (flags[0] === '--pull') expect(hub.writes).toEqual([]);
  if (flags[0] === '--push') expect((await show('TASK-001')).title).toBe('Old');
  await sync('--yes');
  const { title, description, tags, status } = await show('TASK-001');
  expect([title, description, tags.sort(), status]).toEqual(['New', 'One!\n\nTwo?', ['ours', 'theirs'], 'done']);
  expect(issue).toMatchObject({ title, body: description, labels: ['theirs', 'ours'], state: 'closed' });
  await settled();
});

test('a true conflict changes neither side until its command is run', async () => {
  const { hub, yk, sync, github, show, settled } = await linkedBoard();
  const issue = hub.open('Old', { body: 'Old' });
  await sync();
  await yk('update', 'TASK-001', '--title', 'Ours', '--body', 'Ours', '--tag', 'ui');
  Object.assign(issue, { title: 'Theirs', body: 'Theirs' });
  const { success, conflicts } = await sync('--yes');
  expect([success, conflicts]).toMatchObject([
    false,
    [{ field: 'title', board: 'Ours', github: 'Theirs' }, { field: 'body' }],
  ]);
  expect([issue.title, issue.labels, (await show('TASK-001')).title]).toEqual(['Theirs', ['ui'], 'Ours']);
  await github(...conflicts[0].command.split(' ').slice(2));
  expect(await github('resolve', 'task-1', '--keep', 'github')).toMatchObject({ code: 0 });
  expect([issue.title, (await show('TASK-001')).description]).toEqual(['Ours', 'Theirs']);
  await settled();
});

test('edits that are made while the sync runs are kept', async () => {
  const { hub, yk, sync, show } = await linkedBoard();
  const issue = hub.open('Old');
  await sync();
  await yk('update', 'TASK-001', '--title', 'Ours', '--tag', 'ours');
  hub.once(/GET \/issues\/1$/, (carryOut) => Object.assign(issue, { title: 'Theirs' }) && carryOut());
  hub.once(/POST .*labels/, async (carryOut) => {
    issue.labels.push('theirs');
    await yk('update', 'TASK-001', '--tag', 'late');
    return carryOut();
  });
  expect(await sync('--yes')).toMatchObject({ conflicts: [{ field: 'title' }] });
  await sync();
  expect([issue.title, issue.labels]).toEqual(['Theirs', ['theirs', 'ours', 'late']]);
  expect((await show('TASK-001')).tags).toEqual(['ours', 'late', 'theirs']);
});

test('what is not synced is named, and stays where it is', async () => {
  const { hub, yk, sync, github, show, settled } = await linkedBoard();
  hub.canPush = false;
  const [gone, removed, discussed] = ['Gone', 'Removed', 'Discussed'].map((title) => hub.open(title));
  hub.comment(discussed, 'Their words');
  await sync();
  gone.gone = true;
  await yk('remove', 'TASK-002', '--force');
  await yk('update', 'TASK-003', '--tag', 'dropped', '--tag', 'x'.repeat(51), '-a', 'robot', '--due', '2030-01-01');
  await yk('comment', 'edit', 'TASK-003', '1', 'Our words');
  await yk('create', 'task', 'Long', '--body', 'x'.repeat(70_000));
  discussed.blockers = [removed.number];
  const report = await sync('--yes');
  for (const named of [
    '#1 was deleted',
    'item was removed',
    'labels dropped',
    'longer than 50',
    'assignee robot',
    'stranger wrote',
    'the body',
    'blocker #2',
  ])
    expect(reasons(report)).toContain(named);
  expect(report.not_synced.board).toEqual(expect.arrayContaining(['priority', 'due']));
  await settled();
  expect([(await show('TASK-003')).tags[0], discussed.comments[0].body]).toEqual(['dropped', 'Their words']);
  hub.canPush = true;
  await github('resolve', 'TASK-003', '--keep', 'board');
  expect(discussed.labels).toEqual(['dropped']);
});

test('work that was filed on both sides is not doubled, and can be paired', async () => {
  const { hub, yk, sync, github, show, settled } = await linkedBoard();
  const issue = hub.open('Login fails', { labels: ['auth'] });
  await yk('create', 'bug', 'Login fails', '--body', 'After an hour');
  expect(reasons(await sync('--yes'))).toContain('yurtle-kanban github pair BUG-001 1');
  await github('pair', 'BUG-001', '1');
  await sync('--yes');
  expect([hub.issues.length, issue.body, (await show('BUG-001')).tags]).toEqual([1, 'After an hour', ['auth']]);
  await settled();
});

test.each([true, false])('the items of `import github` are adopted (with url: %s)', async (hasUrl) => {
  const { hub, root, yk, sync, list, settled } = await linkedBoard();
  const issues = [hub.open('Edited here', { body: 'Text' }), hub.open('Reopened there', { state: 'closed' })];
  const { created_at: createdAt } = hub.comment(issues[0], 'Me too');
  const rows = issues.map(({ number, title, body, state, comments, updated_at }) => ({
    ...{
      number,
      title,
      body,
      state: state.toUpperCase(),
      createdAt: issues[number - 1].created_at,
      updatedAt: updated_at,
    },
    ...(hasUrl && { url: `https://github.example/acme/app/issues/${number}` }),
    comments: comments.map((comment) => ({ body: comment.body, author: { login: comment.author }, createdAt })),
  }));
  writeFiles(root, { 'issues.json': JSON.stringify(rows) });
  await yk('import', 'github', 'issues.json');
  await yk('update', 'TASK-001', '--title', 'Better');
  Object.assign(issues[1], { state: 'open', updated_at: '2099-01-01T00:00:00Z' });
  expect(await sync('--yes')).toMatchObject({ success: true });
  expect(hub.writes).toEqual(['PATCH /issues/1']);
  expect((await list()).map(({ title, status, comments }) => [title, status, comments.length]).sort()).toEqual([
    ['Better', 'backlog', 1],
    ['Reopened there', 'backlog', 0],
  ]);
  await settled();
});

test('a gate holds an item open without reopening its issue, and an archived item does not come back', async () => {
  const { hub, root, yk, sync, show, list } = await linkedBoard();
  const [gated, archived] = [hub.open('Gated'), hub.open('Archived', { state: 'closed' })];
  await sync();
  await yk('archive', 'TASK-002');
  const gates = '  gates:\n    "* -> done":\n      - { id: owner, check: item.assignee, message: Needs an owner }\n';
  const config = readText(root, '.kanban/config.yaml').replace(/^kanban:\n/m, `$&${gates}`);
  writeFiles(root, { '.kanban/config.yaml': config });
  gated.state = 'closed';
  archived.title = 'Renamed';
  const report = await sync('--yes');
  expect(report).toMatchObject({ success: false, failed: [{ reason: expect.stringContaining('Needs an owner') }] });
  expect(reasons(report)).toContain('archived');
  gated.assignees = ['sam-gh'];
  await sync();
  expect([(await show('TASK-001')).status, (await list()).length, hub.writes]).toEqual(['done', 1, []]);
});

test("a wiki link in a stranger's title links nothing, and our own goes out as it is written", async () => {
  const { hub, yk, sync, settled } = await linkedBoard();
  await yk('create', 'task', 'See [[TASK-002]]');
  hub.open('Like [[TASK-001]]');
  await sync('--yes');
  await settled();
  expect(hub.issues.map(({ title }) => title)).toEqual(['Like [[TASK-001]]', 'See [[TASK-002]]']);
  const sparql = 'SELECT ?from WHERE { ?a kb:id ?from ; ?link ?b . ?b kb:id ?to FILTER(?a != ?b) }';
  const answer = JSON.stringify(await yk('query', '--sparql', sparql));
  expect([answer.includes('TASK-001'), answer.includes('TASK-002')]).toEqual([true, false]);
});
