import { WITHIN_LIMITS } from '@yurtle-kanban/access/policy';
import { snakeCase } from '@yurtle-kanban/board/catalogue';
import { loadEntries } from '@yurtle-kanban/core/catalogue';
import { OUTCOME_TYPE } from '@yurtle-kanban/remote';
import { git, makeFolder, readText } from '@yurtle-kanban/testing';
import type { Hono } from 'hono';
import { expect, test, vi } from 'vitest';
import { Cli } from '../../cli/src/cli.ts';
import { mcpHandler } from '../../cli/src/commands/web/serve.ts';
import { processHost } from '../../cli/src/host.ts';
import { TOOLS } from '../../mcp/src/tools/index.ts';
import * as app from '../src/app.ts';
import { PAGES } from '../src/contract.ts';
import { item, serveKeyed } from './keyed.ts';

vi.mock('../src/app.ts', { spy: true });

const SILENT = { write() {}, isTerminal: false, columns: undefined };
const MARKER = /zebrafish/i;
const HIDDEN_ID = /(?:BUG|EPIC)-0*77/;
const ATTACHMENT = '0123456789ab-plan.txt';
const BOARD = {
  '.kanban/config.yaml': `version: "2.0"
default_board: zebrafish
boards:
  - { name: zebrafish, preset: software, path: vault/ }
  - { name: open, preset: software, path: open/ }
graph: { include: ["docs/*.md"] }
views:
  theirs: { where: ["parent=EPIC-77"] }
`,
  '.kanban/queries/zebrafish.rq': 'SELECT * { ?s ?p "zebrafish" }',
  'docs/design.md': '---\ntitle: The zebrafish design\n---\n',
  ...item('vault/EPIC-77-zebrafish.md', { type: 'epic', title: 'Zebrafish launch', related: '[TASK-2]' }),
  ...item(
    'vault/BUG-77-zebrafish.md',
    {
      type: 'bug',
      title: 'Zebrafish',
      status: 'in_progress',
      assignee: 'zebrafish',
      tags: '[zebrafish]',
      parent: 'TASK-3',
      depends_on: '[TASK-3]',
    },
    `Feed the zebrafish. [plan](attachments/${ATTACHMENT})\n\n\`\`\`turtle\n<> kb:about "zebrafish" .\n\`\`\``,
  ),
  [`vault/attachments/${ATTACHMENT}`]: 'zebrafish',
  'vault/broken.md': '---\nid: BUG-78\ntitle: [zebrafish\n---\n',
  ...item(
    'open/TASK-1.md',
    { depends_on: '[BUG-77, TASK-3]', related: '["[[EPIC-77-zebrafish]]"]', parent: 'EPIC-77', found_in: 'BUG-77' },
    'See [[BUG-77-zebrafish]] and [the zebrafish bug](../vault/BUG-77-zebrafish.md).\n\n```turtle\n<> kb:about item:BUG-77 .\n```\n\n## Acceptance Criteria\n\n- [ ] Works',
  ),
  ...item('open/TASK-2.md', {
    milestone: 'EPIC-77',
    status: 'done',
    resolution: 'duplicate',
    superseded_by: '[BUG-77]',
  }),
  ...item('open/TASK-3.md', { status: 'in_progress' }),
};

const ALL_TRIPLES = 'SELECT * { ?s ?p ?o }';
const SAMPLES = {
  status: 'in_progress',
  type: 'task',
  format: 'csv',
  number: 1,
  rank: 1,
  content: 'YQ==',
  from: 'HEAD',
  prefix: 'BUG',
  scope: 'read',
  query: 'launch feed title',
  plan: [{ do: 'comment', id: 'TASK-1', text: 'Planned' }],
};
const MORE_INPUTS = {
  query: [{ sparql: ALL_TRIPLES }, { question: 'bugs in progress' }, { saved: 'nothing' }],
  list: [
    { pickable: true, explain: true },
    { tree: true },
    { ages: true },
    { group_by: 'assignee' },
    { board: 'other' },
  ],
  export: ['json', 'markdown', 'html', 'turtle'].map((format) => ({ format })),
  board: [{ all: true }],
  blocked: [{ all: true }],
  attachment: [{ name: ATTACHMENT }],
  duplicates: [{ title: 'launch', threshold: 0 }],
  claim: [{ next: true }],
  create: [{ type: 'epic', title: 'launch', if_new: true, threshold: 1 }],
  update: [{ where: ['priority=medium'], priority: 'high' }],
  move: [{ id: 'TASK-3', status: 'done', force: true }],
};
const QUERIES = {
  '/sparql': `?query=${encodeURIComponent(ALL_TRIPLES)}`,
  '/api/query': '?q=everything',
  '/api/page/values': '?field=assignee',
};
const OPEN = new RegExp(`^(?:/health|/ready|/api/session|/assets/.*|/s/.*|${Object.values(PAGES).join('|')})$`);
const SCOPES = ['read', 'write', 'delete', 'admin'];

