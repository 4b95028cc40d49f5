import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, makeFolder, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { plugin, project, trusted } from './project.ts';

const GATE = '\n  gates: { "* -> in_progress": { check: a.open, message: Shut } }';
const states = async (root: string) =>
  Object.fromEntries((await ykJson(root, 'plugins', 'list')).plugins.map(({ source, state }) => [source, state]));

test('no code runs before the trust or after a change, and meanwhile its gate is shut', async () => {
  const root = project(`[./a.mjs]${GATE}`, {
    'a.mjs': `import { open } from './lib/rule.mjs';\n${plugin('a', 'checks: { open }')}log('ran');`,
    'lib/rule.mjs': 'export const open = () => true;',
  });
  const isOff = async (reason: RegExp) => {
    expect(await run(root, ['list'])).toMatchObject({ code: 0, stderr: expect.stringMatching(reason) });
    expect(await refusal(root, 'move', 'TASK-1', 'in_progress')).toContain('Gate check failed: Shut');
    await yk(root, 'plugins', 'list');
    await yk(root, 'help', 'all');
    expect(existsSync(join(root, 'log'))).toBe(false);
  };
  await isOff(/config.yaml:5: The plugin .\/a.mjs is off. This clone does not trust it/);

  await yk(root, 'plugins', 'trust');
  expect(await run(root, ['move', 'TASK-1', 'in_progress'])).toMatchObject({ code: 0, stderr: '' });
  await yk(root, 'move', 'TASK-1', 'ready');
  rmSync(join(root, 'log'));
  writeFiles(root, { 'lib/rule.mjs': 'export const open = () => 1 < 0;' });
  await isOff(/files have changed/);

  await yk(root, 'plugins', 'trust', 'a');
  expect(await refusal(root, 'move', 'TASK-1', 'in_progress')).toMatch(/^Error: Gate check failed: Shut/);
  await yk(root, 'plugins', 'untrust');
  expect(await states(root)).toEqual({ './a.mjs': 'untrusted' });
});

test('a package is found by its exports, and any of its files ends the trust', async () => {
  const root = await trusted('{ "@acme/kanban": }', {
    'node_modules/@acme/kanban/package.json': '{"type":"module","exports":{".":{"import":"./lib/main.js"}}}',
    'node_modules/@acme/kanban/lib/main.js': plugin('acme'),
  });
  expect(await states(root)).toEqual({ '@acme/kanban': 'ready' });
  writeFiles(root, { 'node_modules/@acme/kanban/data/new.txt': '' });
  expect(await states(root)).toEqual({ '@acme/kanban': 'changed' });
});

test('a file that is imported by an encoded path or with a fragment is covered by the trust', async () => {
  const files = { 'my lib/x.mjs': '', 'y.mjs': '' };
  const root = await trusted('[./a.mjs, ./b.mjs]', {
    ...files,
    'a.mjs': `import './my%20lib/x.mjs';\n${plugin('a')}`,
    'b.mjs': `import './y.mjs#one';\n${plugin('b')}`,
  });
  writeFiles(root, { 'my lib/x.mjs': '// New', 'y.mjs': '// New' });
  expect(await states(root)).toEqual({ './a.mjs': 'changed', './b.mjs': 'changed' });
});

test('each kind of fault turns off one plugin, and says why', async () => {
  const faults = {
    syntax: ['export default {', /Unexpected end/],
    nothing: ['export const a = 1;', /default export/],
    key: [plugin('key', 'operation: {}'), /Unrecognized key: "operation"/],
    service: [plugin('service', "uses: ['disk']"), /`uses.0`/],
    field: [plugin('field', "fields: { title: { kind: 'text' } }"), /`fields.title` is built in/],
    flag: [
      plugin('flag', "views: { v: { description: '', input: { json: { kind: 'text' } }, run() {} } }"),
      /is a flag/,
    ],
    taken: [plugin('list'), /name list is taken by yurtle-kanban/],
    twin: [plugin('good'), /name good is taken by .\/good.mjs/],
    loads: [plugin('loads', "load() { throw new Error('no power'); }"), /load step .* failed: no power/],
    lonely: [plugin('lonely', "needs: ['absent']"), /needs the plugin absent/],
    hen: [plugin('hen', "needs: ['egg']"), /loop: hen -> egg -> hen/],
    egg: [plugin('egg', "needs: ['hen']"), /loop: hen -> egg -> hen/],
  };
  const files = Object.fromEntries(Object.entries(faults).map(([name, [text]]) => [`${name}.mjs`, text]));
  const sources = ['good.mjs', ...Object.keys(files), 'gone.mjs'].map((file) => `./${file}`);
  const root = await trusted(`[${sources}]`, { ...files, 'good.mjs': plugin('good', "optional: ['absent', 'loads']") });

  const { plugins } = await ykJson(root, 'plugins', 'list');
  expect(Object.fromEntries(plugins.map(({ source, problem }) => [source.slice(2, -4), problem]))).toEqual({
    good: null,
    gone: expect.stringContaining('no such file'),
    ...Object.fromEntries(Object.entries(faults).map(([name, [, reason]]) => [name, expect.stringMatching(reason)])),
  });
  await yk(root, 'move', 'TASK-1', 'in_progress');
});

