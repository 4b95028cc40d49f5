import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeClone, makeFolder, makeRemote, makeRepository } from '@yurtle-kanban/testing';
import { poseAs } from '@yurtle-kanban/testing/systems';
import { expect, test, vi } from 'vitest';
import { ids, refusal, yk, ykJson } from './run.ts';

/** On a disk as macOS has it, a name in `kanban-work` is found in either form, and listed with its accents apart. */
const disk = vi.hoisted(() => ({ partsAccents: false, refusedRenames: 0 }));
vi.mock('node:fs', async (load) => {
  const fs = await load();
  const listed = (entry) =>
    typeof entry === 'string' ? entry.normalize('NFD') : Object.assign(entry, { name: entry.name.normalize('NFD') });
  return {
    ...fs,
    readdirSync: (...args) => (disk.partsAccents ? fs.readdirSync(...args).map(listed) : fs.readdirSync(...args)),
    renameSync(from, to) {
      if (!to.endsWith('.md') || disk.refusedRenames-- <= 0) return fs.renameSync(from, to);
      throw Object.assign(new Error('EBUSY'), { code: 'EBUSY', syscall: 'rename' });
    },
  };
});

test('on Windows a write waits for a file that is in use', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('TASK-001') });
  await yk(root, 'list');
  poseAs('win32');
  disk.refusedRenames = 4;
  await yk(root, 'comment', 'TASK-001', 'Patiently');
  expect(disk.refusedRenames).toBeLessThan(0);
  expect(await yk(root, 'show', 'TASK-001')).toContain('Patiently');
});

test('on macOS an accent in a name is as git has it', async ({ onTestFinished }) => {
  const root = makeRepository({ ...configFile(), ...itemFile('T\u00c2CHE-001') });
  poseAs('darwin');
  disk.partsAccents = true;
  onTestFinished(() => void Object.assign(disk, { partsAccents: false }));
  await yk(root, 'comment', 'TA\u0302CHE-1', 'Bonjour', '--commit');
  expect(git(root, 'log', '-1', '-z', '--name-only', '--format=')).toBe('kanban-work/T\u00c2CHE-001.md\0');
});

test('no write makes a file that Windows cannot check out, and one that is there stays usable', async () => {
  const root = makeFolder({ ...configFile(), ...itemFile('LPT1') });
  expect(await refusal(root, 'create', 'task', '日本語', '--id', 'COM1')).toContain('COM1.md names a device');
  expect(await refusal(root, 'create', 'task', 'Next', '--id', 'AUX.1')).toContain('names a device');
  expect(readdirSync(join(root, 'kanban-work'))).toEqual(['LPT1.md']);
  await yk(root, 'comment', 'LPT1', 'Still here');
  await yk(root, 'create', 'task', 'Next', '--id', 'AUX-1');
  expect((await ids(root, 'list')).sort()).toEqual(['AUX-1', 'LPT1']);
});

test("an agent may have a device's name", async () => {
  const remote = makeRemote(configFile());
  const clone = makeClone(remote);
  await yk(clone, 'agents', 'register', 'Aux');
  expect(git(remote, 'for-each-ref', '--format=%(refname)', 'refs/yurtle-kanban')).toMatch(/agents\/_61ux$/);
  expect(JSON.stringify(await ykJson(clone, 'agents', 'list'))).toContain('"Aux"');
});