const entries = await loadEntries();

function inputFor(name: string, entry, id: string): object {
  const wanted = Object.keys(entry.params).filter((key) => entry.params[key].required || key === 'id');
  const isNew = name.endsWith('create');
  const sample = (key) => SAMPLES[key] ?? (['id', 'name', 'campaign'].includes(key) ? id : 'Some words');
  return Object.fromEntries(
    wanted.filter((key) => !(isNew && key === 'id')).map((key) => [snakeCase(key), sample(key)]),
  );
}

/** The server, and every route that it has registered. */
async function serve() {
  const served = await serveKeyed(BOARD, {
    mcp: mcpHandler(new Cli({ ...processHost(), cwd: makeFolder(), stderr: SILENT }, [])),
  });
  const { routes }: Hono = await vi.mocked(app.createApp).mock.results.at(-1).value;
  const named = routes
    .filter(({ path }) => path !== '/*')
    .map(({ method, path }) => `${method === 'ALL' ? 'POST' : method} ${path}`);
  return { ...served, routes: [...new Set(named)].map((route) => route.split(' ')) };
}

function filled(path: string, id: string): string {
  const name = path.startsWith('/api/run') ? 'list' : ATTACHMENT;
  return path.replace(':id', id).replace(':number', '1').replace(':name', name) + (QUERIES[path] ?? '');
}

test('without a key, or with one that is expired, revoked or made up, every entry and route is closed', async () => {
  const { routes, holding, key, owner, folder } = await serve();
  const callers = [
    holding(),
    await key('late', 'admin', { expires: '1s' }),
    await key('gone', 'admin'),
    holding('yk_0'),
  ];
  await owner.run('keys.revoke', { name: 'gone' });
  await expect.poll(async () => (await callers[1].run('boards')).status, { interval: 250, timeout: 10_000 }).toBe(401);
  const requests = [...routes, ...entries.map(([name]) => ['POST', `/api/run/${name}`]), ['GET', '/no/such/route']];
  expect(routes.length).toBeGreaterThan(25);
  const faults = [];
  for (const [index, { call, token }] of callers.entries()) {
    // The key is checked before the entry is looked up, so two kinds of caller are enough for the entries.
    for (const [method, path] of index < 2 ? requests : routes) {
      const { status, text } = await call(method, filled(path, 'TASK-1'), method === 'GET' ? undefined : {});
      const isClosed = status === 401 || (token === 'yk_0' && status === 429);
      if (!(isClosed || OPEN.test(path)) || MARKER.test(text) || /TASK|items/.test(text))
        faults.push([path, status, text]);
    }
  }
  expect(faults).toEqual([]);
  expect(git(folder, 'status', '--porcelain')).toBe('');
});

test('each scope runs what it includes, and none reaches the machine', async () => {
  const { routes, key } = await serve();
  const lowest = new Map<string, string>();
  for (const scope of SCOPES) {
    const { call } = await key(scope, scope);
    // An input that no entry takes gets past the key's check, and no further.
    const passes = async (method, path) =>
      (await call(method, path, method === 'GET' ? undefined : { no_such: 1 })).status !== 403;
    for (const [name] of entries)
      if (!lowest.has(name) && (await passes('POST', `/api/run/${name}`))) lowest.set(name, scope);
    const listed = (await call('GET', '/api/catalogue')).json.map(({ name }) => name);
    expect(listed.sort()).toEqual([...lowest.keys()].sort());
    for (const [method, path] of routes.filter(([, path]) => !OPEN.test(path))) {
      const [name] = entries.find(([, { route }]) => route === `${method} ${path}`) ?? [];
      if (path !== '/api/events')
        expect(await passes(method, filled(path, 'TASK-1')), path).toBe(!name || lowest.has(name));
    }
  }
  for (const [name, { effect, withheld }] of entries) {
    if (effect === 'admin' || withheld?.http || (/^(?:secret|hooks|plugins)\./.test(name) && effect !== 'read'))
      expect(lowest.get(name), name).toBeUndefined();
    else if (effect === 'write') expect(SCOPES.slice(1), name).toContain(lowest.get(name));
  }
  expect(
    ['show', 'move', 'remove', 'comment.delete', 'column.add', 'keys.list', 'audit'].map((name) => lowest.get(name)),
  ).toEqual(['read', 'write', 'delete', 'delete', 'admin', 'admin', 'admin']);
  expect([...lowest.keys()].filter((name) => /^(?:secret|hooks)\./.test(name))).toEqual([]);
});

