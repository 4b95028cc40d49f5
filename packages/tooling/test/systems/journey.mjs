// What users do, through the built command line. It needs only Node and git, so that it runs on every system.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../../../dist/cli.js', import.meta.url));
const IS_WINDOWS = process.platform === 'win32';
const NEEDS_GITS_SHELL = { skip: process.env.YURTLE_GIT_BRIDGE && 'Wine has no Git for Windows' };

// Not its real path: that is behind a link on macOS, and often has a short name on Windows.
const scratch = fs.mkdtempSync(join(tmpdir(), 'yk é '));
after(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));
for (const name of Object.keys(process.env)) if (/^(GIT_|GITHUB_)/.test(name)) delete process.env[name];
write(scratch, 'gitconfig', '[user]\nname = tester\nemail = tester@example.com\n[core]\nautocrlf = true\n');
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  XDG_CACHE_HOME: join(scratch, 'cache'),
  XDG_CONFIG_HOME: join(scratch, 'config'),
  PATH: join(scratch, 'bin') + delimiter + process.env.PATH,
  YURTLE_TRUST_HOOKS: '1',
});

test('a board without git', async () => {
  const root = folder();
  yk(root, 'init');
  for (const type of ['feature', 'bug', 'task']) yk(root, 'create', type, `Crème brûlée: "a/b" ${type}?`);
  yk(root, 'move', 'BUG-001', 'ready');
  write(root, 'aux notes.txt', 'x');
  yk(root, 'attach', 'BUG-001', join(root, 'aux notes.txt'));
  yk(root, 'undo');
  assert.deepEqual(ids(join(root, 'kanban-work')), ['BUG-001', 'FEAT-001', 'TASK-001']);
  assert.match(yk(root, 'query', 'SELECT ?id WHERE { ?item kb:id ?id ; kb:status kb:ready }'), /BUG-001/);
  assert.match(yk(root, 'search', 'creme', 'feature'), /FEAT-001/);
  yk(root, 'validate');
  await Promise.all([1, 2, 3, 4].map((n) => once(start(root, 'create', 'task', `At once ${n}`), 'close')));
  assert.equal(new Set(ids(root)).size, 7);
});

test('a write outwaits a program that has the file open', async () => {
  const root = boardWithTask(folder());
  const file = join(root, 'kanban-work/tasks/TASK-001-First.md');
  const held = fs.openSync(file, 'r');
  const ended = once(start(root, 'comment', 'TASK-001', 'While it is open'), 'close');
  const drafts = () =>
    fs.readdirSync(join(scratch, 'cache'), { recursive: true }).filter((path) => /drafts./.test(path));
  const isWritten = () => fs.readFileSync(file, 'utf8').includes('While it is open');
  for (let tries = 0; tries < 300 && !isWritten() && drafts().length === 0; tries++) await pause(100);
  await pause(300);
  fs.closeSync(held);
  assert.deepEqual([(await ended)[0], isWritten()], [0, true]);
});

test('two clones share a board that is with the code', () => {
  const [one, other] = clones((root) => yk(root, 'init'));
  yk(one, 'create', 'task', 'First', '--push');
  yk(other, 'create', 'task', 'Second', '--push');
  git(one, 'pull', '--quiet', '--ff-only');
  yk(one, 'move', 'TASK-002', 'ready', '--push');
  yk(one, 'comment', 'TASK-001', 'Here alone', '--commit');
  assert.deepEqual(ids(one), ['TASK-001', 'TASK-002']);
  assert.equal(git(one, 'status', '--porcelain'), '');
  assert.match(yk(one, 'show', 'TASK-002'), /ready/i);
});

test('two clones share a board on its own branch', () => {
  const [one, other] = clones((root) => yk(root, 'init', '--team'));
  yk(one, 'create', 'task', 'First');
  yk(other, 'create', 'task', 'Second');
  yk(other, 'checkout');
  fs.appendFileSync(join(other, 'board/kanban-work/tasks/TASK-001-First.md'), '\r\nBy hand\r\n');
  yk(other, 'sync', '--push');
  yk(one, 'sync');
  assert.deepEqual(ids(one), ['TASK-001', 'TASK-002']);
  assert.match(yk(one, 'show', 'TASK-001'), /By hand/);
});

test('one clone sees the agents of another', () => {
  const [one, other] = clones((root) => yk(root, 'init'));
  yk(one, 'agents', 'register', 'aux');
  assert.match(yk(other, 'agents', 'list'), /aux/);
});

test('a path of over 260 characters', () => {
  const root = repository();
  const deep = Array.from({ length: 4 }, () => 'folder'.repeat(10)).join('/');
  yk(root, 'init', '--path', deep);
  yk(root, 'create', 'task', 'Deep down', '--commit');
  assert.deepEqual(ids(root), ['TASK-001']);
  assert.match(git(root, '-c', 'core.longpaths=true', 'ls-files'), /TASK-001-Deep-down/);
});

test('a plugin, an editor, and a program that npm installed', () => {
  const root = boardWithTask(repository());
  yk(root, 'plugins', 'new', 'marks');
  yk(root, 'plugins', 'trust');
  yk(root, 'marks', 'mark', 'TASK-001');
  assert.match(yk(root, 'marks', 'list'), /TASK-001/);

  install('scribble', "require('fs').appendFileSync(process.argv[2], '\\nScribbled\\n')");
  run(root, process.execPath, [CLI, 'edit', 'TASK-001'], { env: { ...process.env, VISUAL: 'scribble' } });
  assert.match(yk(root, 'show', 'TASK-001'), /Scribbled/);

  install('reveal', 'console.log(process.env.TOKEN.length, process.argv[2])');
  yk(root, 'secret', 'keygen');
  run(root, process.execPath, [CLI, 'secret', 'set', 'TOKEN'], { input: 'twelve signs' });
  assert.equal(yk(root, 'secret', 'run', '--', 'reveal', 'two words'), '12 two words');
});

