import { spawn, spawnSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { configFile, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ids, run, yk, ykJson } from '../run.ts';

const HOOKS = '.kanban/hooks/kanban-hooks.yurtle.md';
const TRUSTED = { env: { YURTLE_TRUST_HOOKS: '1' } };
const hookFile = (hooks: object) => ({ [HOOKS]: `---\nhooks: ${JSON.stringify(hooks)}\n---\n\n# Hooks\n` });
const withHooks = (hooks: object, files = {}) =>
  makeRepository({ ...configFile(), ...hookFile(hooks), ...itemFile('TASK-001'), ...files });
const onCreate = (...actions: object[]) => withHooks({ on_create: [{ actions }] });
const logged = (root: string, path = '.kanban/hooks.log') =>
  readText(root, path)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const LOG = [{ actions: [{ type: 'log' }] }];

test('a move fires its events in order, with the payload of the Python tool', async () => {
  const root = withHooks({ on_blocked: LOG, on_assign: LOG, on_status_change: LOG });
  await yk(root, 'move', 'TASK-001', 'blocked', '-a', 'ana', '-f');
  const [first, ...rest] = logged(root);
  expect(Object.entries(first)).toEqual(
    Object.entries({
      event: 'on_status_change',
      item_id: 'TASK-001',
      item_type: 'task',
      title: 'Title of TASK-001',
      old_status: 'backlog',
      new_status: 'blocked',
      assignee: 'ana',
      forced: true,
      timestamp: expect.stringMatching(/T[\d:]{8}\.\d{6}\+00:00$/),
    }),
  );
  expect(rest).toMatchObject([{ event: 'on_assign', old_status: null, forced: false }, { event: 'on_blocked' }]);
});

test('filters choose hooks, and a malformed one warns while the others run', async () => {
  const log = (path: string) => [{ type: 'log', path }];
  const root = withHooks({
    on_created: LOG,
    on_status_change: [
      'nonsense',
      { item_types: ['bug'], actions: log('no') },
      { from: 'review', actions: log('no') },
      { item_types: 'task', from: 'backlog', to: 'ready', actions: [{ type: 'shel' }, ...log('yes')] },
    ],
  });
  await yk(join(root, 'kanban-work'), 'move', 'TASK-001', 'ready');
  expect([existsSync(join(root, 'no')), logged(root, 'yes').length]).toEqual([false, 1]);
  for (const command of [['list'], ['hooks', 'list']]) {
    expect((await run(root, command)).stderr).toMatch(
      /Did you mean on_create\?[\s\S]*on_status_change.0[\s\S]*one of log, shell/,
    );
  }
});

test('on_wip_exceeded fires for a move past a limit, and on_stale on request', async () => {
  const files = {
    ...itemFile('TASK-002', { status: 'review' }),
    ...itemFile('TASK-003', { status: 'review' }),
    ...itemFile('TASK-004', { status: 'in_progress', created: '2020-01-01' }),
  };
  const root = makeFolder({
    ...configFile(),
    ...hookFile({ on_wip_exceeded: LOG, on_stale: LOG }),
    ...itemFile('TASK-001'),
    ...files,
  });
  await yk(root, 'move', 'TASK-001', 'in_progress');
  expect(await yk(root, 'hooks', 'run', 'stale')).toBe('Fired on_stale for TASK-004\n');
  await yk(root, 'move', 'TASK-001', 'review', '--force');
  expect(logged(root).map((line) => `${line.event} ${line.item_id}`)).toEqual([
    'on_stale TASK-004',
    'on_wip_exceeded TASK-001',
  ]);
});

test('create_item hooks stop three deep', async () => {
  const root = onCreate({ type: 'create_item', item_type: 'task', title: 'After {item_id}', tags: ['auto'] });
  expect((await run(root, ['create', 'bug', 'X'])).stderr).toContain('at most 3 deep');
  expect((await ykJson(root, 'list', '--tag', 'auto')).map((item) => item.title)).toEqual([
    'After TASK-003',
    'After TASK-002',
    'After BUG-001',
  ]);
});

describe('a shell hook', () => {
  test('runs only while this clone trusts the file as it is', async () => {
    const hooks = (command: string) => hookFile({ on_create: [{ actions: [{ type: 'shell', command }] }] });
    const root = withHooks({}, hooks('echo {item_id} >> ran'));
    const create = async () => (await run(root, ['create', 'bug', 'X'])).stderr;
    expect(await create()).toContain('hooks trust');
    expect(await yk(root, 'hooks', 'trust')).toContain('shell: echo {item_id} >> ran');
    expect(await create()).toBe('');
    writeFiles(root, hooks('echo changed >> ran'));
    expect(await create()).toContain('hooks trust');
    expect(await ykJson(root, 'hooks', 'list')).toMatchObject({ trust: 'changed', blocked: true });
    await yk(root, 'hooks', 'trust');
    await yk(root, 'hooks', 'untrust');
    expect(await create()).toContain('hooks trust');
    expect(readText(root, 'ran')).toBe('BUG-002\n');
  });

  const HOSTILE = [
    'x; touch marker; echo',
    '$(touch marker)',
    '`touch marker`',
    "'; touch marker; '",
    '"; touch marker; "',
    '{assignee}',
    'a\ntouch marker',
    '*  $HOME \\',
  ];
  test.each(HOSTILE)('gets %j as text, however the command quotes it', async (text) => {
    const forms = ['{title}', '"{title}"', "'{title}'", '"$(printf %s {assignee})"', `"it's {assignee}"`];
    const root = onCreate({
      type: 'shell',
      command: `printf '%s|' ${forms.join(' ')} > out; echo {context} {tags} > context`,
    });
    await run(root, ['create', 'bug', text, '-a', text, '--tags', text], TRUSTED);
    expect(readText(root, 'out')).toBe(`${text}|${text}|${text}|${text}|it's ${text}|`);
    expect(existsSync(join(root, 'marker'))).toBe(false);
  });

  test.each([
    [{ command: 'echo broken >&2; exit 3' }, 'exited with 3: broken'],
    [{ command: 'sleep 60', timeout: 0.2 }, 'stopped after 0.2 s'],
  ])('that fails (%j) warns, and undoes nothing', async (action, warning) => {
    const root = onCreate({ type: 'shell', ...action }, { type: 'log' });
    expect(await run(root, ['create', 'bug', 'X'], TRUSTED)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(warning),
    });
    expect([await ids(root, 'list', '-t', 'bug'), logged(root).length]).toEqual([['BUG-001'], 1]);
  });
});