test('settings are checked by the plugin, and an unknown key is refused with its line', async () => {
  const definition = `settings: { room: { kind: 'text', required: true }, limit: { kind: 'number', default: 3 } },
    views: { show: { description: 'Show', run: ({ settings }) => settings } }`;
  const root = await trusted('\n    ./a.mjs:\n      room: 101', { 'a.mjs': plugin('a', definition) });
  expect(await ykJson(root, 'a', 'show')).toEqual({ room: '101', limit: 3 });

  for (const [settings, complaint] of [
    ['room: x\n      limt: 2', 'yaml:8: .* `limt` is not a known key. Did you mean limit?'],
    ['room: x\n      limit: many', 'yaml:8: .* `limit` should be a number'],
    ['limit: 2', 'yaml:6: .* `room` is required'],
  ]) {
    writeFiles(root, configFile('software', `  plugins:\n    ./a.mjs:\n      ${settings}\n`));
    expect(await refusal(root, 'a', 'show')).toMatch(new RegExp(complaint));
  }
  expect([(await run(root, ['validate'])).code, (await run(root, ['list'])).code]).toEqual([1, 0]);
});

test('plugins load in order of need when they are used, and only get what they declare', async () => {
  const steps = (name: string) =>
    `load() { log('load ${name}'); return '${name}!'; }, ready: () => log('ready ${name}'), unload: () => log('unload ${name}'),`;
  const views = `views: { ask: { description: '', input: { what: { kind: 'text', argument: true } }, run: (context, { what }) => ({
    base: () => context.plugin('base') + context.plugin('absent'), idle: () => context.plugin('idle'),
    storage: () => context.storage, query: () => context.board.run('query', { question: 'tasks' }),
    secret: () => context.secrets.get('KEY'), write: () => context.board.run('create', { type: 'task', title: 'x' }),
    trust: () => context.board.run('plugins.trust'),
    share: () => context.board.run('share.create', { secret: 'KEY' }), list: () => context.board.run('secret.list'),
  })[what]() } }`;
  const root = await trusted('[./top.mjs, ./idle.mjs, ./base.mjs]', {
    'top.mjs': plugin('top', `uses: ['board'], needs: ['base'], optional: ['absent'], ${steps('top')} ${views}`),
    'idle.mjs': plugin('idle', steps('idle')),
    'base.mjs': plugin('base', steps('base')),
  });
  writeFiles(root, { log: '' });
  await yk(root, 'move', 'TASK-1', 'in_progress');
  await yk(root, 'top', 'ask', '--help');
  expect(await yk(root, 'top', 'ask', 'base')).toBe('base!undefined\n');
  expect(readText(root, 'log')).toBe('load base\nload top\nready base\nready top\nunload top\nunload base\n');

  expect(await refusal(root, 'top', 'ask', 'storage')).toContain("uses: ['board', 'storage']");
  expect(await refusal(root, 'top', 'ask', 'query')).toContain("uses: ['board', 'graph']");
  expect(await refusal(root, 'top', 'ask', 'idle')).toContain("needs: ['base', 'idle']");
  expect(await refusal(root, 'top', 'ask', 'secret')).toContain("secrets: ['KEY']");
  expect(await refusal(root, 'top', 'ask', 'write')).toContain('The view top.ask may only read');
  expect(await refusal(root, 'top', 'ask', 'trust')).toContain('cannot run plugins.trust');
  expect(await refusal(root, 'top', 'ask', 'share')).toContain('cannot run share.create');
  expect(await refusal(root, 'top', 'ask', 'list')).toContain('cannot run secret.list');
});

test.each([
  '',
  '{}',
  '[]',
  './a.mjs',
  '{ ./a.mjs: { n: 1 } }',
  '\n    - ./a.mjs # why',
  '\r\n    ./a.mjs:\r\n      n: 1',
])('`plugins add` keeps what %j named', async (written) => {
  const root = makeFolder(configFile('software', `  plugins: ${written}\n`));
  await yk(root, 'plugins', 'add', '@acme/b');
  expect(Object.keys(await states(root))).toEqual([...(written.includes('a.mjs') ? ['./a.mjs'] : []), '@acme/b']);
});