test('the runner hands an item to an agent that npm installed', () => {
  const root = boardWithTask(repository());
  yk(root, 'move', 'TASK-001', 'ready');
  commitAll(root);
  install(
    'agent',
    `require('fs').writeFileSync('done.txt', process.env.YURTLE_ITEM);
    for (const args of ['add done.txt', 'commit -m Done']) require('child_process').spawnSync('git', args.split(' '));`,
  );
  yk(root, 'work', '--once', '--', 'agent');
  assert.equal(git(root, 'show', 'task-001-first:done.txt'), 'TASK-001');
  assert.deepEqual(ids(root, '--status', 'review'), ['TASK-001']);
});

test('the web server and the MCP server', async (t) => {
  const root = boardWithTask(repository());
  const [web, mcp] = [start(root, 'serve', '--port', '0'), start(root, 'mcp')];
  t.after(() => Promise.all([web, mcp].map((child) => child.kill() && once(child, 'close'))));
  const [url] = await lineOf(web, /http:\/\/[\w.]+:\d+/);
  assert.match(await download(url), /<html/);
  yk(root, 'create', 'bug', 'While serving');
  assert.match(await download(`${url}/api/run/list`), /While serving/);
  const params = { name: 'kanban_get_item', arguments: { item_id: 'BUG-001' } };
  mcp.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`);
  assert.match((await lineOf(mcp, /.*"id":1.*/))[0], /While serving/);
});

test("a shell hook, and git's own hooks", NEEDS_GITS_SHELL, () => {
  const [root] = clones((root) => yk(root, 'init'));
  const action = { type: 'shell', command: "printf '%s' {title} > title.txt" };
  write(
    root,
    '.kanban/hooks/kanban-hooks.yurtle.md',
    `---\nhooks:\n  on_create:\n    - actions: [${JSON.stringify(action)}]\n---\n`,
  );
  commitAll(root);
  git(root, 'push', '--quiet');
  write(root, '.git/hooks/commit-msg', '#!/bin/sh\necho Reviewed >> "$1"\n');
  yk(root, 'create', 'task', 'a "b" & %PATH% $HOME', '--push');
  assert.equal(fs.readFileSync(join(root, 'title.txt'), 'utf8'), 'a "b" & %PATH% $HOME');
  assert.match(git(root, 'log', '-1', 'origin/main'), /Reviewed/);
});

test('the merge driver', NEEDS_GITS_SHELL, () => {
  const root = boardWithTask(repository());
  commitAll(root);
  git(root, 'branch', 'side');
  yk(root, 'comment', 'TASK-001', 'On main', '--commit');
  git(root, 'switch', '--quiet', 'side');
  yk(root, 'comment', 'TASK-001', 'On the side', '--commit');
  git(root, 'merge', '--no-edit', 'main');
  for (const text of [/On main/, /On the side/]) assert.match(yk(root, 'show', 'TASK-001'), text);
});

function run(cwd, program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, encoding: 'utf8', ...options });
  assert.equal(status, 0, `${args.join(' ')}\n${error ?? ''}${stderr}${stdout}`);
  return stdout.trim();
}

function yk(cwd, ...args) {
  return run(cwd, process.execPath, [CLI, ...args]);
}

function git(cwd, ...args) {
  return run(cwd, 'git', args);
}

function start(cwd, ...args) {
  return spawn(process.execPath, [CLI, ...args], { cwd });
}

async function lineOf(child, pattern) {
  for await (const line of createInterface(child.stdout)) if (pattern.test(line)) return pattern.exec(line);
  assert.fail(`It ended before it printed ${pattern}`);
}

/** Node's `fetch` cannot connect under Wine 8. */
async function download(url) {
  const [response] = await once(get(url, { agent: false }), 'response');
  return Buffer.concat(await response.toArray()).toString();
}

function ids(cwd, ...flags) {
  return JSON.parse(yk(cwd, 'list', '--json', ...flags))
    .map(({ id }) => id)
    .sort();
}

function folder() {
  return fs.mkdtempSync(join(scratch, 'a'));
}

function write(root, path, text) {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
  fs.writeFileSync(join(root, path), text, { mode: 0o755 });
}

/** Puts a script on the PATH as npm would. */
function install(name, code) {
  write(scratch, `bin/${name}`, `#!/usr/bin/env node\n${code}`);
  if (IS_WINDOWS) write(scratch, `bin/${name}.cmd`, `@"${process.execPath}" "%~dp0${name}" %*\r\n`);
}

function repository() {
  const root = folder();
  git(root, 'init', '--quiet', '--initial-branch', 'main');
  return root;
}

function boardWithTask(root) {
  yk(root, 'init');
  yk(root, 'create', 'task', 'First');
  return root;
}

function commitAll(root) {
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Save');
}

function clones(setUp) {
  const [remote, one, other] = [folder(), repository(), folder()];
  git(remote, 'init', '--quiet', '--bare', '--initial-branch', 'main');
  git(one, 'remote', 'add', 'origin', remote);
  const publish = () => {
    commitAll(one);
    git(one, 'push', '--quiet', '--set-upstream', 'origin', 'main');
  };
  publish();
  setUp(one);
  publish();
  git(other, 'clone', '--quiet', remote, '.');
  return [one, other];
}
