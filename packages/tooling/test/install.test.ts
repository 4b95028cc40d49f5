import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import {
  commitAll,
  configFile,
  git,
  makeClone,
  makeFolder,
  makeRemote,
  makeRepository,
  readText,
  systemChromium,
  writeFiles,
} from '@yurtle-kanban/testing';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { start } from '../../../apps/tui/test/terminal.ts';
import { ensureBuilt } from '../src/ensure-built.mjs';
import { readManifest, root } from '../src/workspace.mjs';
import { startLocalRegistry } from './local-registry.ts';

const INSTALL_TIMEOUT = 900_000;

const CONSUMER = `
import { KanbanService } from 'yurtle-kanban';
import { definePlugin } from 'yurtle-kanban/plugin';

const service = await KanbanService.open('.');
const titles: string[] = (await service.getItems()).map((item) => item.title);
console.log(titles.join());

// @ts-expect-error The types are real, not \`any\`.
export const wrong: number = (await service.getItem('EXP-001')).title;

export const plugin = definePlugin({
  name: 'sample',
  uses: ['board'],
  settings: { most: { kind: 'number', default: 3 } },
  views: {
    some: {
      description: 'Some items',
      input: { tag: { kind: 'text', required: true } },
      run: async ({ board, settings }, { tag }) => (await board.items({ tags: tag.trim() })).slice(settings.most + 1),
    },
    // @ts-expect-error It has not declared the storage.
    stored: { description: 'A value', run: ({ storage }) => storage.get('key') },
  },
});
`;

const PLUGIN = `
import { definePlugin } from 'yurtle-kanban/plugin';

export default definePlugin({
  name: 'count',
  uses: ['board'],
  views: { items: { description: 'How many', run: async ({ board }) => ({ total: (await board.items()).length }) } },
});
`;

const launchOptions = systemChromium();

let registry: Awaited<ReturnType<typeof startLocalRegistry>>;
let environment: NodeJS.ProcessEnv;

beforeAll(async () => {
  ensureBuilt();
  registry = await startLocalRegistry();
  environment = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|INIT_CWD$)/i.test(name))),
    PATH: process.env.PATH.replace(/[^:;]*node_modules[^:;]*[:;]/g, ''),
    npm_config_registry: registry.url,
    npm_config_noproxy: '127.0.0.1',
    npm_config_userconfig: join(makeFolder(), 'npmrc'),
    npm_config_cache: makeFolder(),
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    // pnpm finds all that the lockfile names in the store that this checkout was installed from.
    npm_config_store_dir: parse(readText(root, 'node_modules/.modules.yaml')).storeDir,
    // The clones install and bundle for real, but need not compile again the packages that this checkout has compiled.
    TURBO_CACHE_DIR: join(root, '.turbo/cache'),
  };
}, INSTALL_TIMEOUT);

afterAll(() => registry.close());

