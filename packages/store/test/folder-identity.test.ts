import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { enterFolder } from '../src/sources/folder.ts';

const disk = vi.hoisted(() => ({ id: 0 }));
vi.mock('node:fs', async (load) => {
  const fs = await load();
  const statSync = (...args) => {
    const stats = fs.statSync(...args);
    return stats && Object.assign(stats, { ino: disk.id });
  };
  return { ...fs, statSync };
});

test.each([
  ['round to one number, as on NTFS', 70 * 2 ** 48],
  ['are missing', 0],
  ['are all -1', -1],
])('each folder is entered once when their IDs %s', (_name, id) => {
  disk.id = id;
  const root = makeFolder({ 'a/x.md': '', 'b/x.md': '' });
  symlinkSync(join(root, 'a'), join(root, 'b/link'), 'junction');
  const visited = new Set();
  expect(['a', 'b', 'b/link'].filter((folder) => enterFolder(join(root, folder), visited))).toEqual(['a', 'b']);
});
