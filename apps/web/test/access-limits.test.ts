import { basename } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { keyedService } from '@yurtle-kanban/core/access';
import { git, makeClone, makeFolder, makeRemote, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { item, listen, serveKeyed } from './keyed.ts';

const config = (more = '') => ({
  '.kanban/config.yaml': `kanban:\n  theme: software\n  paths:\n    root: work/\n${more}`,
});
const SECRET = item('work/BUG-7.md', { type: 'bug', title: 'Secret' });
const TASKS = { prefix: 'TASK' };

test('an edit keeps the links that the key does not see', async () => {
  const fields = { depends_on: '[BUG-7, TASK-2]', related: '["[[BUG-7]]"]', parent: 'BUG-7' };
  const { key, owner, folder } = await serveKeyed({
    ...config(),
    ...SECRET,
    ...item('work/TASK-1.md', fields, 'First line.\n\nSecond line.\n\nSee [[BUG-7]].'),
    ...item('work/TASK-2.md', {}),
    ...item('work/TASK-3.md', {}),
  });
  const { run, call } = await key('guest', 'write', TASKS);
  const { json: shown } = await call('GET', '/api/items/TASK-1');
  expect(shown).toMatchObject({ depends_on: ['TASK-2'], related: [], parent: null });

  const description = shown.description.replace('First', 'Opening');
  const edit = { id: 'TASK-1', depends_on: ['TASK-3'], related: ['TASK-2'], expected_hash: shown.hash };
  expect((await run('update', edit)).json.item).toMatchObject({ depends_on: ['TASK-3'], related: ['TASK-2'] });
  expect((await run('update', { id: 'TASK-1', description })).json.item.description).toBe(description);
  expect(await owner.getItem('TASK-1')).toMatchObject({
    dependsOn: ['TASK-3', 'BUG-7'],
    related: ['TASK-2', 'BUG-7'],
    description: 'Opening line.\n\nSecond line.\n\nSee [[BUG-7]].',
  });

  const before = readText(folder, 'work/TASK-1.md');
  for (const input of [{ parent: 'TASK-2' }, { description: 'Gone', overwrite: true }])
    expect((await run('update', { id: 'TASK-1', ...input })).status).toBe(403);
  expect(readText(folder, 'work/TASK-1.md')).toBe(before);

  for (const link of [(id) => ({ related: [id] }), (id) => ({ depends_on: [id], allow_unknown: true })]) {
    const [there, absent] = await Promise.all(
      ['bug-07', 'bug-08'].map((id) => run('update', { id: 'TASK-2', ...link(id) })),
    );
    expect(there.status).toBeGreaterThan(400);
    expect(there.text.replaceAll('07', '08')).toBe(absent.text);
  }
});

test('a write is judged on the true board, in words that name nothing hidden', async () => {
  const { key, owner } = await serveKeyed({
    '.kanban/config.yaml': `version: "2.0"
boards:
  - name: team
    preset: software
    path: work/
    wip_limits: { review: 1 }
    gates: { "* -> in_progress": [{ id: parented, check: item.parent, message: It needs a parent }] }
`,
    ...item('work/BUG-7.md', { type: 'bug', title: 'Secret', status: 'review' }),
    ...item('work/TASK-1.md', { priority: 'critical', depends_on: '[BUG-7]', parent: 'TASK-3' }),
    ...item('work/TASK-2.md', { parent: 'BUG-7' }),
    ...item('work/TASK-3.md', { priority: 'low' }),
  });
  const { run } = await key('guest', 'write', TASKS);
  const blocked = await run('claim', { id: 'TASK-1' });
  expect((await run('move', { id: 'TASK-3', status: 'in_progress' })).text).toContain('It needs a parent');
  expect((await run('claim', { next: true })).json.item).toMatchObject({ id: 'TASK-2', assignee: 'guest' });
  const full = await run('move', { id: 'TASK-2', status: 'review' });
  expect([blocked.json.code, full.json.code]).toEqual(['refused', 'wip_limit']);
  expect(blocked.text + full.text).not.toMatch(/BUG|Secret|1\/1/);
  expect((await owner.getItem('TASK-2')).status).toBe('in_progress');
});

test('what a key makes or matches stays within its limit', async () => {
  const { key, owner } = await serveKeyed({
    '.kanban/config.yaml': `version: "2.0"
boards:
  - { name: vault, preset: software, path: vault/ }
  - { name: open, preset: software, path: open/ }
`,
    ...item('vault/TASK-8.md', { title: 'Rotate the keys' }),
    ...item('open/TASK-1.md', {}),
  });
  const { run } = await key('guest', 'write', { board: 'open' });
  const made = await run('create', { type: 'task', title: 'Rotate the keys', if_new: true });
  expect(made.json).toMatchObject({
    created: true,
    item: { id: 'TASK-009' },
    message: expect.stringContaining('TASK-009'),
  });
  const plan = [
    { do: 'create', as: 'epic', type: 'epic', title: 'Epic' },
    { do: 'create', as: 'part', type: 'task', title: 'Part', parent: '$epic' },
  ];
  expect((await run('apply', { plan })).json.ids).toEqual({ epic: 'EPIC-001', part: 'TASK-010' });
  expect((await run('update', { where: ['type=task'], priority: 'high' })).json.ids).toHaveLength(3);
  expect((await run('apply', { plan: [{ do: 'update', where: ['type=task'], priority: 'low' }] })).status).toBe(403);
  expect((await run('create', { type: 'task', title: 'There', board: 'vault' })).status).toBe(404);
  expect(await owner.getItems({ board: 'vault' })).toMatchObject([{ id: 'TASK-8', priority: null }]);
  expect(
    (await (await key('bugs', 'write', { prefix: 'BUG' })).run('create', { type: 'task', title: 'No' })).status,
  ).toBe(403);
});

test('a key gets the attachments of its own items, and cannot link its way to others', async () => {
  const { key, owner } = await serveKeyed({ ...config(), ...SECRET, ...item('work/TASK-1.md', {}) });
  const { run } = await key('guest', 'write', TASKS);
  const { data } = (await owner.run('attach', { id: 'BUG-7', name: 'plan.txt', content: 'YQ==' })).answer;
  const own = (await run('attach', { id: 'TASK-1', name: 'note.txt', content: 'Yg==' })).json;
  expect((await run('comment', { id: 'TASK-1', text: data.link })).status).toBe(403);
  const answers = await Promise.all([own, data].map(({ path }) => run('attachment', { name: basename(path) })));
  expect(answers.map(({ status }) => status)).toEqual([200, 404]);
});

test('a stream tells a limited key only of its own items, and ends with the key', async () => {
  const { key, owner, address } = await serveKeyed({ ...config(), ...SECRET, ...item('work/TASK-1.md', {}) });
  const [guest, member] = [await key('guest', 'read', TASKS), await key('member', 'read')];
  const [limited, whole] = await Promise.all([guest, member].map(({ token }) => listen(address('/api/events'), token)));
  const soon = (stream) => expect.poll(() => stream.heard, { timeout: 30_000 });
  await Promise.all([limited, whole].map((stream) => soon(stream).toEqual(['ready'])));
  await owner.addComment('BUG-7', 'Quietly');
  await soon(whole).toContain('change');
  await owner.addComment('TASK-1', 'Aloud');
  await soon(limited).toContain('change');
  await owner.run('keys.revoke', { name: 'guest' });
  await limited.ended;
  expect(limited.heard).toEqual(['ready', 'change']);
  whole.stop();
});

test('on a branch of its own, writes that come together each keep their key and its limit', async () => {
  const remote = makeRemote({ 'code.js': '' });
  const folder = makeClone(remote);
  const setUp = await KanbanService.open(folder, { onWarning() {} });
  await setUp.run('init.team', {});
  await setUp.createItem({ type: 'bug', title: 'Secret' });
  const { key } = await serveKeyed(folder);
  const keys = [await key('guest', 'write', TASKS), await key('Sam Lee', 'write')];
  const answers = await Promise.all(
    [1, 2, 3].flatMap((number) => keys.map(({ run }) => run('create', { type: 'task', title: `Task ${number}` }))),
  );
  expect(answers.map(({ json }) => json.recorded)).toEqual(Array(6).fill('pushed'));
  expect(new Set(answers.map(({ json }) => json.item.id)).size).toBe(6);
  expect(answers.filter(({ json }) => !json.message.includes(json.item.id))).toEqual([]);
  expect((await keys[0].run('list')).json.total).toBe(6);
  expect(git(remote, 'log', '-6', '--format=%an', 'kanban').trim().split('\n').sort()).toEqual([
    ...Array(3).fill('Sam Lee'),
    ...Array(3).fill('guest'),
  ]);
});

test('a halt stops the key, which is not told the reason', async () => {
  const { key, owner } = await serveKeyed({ ...config(), ...SECRET, ...item('work/TASK-1.md', {}) });
  await owner.run('control.halt', { reason: 'BUG-7 broke the build' });
  const { run, call } = await key('guest', 'write', TASKS);
  const answers = [await run('prime'), await run('control.status'), await run('claim', { id: 'TASK-1' })];
  for (const { text } of [...answers, await run('next'), await call('GET', '/api/project')])
    expect(text).toMatch(/^(?!.*BUG-7).*halt/s);
});

/** A board in a plain folder, and the service that a server would give to a key. */
async function withoutServer(files) {
  const [folder, warnings, recorded] = [makeFolder(files), [], []];
  const owner = await KanbanService.open(folder, { onWarning: (warning) => warnings.push(warning) });
  const as = (caller, options = {}) =>
    keyedService(
      owner,
      { name: 'guest', scope: 'write', board: null, prefix: null, ...caller },
      { commit: false, push: false, record: (event) => recorded.push(event), ...options },
    );
  return { folder, owner, as, warnings, recorded };
}

test('only an admin has sync touch the outbox, no key subscribes, and read-only holds for all', async () => {
  const { as, recorded, folder } = await withoutServer({ ...config(), ...item('work/TASK-1.md', {}) });
  for (const input of [{ push: true }, { retry: 'all' }, { drop: 'all' }]) {
    await expect(as({ scope: 'delete' }).run('sync', input)).rejects.toThrow(
      `sync with ${Object.keys(input)} needs the scope admin, and the key guest has delete`,
    );
  }
  expect((await as({}).run('sync', { push: false })).answer.note).toBe('There is no remote named origin');
  await expect(as({ scope: 'admin' }).run('sync', { push: true })).rejects.toThrow('There is no remote, so nothing');
  await expect(as({ scope: 'admin' }).run('sync', { drop: 'all' })).rejects.toThrow('no write waits here');
  expect(() => as({ scope: 'admin' }).on('*', () => {})).toThrow('A key cannot subscribe');

  const [reader, before] = [as({ scope: 'admin' }, { readOnly: true }), readText(folder, 'work/TASK-1.md')];
  await expect(reader.addComment('TASK-1', 'Hello')).rejects.toThrow('served read-only');
  expect(recorded.at(-1)).toEqual({ kind: 'refusal', action: 'comment', detail: 'This board is served read-only' });
  expect([(await reader.getItem('TASK-1')).id, readText(folder, 'work/TASK-1.md')]).toEqual(['TASK-1', before]);
  await expect(as(TASKS).run('no.such', {})).rejects.toThrow('no.such');
});

test("a board's key gets only that board's settings, and nothing once the board is gone", async () => {
  const workflow = (type) => ({
    [`.kanban/workflows/${type}.md`]: `---\ntype: kanban-workflow\napplies_to: ${type}\n---\n`,
  });
  const { as, folder } = await withoutServer({
    '.kanban/config.yaml': `version: "2.0"
boards:
  - { name: vault, preset: hdd, path: vault/ }
  - { name: team, preset: software, path: work/ }
fields:
  customer: text
  severity: { kind: text, types: [bug] }
  sponsor: { kind: text, types: [paper] }
views:
  urgent: { where: [priority=high] }
  parts: { where: [parent=PAPER-7] }
  elsewhere: { where: [board=vault] }
`,
    ...workflow('task'),
    ...workflow('paper'),
  });
  const names = async (caller) => {
    const { boards, fields, views, workflows } = await as(caller).getConfig();
    return [boards, fields, views, workflows].map((list) => list.map(({ name, type }) => name ?? type).join(' '));
  };
  expect(await names({})).toEqual(['vault team', 'customer severity sponsor', 'urgent parts elsewhere', 'paper task']);
  expect(await names({ board: 'team' })).toEqual(['team', 'customer severity', 'urgent', 'task']);
  await expect(as({ board: 'old' }).getItems()).rejects.toThrow('the board old, which the project no longer has');

  writeFiles(folder, { '.kanban/config.yaml': 'boards: [vault' });
  await expect(as({ board: 'team' }).getItems()).rejects.toMatchObject({
    code: 'invalid_config',
    message: 'The server could not do this',
  });
});

test('a limited key hears of a full column, of what it freed and of its warnings, but of no other item', async () => {
  const { as, owner, warnings } = await withoutServer({
    '.kanban/config.yaml':
      'version: "2.0"\nboards:\n  - { name: team, preset: software, path: work/, wip_limits: { in_progress: 1 } }\n',
    '.kanban/workflows/task.md': `---\ntype: kanban-workflow\napplies_to: task\n---\n\n\`\`\`yurtle
@prefix workflow: <https://yurtle.dev/kanban/workflow/> .
<state/ready> a workflow:State ; workflow:transitions "in_progress, done" .
<state/in_progress> a workflow:State .
<state/done> a workflow:State .
<rule/1> a workflow:Rule ; workflow:appliesTo <state/in_progress> ;
  workflow:condition "len(item.description) >= 1" ; workflow:message "Describe it" .
\`\`\`\n`,
    ...item('work/BUG-7.md', { type: 'bug', status: 'in_progress' }),
    ...item('work/BUG-8.md', { type: 'bug', depends_on: '[TASK-1]' }),
    ...item('work/TASK-1.md', {}, '- [ ] Tested'),
    ...item('work/TASK-2.md', { depends_on: '[TASK-1]' }),
    ...item('work/TASK-3.md', { depends_on: '[TASK-1, BUG-7]' }, 'Waits'),
  });
  const guest = as(TASKS);
  await expect(guest.run('claim', { next: true })).rejects.toMatchObject({
    code: 'wip_limit',
    message: 'That column is at its limit of work in progress',
  });
  const { nowPickable } = await guest.moveItem('TASK-1', 'done');
  expect(nowPickable.map(({ id }) => id)).toEqual(['TASK-2']);
  expect(warnings).toEqual([expect.stringContaining('TASK-1')]);

  await owner.moveItem('BUG-7', 'review');
  await expect(guest.run('claim', { id: 'TASK-2' })).rejects.toThrow('Describe it');
  await expect(guest.run('claim', { next: true })).rejects.toMatchObject({ code: 'nothing_pickable' });
  expect(await owner.getItems({ assignee: 'guest' })).toEqual([]);
});