test('no key gets a file or an outside source into a query', async () => {
  const { key, owner, address } = await serve();
  const { run } = await key('root', 'admin');
  const sparql = 'SELECT ?o { ?s ?p ?o FILTER(CONTAINS(STR(?o), "design")) }';
  expect(JSON.stringify(await (await owner.run('query', { sparql })).json())).toContain('zebrafish design');
  expect((await run('query', { sparql })).text).not.toContain('zebrafish design');
  for (const input of [{ sources: ['docs'] }, { sources: [address('/sparql')] }, { allow_remote: true }])
    expect((await run('query', { sparql, ...input })).status).toBe(403);
  expect((await run('query', { sparql: `ASK { SERVICE <${address('/sparql')}> { ?s ?p ?o } }` })).json.code).toBe(
    'refused',
  );
  expect((await run('hdd.registry', { output: 'made.md' })).status).toBe(403);
});

test.each([
  ['board', { board: 'open' }],
  ['prefix', { prefix: 'TASK' }],
])('a key that is limited to a %s learns nothing of the rest', async (kind, limit) => {
  const { routes, key, folder } = await serve();
  const { call } = await key('guest', 'admin', limit);
  const hidden = () => ['EPIC-77', 'BUG-77'].map((id) => readText(folder, `vault/${id}-zebrafish.md`));
  const before = hidden();
  expect((await (await key('member', 'read')).run('show', { id: 'TASK-1' })).text).toMatch(MARKER);
  const [faults, answered] = [[], new Set()];
  const ask = async (method: string, path: string, body?: object, headers?: object) => {
    const { status, text } = await call(method, path, body, headers);
    const asked = path + JSON.stringify(body);
    // A prefix spans the boards, so their names are no secret from it.
    const leak =
      (kind === 'board' ? MARKER : /zebrafish (?:launch|design|bug)|-zebrafish|the zebrafish|"Zebrafish"/i).exec(
        kind === 'board' ? text : text.replaceAll('"zebrafish"', ''),
      ) ?? (HIDDEN_ID.test(asked) ? null : HIDDEN_ID.exec(text));
    if (leak || status >= 500) faults.push([asked, status, text.slice(Math.max(0, leak?.index - 80)).slice(0, 200)]);
    return { status, text };
  };

  for (const [method, path] of routes.filter(([, path]) => path !== '/api/events'))
    for (const id of ['TASK-1', 'BUG-77']) await ask(method, filled(path, id), method === 'GET' ? undefined : {});
  for (const { name } of TOOLS) {
    const params = { name, arguments: {} };
    await ask(
      'POST',
      '/mcp',
      { jsonrpc: '2.0', id: 1, method: 'tools/call', params },
      { Accept: 'application/json, text/event-stream' },
    );
  }
  await ask(
    'POST',
    '/mcp',
    { jsonrpc: '2.0', id: 1, method: 'tools/list' },
    { Accept: 'application/json, text/event-stream' },
  );
  const inOrder = entries.toSorted(([a, one], [b, other]) => rank(a, one) - rank(b, other));
  for (const [name, entry] of inOrder) {
    const path = `/api/run/${name}`;
    for (const input of [
      inputFor(name, entry, 'TASK-1'),
      ...(entry.effect === 'read' && 'id' in entry.params ? [inputFor(name, entry, 'TASK-2')] : []),
      ...(MORE_INPUTS[name] ?? []),
    ]) {
      const { status } = await ask('POST', path, input, { Accept: OUTCOME_TYPE });
      if (status === 200) answered.add(name);
      if (!WITHIN_LIMITS.has(name)) expect(status, name).toBe(403);
    }
    if (!('id' in entry.params) || name.endsWith('create')) continue;
    const [there, absent] = [
      await ask('POST', path, inputFor(name, entry, 'BUG-77')),
      await ask('POST', path, inputFor(name, entry, 'BUG-79')),
    ];
    expect({ ...there, text: there.text.replaceAll('BUG-77', 'BUG-79') }, name).toEqual(absent);
  }
  expect(faults).toEqual([]);
  expect(hidden()).toEqual(before);
  expect([...answered]).toEqual(
    expect.arrayContaining([
      'show',
      'list',
      'query',
      'search',
      'export',
      'metrics',
      'create',
      'update',
      'move',
      'comment',
      'apply',
      'attach',
    ]),
  );
});

/** Views first, and last what takes the items away. */
function rank(name: string, { effect }): number {
  return effect === 'read' ? 0 : ['archive', 'restore', 'remove'].includes(name) ? 2 : 1;
}
