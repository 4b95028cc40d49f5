import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { git, itemFile, makeClone, makeRemote, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { connect, DIST } from '../../../mcp/test/client.ts';
import { serveFolder } from '../../../web/test/serve.ts';
import { ids, refusal, run, yk, ykJson } from '../run.ts';
import { filesHolding, person } from '../secrets/people.ts';
import { plugin, trusted } from './project.ts';

const page = readFileSync(join(import.meta.dirname, '../../../../docs/plugins.md'), 'utf8');
const block = (language: string) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(page)?.[1];

const COUNTER = plugin(
  'count',
  `uses: ['board', 'storage'], fields: { turn: { kind: 'number' } }, operations: { up: { description: 'Count',
    input: { fail: { kind: 'boolean' } },
    async run({ board, storage }, { fail }) {
      const turn = ((await storage.get('turn')) ?? 0) + 1;
      const [{ id }] = await Promise.all([
        board.run('create', { type: 'task', title: 'Turn', set: { turn: String(turn) } }),
        storage.set('turn', turn),
      ]);
      if (fail) throw new KanbanError('held', 'Not now');
      return { message: 'Made ' + id, turn };
    } } }`,
);

test("the manual's plugin works on the command line, in a plan, over MCP and over HTTP", async () => {
  const root = makeRepository({
    '.kanban/config.yaml': `${block('yaml')}  paths: { root: kanban-work/ }\n`,
    'plugins/triage/index.mjs': block('js'),
    ...Object.assign({}, ...[1, 2, 3, 4].map((n) => itemFile(`BUG-${n}`, { type: 'bug', status: 'review' }))),
  });
  const server = await serveFolder(root);
  expect((await server.call('POST', '/api/run/triage.flag', { id: 'BUG-4' })).json.error).toContain('does not trust');
  for (const name of ['plugins.trust', 'plugins.new'])
    expect((await server.call('POST', `/api/run/${name}`, {})).json.error).toContain('not offered');
  await yk(root, 'plugins', 'trust');

  expect(await refusal(root, 'move', 'BUG-1', 'done')).toContain('Rate it first');
  expect(await ykJson(root, 'triage', 'flag', 'BUG-1')).toMatchObject({
    success: true,
    recorded: 'committed',
    item: { assignee: 'sam', fields: { risk: 'high' } },
  });
  await yk(root, 'move', 'BUG-1', 'done');
  expect((await run(root, ['apply', '-'], { stdin: '- { do: triage.flag, id: BUG-2 }' })).code).toBe(0);
  const { call } = await connect(root);
  expect((await call('run')).operations).toHaveProperty(['triage.flag']);
  await call('run', { name: 'triage.flag', input: { id: 'BUG-3' } });
  expect((await server.call('POST', '/api/run/triage.flag', { id: 'BUG-4' })).status).toBe(200);
  expect(await ids(root, 'list', '--where', 'risk=high')).toHaveLength(4);
  expect(await refusal(root, 'update', 'BUG-2', '--set', 'risk=odd')).toContain('low, high');
});

test.each([
  ['its own branch', ['--team']],
  ['the code', []],
])('on %s, two clones that run an operation at once each get their turn', async (_, flags) => {
  const remote = makeRemote({ 'count.mjs': COUNTER });
  const ann = makeClone(remote, 'ann');
  await yk(ann, 'init', ...flags);
  await yk(ann, 'plugins', 'add', './count.mjs');
  if (flags.length === 0) for (const words of ['add .', 'commit -qm Start', 'push -q']) git(ann, ...words.split(' '));
  const clones = [ann, makeClone(remote, 'bob')];
  for (const clone of clones) await yk(clone, 'plugins', 'trust');

  expect(await ykJson(ann, 'count', 'up', '--dry-run')).toMatchObject({ turn: 1, dry_run: true });
  expect(JSON.parse((await run(ann, ['count', 'up', '--fail', '--push', '--json'])).stdout).code).toBe('held');
  const answers = await Promise.all(clones.map((clone) => ykJson(clone, 'count', 'up', '--push')));
  expect(answers.map(({ turn, item, recorded }) => `${turn} ${item.id} ${recorded}`).sort()).toEqual([
    '1 TASK-001 pushed',
    '2 TASK-002 pushed',
  ]);
  if (flags.length === 0) return;

  renameSync(remote, `${remote}.away`);
  expect(await ykJson(ann, 'count', 'up')).toMatchObject({ recorded: 'pending' });
  renameSync(`${remote}.away`, remote);
  await yk(ann, 'sync');
  expect(git(remote, 'show', 'kanban:.kanban/storage/count/turn.json').trim()).toBe('3');
  expect(await ids(ann, 'list', '--where', 'turn>2')).toEqual(['TASK-003']);
});

test('it adds hook actions, listeners, formats, skills and ontologies, and can ask the graph and the search', async () => {
  const definition = `uses: ['board', 'events', 'graph', 'search', 'cache'],
    load: ({ events, cache }) => events.on('item.*', ({ type }) => cache.set('last', type)),
    actions: { greet: { input: { text: { kind: 'text', default: 'Hi' } },
      run: ({ board }, { text }, event) => board.run('comment', { id: event.item_id, text }) } },
    importers: { lines: { description: 'Lines', read: (_, text) =>
      text.trim().split('\\n').map((title, id) => ({ id: String(id), title, dependsOn: id ? ['0'] : [] })) } },
    skills: { shopping: '---\\nname: shopping\\ndescription: Shop\\n---\\n\\nBuy bread.\\n' },
    exporters: { titles: (_, items) => items.map(({ title }) => title).sort().join() },
    views: { ask: { description: 'Ask', run: async ({ graph, search, cache }) => ({
      last: await cache.get('last'), found: (await search.find('butter')).items.length,
      known: (await graph.query('ASK { <urn:x:Risk> ?p ?o }')).answer }) } }`;
  const actions = [
    { type: 'kit.greet', text: 'Welcome' },
    { type: 'kit.greet', txt: 'x' },
  ];
  const root = await trusted('[./kit]', {
    'kit/index.mjs': plugin('kit', definition),
    'kit/ontologies/risk.ttl': '<urn:x:Risk> a <http://www.w3.org/2002/07/owl#Class> .',
    '.kanban/hooks/kanban-hooks.yurtle.md': `---\nhooks: ${JSON.stringify({ on_status_change: [{ actions }] })}\n---\n`,
    'todo.txt': 'Bread\nButter\n',
  });
  const { stderr } = await run(root, ['move', 'TASK-1', 'in_progress']);
  expect(stderr).toMatch(/^Warning: The kit.greet hook .*:2: `txt` is not a known key. Did you mean text\?\n$/);
  expect((await ykJson(root, 'show', 'TASK-1')).comments).toMatchObject([{ content: 'Welcome' }]);

  const { created } = await ykJson(root, 'import', 'lines', 'todo.txt');
  expect((await ykJson(root, 'show', created[1].id)).depends_on).toEqual([created[0].id]);
  expect(await yk(root, 'import', 'lines', 'todo.txt')).toContain('2 imported before');
  expect(await yk(root, 'export', '--format', 'titles')).toContain('Bread,Butter,Title of TASK-1');
  await yk(root, 'comment', 'TASK-1', 'More');
  expect(await ykJson(root, 'kit', 'ask')).toEqual({ last: 'item.commented', found: 1, known: true });
  await yk(root, 'agents', 'install', '--host', 'claude');
  expect(readText(root, '.claude/skills/shopping/SKILL.md')).toContain('Buy bread.');
});

test('a secret reaches the plugin that names it, and no answer, error or file', async () => {
  const definition = `secrets: ['KEY'], uses: ['cache', 'board', 'storage'], settings: { key: { kind: 'text' } },
    tasks: { use: { description: 'Use', input: { leak: { kind: 'text' } },
    async run({ secrets, warn, cache, board, storage }, { leak }) {
      const key = await secrets.get('KEY');
      if (leak === 'cache') await cache.set('key', { key });
      if (leak === 'name') await storage.set(key, 1);
      if (leak === 'setting') await storage.saveSettings({ key });
      if (leak === 'comment') await board.run('comment', { id: 'TASK-1', text: 'The service refused ' + key });
      warn(key);
      return key.length + ' ' + key;
    } } }`;
  const root = await trusted('[./a.mjs]', { 'a.mjs': plugin('a', definition) });
  const ann = await person(root, 'ann');
  await ann.must(['secret', 'set', 'KEY'], 'plum-jam');
  expect(await ann.must(['a', 'use'])).toMatchObject({ stdout: '8 [redacted]\n', stderr: 'Warning: a: [redacted]\n' });
  for (const leak of ['cache', 'name', 'setting', 'comment'])
    await expect(ann.must(['a', 'use', '--leak', leak])).rejects.toThrow('cannot store a value that holds a secret');
  expect(filesHolding(root, 'plum-jam')).toEqual([]);
});

test('a service that stays open follows the trust, also on an own branch', async () => {
  const version = (text: string) => ({
    'a.mjs': plugin('a', `views: { say: { description: '', run: () => '${text}' } }`),
  });
  const root = makeRepository(version('one'));
  await yk(root, 'init', '--team');
  await yk(root, 'plugins', 'add', './a.mjs');
  const service = await KanbanService.open(root, { onWarning() {} });
  for (const text of ['two', 'three']) {
    writeFiles(root, version(text));
    await expect(service.run('a.say', {})).rejects.toMatchObject({ code: 'unavailable' });
    await yk(root, 'plugins', 'trust');
    expect((await service.run('a.say', {})).answer).toEqual({ message: text });
  }
});

test('a new plugin passes its own test in a project that has not installed us', async () => {
  const root = makeRepository();
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  await yk(root, 'init');
  for (const name of ['../up', 'list', 'Two Words']) await refusal(root, 'plugins', 'new', name);
  node(join(DIST, 'cli.js'), 'plugins', 'new', 'release-notes');
  expect(readText(root, '.kanban/config.yaml')).toContain('./plugins/release-notes');
  expect(await refusal(root, 'plugins', 'new', 'release-notes')).toContain('exists');
  expect(node('--test', '--test-reporter=tap', 'plugins/release-notes/index.test.mjs')).toContain('# pass 1');
  expect(git(root, 'status', '--porcelain', '-uall')).not.toContain('node_modules');
});