describe.each([
  ['the tarball', packedTarball],
  ['a git URL', () => `git+${pathToFileURL(freshClone())}`],
])('installed from %s', (_name, source) => {
  const project = makeRepository({ 'package.json': '{ "type": "module" }', '.gitignore': 'node_modules\n' });
  const pathOf = (name) => join(project, 'node_modules/.bin', name);
  const bin = (name, ...args) => run(project, pathOf(name), ...args);

  beforeAll(async () => {
    await run(project, 'npm', 'install', await source());
    await bin('yurtle-kanban', 'init', '--theme', 'nautical');
    await bin('yk', 'create', 'expedition', 'Chart the reef', '--description', 'Mind the *tide*');
  }, INSTALL_TIMEOUT);

  test('the command line runs a board with a built-in theme, its skills and SPARQL', async () => {
    const rows = await bin('yk', 'query', '--json', '--sparql', 'SELECT ?title WHERE { ?item kb:title ?title }');
    expect(JSON.parse(rows)).toEqual([{ title: 'Chart the reef' }]);
    expect(readText(project, '.claude/skills/kanban-expedition/SKILL.md')).toContain('create expedition');
  });

  test('the MCP server that `agents install` names answers a client', async () => {
    await bin('yk', 'agents', 'install');
    const server = JSON.parse(readText(project, '.mcp.json')).mcpServers['yurtle-kanban'];
    const client = new Client({ name: 'test', version: '1.0.0' });
    await client.connect(new StdioClientTransport({ ...server, cwd: project, env: environment, stderr: 'ignore' }));
    onTestFinished(() => client.close());
    const sparql = 'SELECT ?title WHERE { ?item kb:title ?title }';
    const { structuredContent } = await client.callTool({ name: 'kanban_query', arguments: { sparql } });
    expect(structuredContent.rows).toEqual([{ title: 'Chart the reef' }]);
    expect((await client.listTools()).tools).toHaveLength(8);
    expect(client.getServerVersion().version).toBe(readManifest(root).version);
  });

  test.skipIf(!launchOptions)('`serve` shows an item in a browser, and stops when it is told to', async () => {
    const server = spawn(pathOf('yk'), ['serve', '--port', '0', '--json'], { cwd: project, env: environment });
    onTestFinished(() => server.kill());
    const { url } = JSON.parse((await once(server.stdout, 'data'))[0]);
    const browser = await chromium.launch(launchOptions);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const missing = [];
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
    await page.goto(url);
    await page.getByRole('link', { name: 'Chart the reef' }).click();
    await page.getByRole('region', { name: 'Description' }).getByText('Mind the tide').waitFor();
    expect(missing).toEqual([]);
    server.kill();
    expect(await once(server, 'exit')).toEqual([0, null]);
  });

  test('`tui` shows an item in a terminal', async () => {
    const tui = start(project, { command: [pathOf('yk'), 'tui'] });
    await tui.sees('Chart the reef');
    await tui.type('\r', 'Mind the tide');
    tui.child.write('qq');
    await tui.exitsWith(0);
  });

  test('`init --team` shares a board with a second clone, and leaves the code alone', async () => {
    const remote = makeRemote({ 'code.js': '1' });
    const first = makeClone(remote, 'ann');
    await run(first, pathOf('yk'), 'init', '--team');
    await run(first, pathOf('yk'), 'create', 'bug', 'Login times out');
    const items = JSON.parse(await run(makeClone(remote, 'bob'), pathOf('yk'), 'list', '--json'));
    expect(items).toMatchObject([{ id: 'BUG-001', title: 'Login times out' }]);
    expect(git(remote, 'ls-tree', '-r', '--name-only', 'main')).toBe('code.js');
  });

  test('a plugin that imports `yurtle-kanban/plugin` runs once it is trusted', async () => {
    const board = makeRepository({
      ...configFile('software', '  plugins:\n    ./count.mjs: {}\n'),
      'count.mjs': PLUGIN,
    });
    const yk = (...args) => run(board, pathOf('yk'), ...args);
    await yk('create', 'bug', 'Login times out');
    await expect(yk('count', 'items')).rejects.toThrow('plugins trust');
    await yk('plugins', 'trust');
    expect(JSON.parse(await yk('count', 'items', '--json'))).toMatchObject({ total: 1 });
  });

  test('the library runs, and its types pass a strict check of every declaration file', async () => {
    writeFiles(project, { 'consumer.ts': CONSUMER });
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node', '--typeRoots'];
    await run(project, join(root, 'node_modules/.bin/tsc'), ...flags, join(root, 'node_modules/@types'), 'consumer.ts');
    expect(await run(project, 'node', 'consumer.js')).toBe('Chart the reef\n');
  });

  test('bundled libraries keep their licences, and the optional peers stay out', () => {
    expect(readText(project, 'node_modules/yurtle-kanban/dist/THIRD-PARTY-NOTICES.txt')).toMatch(
      /^commander \S+ \(MIT\)$/m,
    );
    expect(Object.keys(readManifest(root).peerDependencies).filter((name) => registry.downloaded.has(name))).toEqual(
      [],
    );
  });
});

describe('npm start in a fresh clone', () => {
  const clone = freshClone();

  test('installs, builds, and shows a sample board and a query', { timeout: INSTALL_TIMEOUT }, async () => {
    const output = await run(clone, 'npm', 'start');
    expect(output).toMatch(/In Progress.*FEAT-001.*SELECT.*npm start -- /s);
    expect(git(clone, 'status', '--porcelain')).toBe('');
  });

  test('passes arguments to the command line in the current folder, and adds nothing to its output', async () => {
    const board = makeRepository();
    await run(board, 'npm', '--prefix', clone, 'start', '--', 'init');
    const { stdout, stderr } = await execute(board, 'npm', ['--prefix', clone, 'start', '-s', '--', 'list', '--json']);
    expect({ stdout, stderr }).toEqual({ stdout: '[]\n', stderr: '' });
    expect(existsSync(join(board, '.kanban/config.yaml'))).toBe(true);
  });

  test('says why npm itself failed', async () => {
    await expect(run(clone, 'npm', 'run', 'strat')).rejects.toThrow('Missing script');
  });
});

async function packedTarball() {
  const folder = makeFolder();
  return join(folder, (await run(root, 'npm', 'pack', '--silent', '--pack-destination', folder)).trim());
}

/** A repository with what a commit of this working tree would hold. */
function freshClone() {
  const clone = makeRepository();
  const paths = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const path of paths.filter((path) => path && existsSync(join(root, path))))
    cpSync(join(root, path), join(clone, path));
  commitAll(clone, 'Copy the working tree');
  return clone;
}

async function run(cwd, command, ...args) {
  return (await execute(cwd, command, args)).stdout;
}

/** Asynchronous, because the registry answers from this process. */
function execute(cwd, command, args) {
  return promisify(execFile)(command, args, { cwd, env: environment }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}