describe('a log hook', () => {
  test.each(['../../x', '/tmp/x', '..', 'a\\..\\b', '.git'])('keeps the value %j inside its folder', async (text) => {
    const root = onCreate({ type: 'log', path: 'logs/{title}/{assignee}' });
    await yk(root, 'create', 'bug', text, '-a', text);
    const [folder] = readdirSync(join(root, 'logs'));
    expect(logged(root, `logs/${folder}/${folder}`)).toMatchObject([{ title: text }]);
  });

  test("cannot leave the project, by a link either, or write to git's files", async () => {
    const outside = makeFolder();
    const paths = [`${outside}/a`, `../${outside.split('/').at(-1)}/b`, 'folder/c', 'file', '.git/config'];
    const root = onCreate(...paths.map((path) => ({ type: 'log', path })));
    symlinkSync(outside, join(root, 'folder'));
    symlinkSync(join(outside, 'd'), join(root, 'file'));
    expect((await run(root, ['create', 'bug', 'X'])).stderr.match(/hook for on_create failed/g)).toHaveLength(
      paths.length,
    );
    expect([readdirSync(outside), readText(root, '.git/config').includes('BUG')]).toEqual([[], false]);
  });
});

test('a webhook is posted as signed JSON, and a slow or refusing receiver only warns', async () => {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({
      url: request.url,
      signature: request.headers['x-yurtle-signature-256'],
      body: (await request.toArray()).join(''),
    });
    if (request.url !== '/slow') response.writeHead(request.url === '/ok' ? 204 : 500).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const to = (path: string, more = {}) => ({
    type: 'webhook',
    url: `http://127.0.0.1:${server.address().port}${path}`,
    ...more,
  });
  const root = onCreate(
    to('/ok', { secret_env: 'KEY' }),
    to('/broken'),
    to('/unsigned', { secret_env: 'UNSET' }),
    to('/slow', { timeout: 0.2 }),
  );

  const { code, stderr } = await run(root, ['create', 'bug', 'Café'], { env: { ...TRUSTED.env, KEY: 'secret' } });
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/answered 500[\s\S]*UNSET is not set[\s\S]*did not answer in 0.2 s/),
  ]);
  expect(received.map(({ url }) => url)).not.toContain('/unsigned');
  expect(JSON.parse(received[0].body)).toMatchObject({ event: 'on_create', title: 'Café' });
  expect(received[0].signature).toBe(`sha256=${createHmac('sha256', 'secret').update(received[0].body).digest('hex')}`);
});

test('nats_publish and notify reach a NATS server', async ({ skip }) => {
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  skip(
    spawnSync('nats-server', ['-v'], { env }).status !== 0 && !process.env.REQUIRE_SYSTEM_TOOLS,
    'nats-server is not installed',
  );
  const server = spawn('nats-server', ['-a', '127.0.0.1', '-p', '-1', '--user', 'me', '--pass', 'p@ss'], { env });
  onTestFinished(() => void server.kill());
  const readUntil = (stream, pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve) => {
      let text = '';
      stream.on('data', (chunk) => {
        text += chunk;
        const match = pattern.exec(text);
        if (match) resolve(match);
      });
    });
  const [, port] = await readUntil(server.stderr, /client connections on 127.0.0.1:(\d+)[\s\S]*ready/);
  const subscriber = connect(Number(port), '127.0.0.1');
  onTestFinished(() => void subscriber.destroy());
  subscriber.write('CONNECT {"user":"me","pass":"p@ss"}\r\nSUB > 1\r\nPING\r\n');
  await readUntil(subscriber, /PONG/);
  const messages = readUntil(subscriber, /MSG (\S+).*\r\n(.*)\r\nMSG (\S+).*\r\n(.*)\r\n/);

  const root = onCreate({ type: 'nats_publish' }, { type: 'notify', channel: '{assignee}' });
  const created = await run(root, ['create', 'bug', 'X', '-a', 'a b.*'], {
    env: { ...TRUSTED.env, NATS_URL: `nats://me:p%40ss@127.0.0.1:${port}` },
  });
  expect(created.stderr).toBe('');
  const [, subject, payload, channel, note] = await messages;
  expect([subject, JSON.parse(payload).item_id]).toEqual(['ship.kanban.on_create', 'BUG-001']);
  expect([channel, JSON.parse(note)]).toMatchObject([
    'ship.channel.a_b__',
    { type: 'channel_message', from: 'kanban-hooks', message: 'BUG-001: X' },
  ]);
  expect((await run(root, ['create', 'bug', 'Y'], TRUSTED)).stderr).toContain('NATS_URL is not set');
});
