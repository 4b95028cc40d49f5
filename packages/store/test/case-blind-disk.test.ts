import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { applyFiles } from '../src/write/files.ts';

const disk = vi.hoisted(() => ({ ignoresCase: false }));
vi.mock('node:fs', async (load) => {
  const fs = await load();
  const stored = (arg) => (disk.ignoresCase && typeof arg === 'string' ? arg.replace(/NOTE\.md$/, 'note.md') : arg);
  const blind = (name) => [name, (...args) => fs[name](...args.map(stored))];
  return {
    ...fs,
    ...Object.fromEntries(['statSync', 'accessSync', 'readFileSync', 'renameSync', 'rmSync'].map(blind)),
  };
});

test.each([
  [true, 'note.md'],
  [false, 'NOTE.md'],
])('a move to other capitals keeps the text (the disk ignores case: %s)', (ignoresCase, name) => {
  disk.ignoresCase = ignoresCase;
  const root = makeFolder({ 'work/note.md': 'old' });
  const files = [
    { path: 'work/NOTE.md', content: Buffer.from('new') },
    { path: 'work/note.md', content: null },
  ];
  applyFiles({ root, stateFolder: makeFolder() }, { files, message: 'Move' });
  expect([readdirSync(join(root, 'work')), readText(root, `work/${name}`)]).toEqual([[name], 'new']);
});
