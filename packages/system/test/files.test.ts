import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readText } from '@yurtle-kanban/testing';
import { poseAs } from '@yurtle-kanban/testing/systems';
import { beforeEach, expect, test, vi } from 'vitest';
import { discard, openForAppending, readTextIfPresent, realPath, remove, replaceFile } from '../src/index.ts';
import { isDeviceName } from '../src/names.ts';

const disk = vi.hoisted(() => ({ refusals: 0, code: '', hasRealPaths: true }));
vi.mock('node:fs', async (load) => {
  const fs = await load();
  const fail = (code) => {
    throw Object.assign(new Error(code), { code, syscall: 'open' });
  };
  const inUse = (call) => (path, other) =>
    [path, other].some((each) => /held$/.test(each)) && disk.refusals-- > 0 ? fail(disk.code) : call(path, other);
  const native = (path) => (disk.hasRealPaths ? fs.realpathSync.native(path) : fail('EISDIR'));
  return {
    ...fs,
    ...Object.fromEntries(['renameSync', 'rmSync', 'readFileSync'].map((name) => [name, inUse(fs[name])])),
    realpathSync: Object.assign((path) => fs.realpathSync(path), { native }),
  };
});
beforeEach(() => void Object.assign(disk, { refusals: 0, code: 'EPERM', hasRealPaths: true }));

test.each(['EPERM', 'EACCES', 'EBUSY'])('Windows waits out %s to replace, read and remove a file', (code) => {
  poseAs('win32');
  const folder = makeFolder({ held: 'old' });
  const whileHeld = (operation) => {
    Object.assign(disk, { code, refusals: 3 });
    return operation(join(folder, 'held'));
  };
  whileHeld((file) => replaceFile(file, 'new'));
  expect(whileHeld(readTextIfPresent)).toBe('new');
  whileHeld(remove);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['win32', 'EPERM', 1000],
  ['win32', 'ENOSPC', 1],
  ['linux', 'EPERM', 1],
])('on %s, %s %i times leaves the old content and no draft', (platform, code, refusals) => {
  poseAs(platform);
  const folder = makeFolder({ held: 'old' });
  Object.assign(disk, { code, refusals });
  expect(() => replaceFile(join(folder, 'held'), 'new', { patienceMs: 20 })).toThrow(code);
  disk.refusals = 0;
  expect([readdirSync(folder), readText(folder, 'held')]).toEqual([['held'], 'old']);
});

test('a scratch folder that stays in use fails nothing', () => {
  const folder = makeFolder({ 'held/file': '' });
  disk.refusals = 1;
  discard(join(folder, 'held'));
  expect(readdirSync(folder)).toEqual(['held']);
});

test.each(['linux', 'win32'])('on %s, appending follows no link', (platform) => {
  poseAs(platform);
  const folder = makeFolder();
  symlinkSync(join(folder, 'elsewhere'), join(folder, 'log'));
  expect(() => openForAppending(join(folder, 'log'))).toThrow('ELOOP');
});

test.each([true, false])('a path is resolved as far as it exists (the drive names its files: %s)', (hasRealPaths) => {
  const folder = makeFolder({ 'real/file': '' });
  symlinkSync(join(folder, 'real'), join(folder, 'link'));
  disk.hasRealPaths = hasRealPaths;
  expect(realPath(join(folder, 'link/new/file'))).toBe(join(folder, 'real/new/file'));
});

test.each([
  ['darwin', 'caf\u00e9'],
  ['linux', 'cafe\u0301'],
])('on %s, a path has its accents as git has them', (platform, name) => {
  poseAs(platform);
  const folder = makeFolder({ 'cafe\u0301': '' });
  expect(realPath(join(folder, 'cafe\u0301'))).toBe(join(folder, name));
});

test('the names of devices', () => {
  const devices = ['con', 'AUX', 'Nul.txt', 'COM1.md', 'lpt9.tar.gz', 'prn .md', 'COM²', 'conin$'];
  expect([...devices, 'console', 'AUX-001.md', 'com10', 'a.con'].filter(isDeviceName)).toEqual(devices);
});
