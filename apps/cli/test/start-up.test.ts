import { spawnSync } from 'node:child_process';
import { chownSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { configFile, git, itemFile, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';

const BIN = join(import.meta.dirname, '../../../dist/cli.js');
const HEAVY = { yaml: 'YAMLParseError', n3: 'N3Lexer', zod: '$ZodType', crypto: 'NativeModule crypto\n' };

const board = () => makeRepository({ ...configFile(), ...itemFile('TASK-001', { status: 'ready' }) });

function run(cwd: string, args: string[], env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const spy = makeFolder({
  'spy.cjs': `const vm = require('node:vm');
    const note = (text) => require('node:fs').appendFileSync(__dirname + '/loaded', text + '\\n');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        note(source);
      }
    };
    process.on('exit', () => note(process.moduleLoadList.join('\\n')));`,
});

function heavyModules(cwd: string, ...args: string[]) {
  rmSync(join(spy, 'loaded'), { force: true });
  run(cwd, args, { NODE_OPTIONS: `--require ${JSON.stringify(join(spy, 'spy.cjs'))}` });
  return Object.entries(HEAVY).flatMap(([name, mark]) => (readText(spy, 'loaded').includes(mark) ? name : []));
}

test('a warm read loads no parser and no schema library', async () => {
  const root = board();
  expect(heavyModules(root, 'create', 'task', 'X', '--commit')).toEqual(Object.keys(HEAVY));
  // Until the files' times can be trusted, even on a disk that keeps whole seconds.
  await sleep(2200);
  heavyModules(root, 'list');
  for (const args of [
    ['show', 'TASK-001'],
    ['list'],
    ['board'],
    ['prime', '--host', 'claude'],
    ['next', '--agent', 'ana'],
  ]) {
    expect([args, heavyModules(root, ...args)]).toEqual([args, []]);
  }
});

describe('the cache of compiled code', () => {
  const cachedFiles = (home: string) =>
    readdirSync(home, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
  const inodes = (home: string) => cachedFiles(home).map((file) => statSync(file).ino);

  function warmedUp() {
    const [root, home] = [board(), makeFolder()];
    const list = () => run(root, ['list'], { XDG_CACHE_HOME: home });
    const answer = list();
    expect(answer).toContain('TASK-001');
    expect(cachedFiles(home)).not.toEqual([]);
    return { home, list, answer };
  }

  test('is accepted by the next run, which leaves it alone', () => {
    const { home, list, answer } = warmedUp();
    const before = inodes(home);
    expect(list()).toBe(answer);
    expect(inodes(home)).toEqual(before);
  });

  test('is replaced when it is damaged', () => {
    const { home, list, answer } = warmedUp();
    for (const file of cachedFiles(home)) writeFileSync(file, readFileSync(file).fill('damage', 100));
    expect(list()).toBe(answer);
    const startUp = cachedFiles(home).find((file) => file.includes('start-up'));
    expect(readFileSync(startUp).includes('damagedamage')).toBe(false);
  });

  test('keeps nothing of the build that was installed before', () => {
    const { home, list } = warmedUp();
    const current = dirname(cachedFiles(home)[0]);
    cpSync(current, `${current}-old`, { recursive: true });
    rmSync(current, { recursive: true });
    list();
    expect([existsSync(current), existsSync(`${current}-old`)]).toEqual([true, false]);
  });

  test('is not needed', () => {
    const [root, home] = [board(), makeFolder({ file: '' })];
    expect(run(root, ['list'], { XDG_CACHE_HOME: join(home, 'file') })).toContain('TASK-001');
    expect(run(root, ['list'], { XDG_CACHE_HOME: home, NODE_DISABLE_COMPILE_CACHE: '1' })).toContain('TASK-001');
    expect(readdirSync(home)).toEqual(['file']);
  });

  test('is never kept in the checkout', () => {
    const root = board();
    run(root, ['list'], { XDG_CACHE_HOME: '', HOME: '' });
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  test.runIf(process.getuid?.() === 0)('is not kept in the home of another user, as under sudo', () => {
    const home = makeFolder();
    chownSync(home, 65_534, 65_534);
    expect(run(board(), ['list'], { XDG_CACHE_HOME: home })).toContain('TASK-001');
    expect(readdirSync(home)).toEqual([]);
  });
});
