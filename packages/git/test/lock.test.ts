import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { buildSync } from 'esbuild';
import { expect, test, vi } from 'vitest';
import { commitPaths, findRepository, withLock } from '../src/index.ts';
import { installHook } from './hooks.ts';

const bundle = join(makeFolder(), 'lock.mjs');
const entry = join(import.meta.dirname, '../src/lock.ts');
buildSync({ entryPoints: [entry], outfile: bundle, bundle: true, platform: 'node', format: 'esm' });

function start(folder, script) {
  const imports = `import { withLock } from ${JSON.stringify(bundle)}; import fs from 'node:fs';`;
  return spawn(process.execPath, ['--input-type=module', '-e', imports + script], { cwd: folder });
}

test('processes, and callers within each, never overlap', async () => {
  const folder = makeFolder({ count: '0' });
  const script = `await Promise.all(Array.from({ length: 25 }, () => withLock('lock', async () => {
    const count = Number(await fs.promises.readFile('count', 'utf8'));
    await fs.promises.writeFile('count', String(count + 1));
  })));`;
  await Promise.all([1, 2, 3, 4].map(() => once(start(folder, script), 'close')));
  expect(readText(folder, 'count')).toBe('100');
});

test('waits for a running owner, and takes over from a killed one', async () => {
  const folder = makeFolder();
  const owner = start(folder, `await withLock('lock', () => new Promise(() => setInterval(console.log, 20)));`);
  await once(owner.stdout, 'data');
  const waiting = withLock(join(folder, 'lock'), async () => owner.killed);
  await sleep(200);
  owner.kill('SIGKILL');
  expect(await waiting).toBe(true);
  expect(readdirSync(join(folder, 'lock'))).toEqual([]);
});

test('takes over from an owner on another machine only once its heartbeat has stopped', async () => {
  const lock = makeFolder();
  writeFiles(lock, { elsewhere_1_1_x: '' });
  let silent = false;
  const waiting = withLock(lock, async () => silent);
  await sleep(200);
  silent = true;
  utimesSync(join(lock, 'elsewhere_1_1_x'), 0, 0);
  expect(await waiting).toBe(true);
});

test('a pause lets another caller in, and ends only when that one is done', async () => {
  const lock = makeFolder();
  const order = [];
  const pausing = withLock(lock, async (pause) => {
    await pause(0);
    order.push(['resumed', readdirSync(lock).length]);
  });
  await withLock(lock, () => sleep(50).then(() => order.push(['other', readdirSync(lock).length])));
  await pausing;
  expect(order).toEqual([
    ['other', 1],
    ['resumed', 1],
  ]);
  expect(readdirSync(lock)).toEqual([]);
});

test('a caller that has to wait long is told so', async () => {
  const lock = makeFolder({ elsewhere_1_1_x: '' });
  const told = vi.fn(() => utimesSync(join(lock, 'elsewhere_1_1_x'), 0, 0));
  await withLock(lock, async () => {}, told);
  expect(told).toHaveBeenCalledOnce();
});

test('a failure frees the lock for the next caller', async () => {
  const lock = makeFolder();
  const failing = withLock(lock, () => Promise.reject(new Error('no')));
  const next = withLock(lock, async () => 'ran');
  await expect(failing).rejects.toThrow('no');
  expect(await next).toBe('ran');
});

test('a git hook that runs under the lock can take it too', async () => {
  const folder = makeRepository();
  const script = `import { withLock } from ${JSON.stringify(bundle)}; await withLock('lock', async () => console.log('ran'));`;
  writeFiles(folder, { 'hook.mjs': script });
  installHook(join(folder, '.git'), 'post-commit', `"${process.execPath}" hook.mjs > result`);
  await withLock(join(folder, 'lock'), () => commitPaths(findRepository(folder), [join(folder, 'hook.mjs')], 'Add'));
  expect(readText(folder, 'result')).toBe('ran\n');
});
