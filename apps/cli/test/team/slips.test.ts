import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeClone, makeRemote, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';

const CONFIG = '.kanban/config.yaml';
const makeBoard = (files = {}) =>
  makeClone(
    makeRemote({
      [CONFIG]: 'kanban:\n  theme: software\n  paths: { root: kanban-work/ }\n',
      ...itemFile('TASK-001'),
      ...files,
    }),
    'ann',
  );

test('undo takes back a write whose commit a hook refused', async () => {
  const ann = makeBoard();
  await yk(ann, 'update', 'TASK-001', '--priority', 'high');
  writeFiles(ann, { '.git/hooks/pre-commit': '#!/bin/sh\nexit 1\n' });
  chmodSync(join(ann, '.git/hooks/pre-commit'), 0o755);
  expect((await run(ann, ['comment', 'TASK-001', 'Slip'])).code).not.toBe(0);
  await yk(ann, 'undo');
  expect(await ykJson(ann, 'show', 'TASK-001')).toMatchObject({ priority: 'high', comments: [] });
  expect(git(ann, 'status', '--porcelain')).toBe('');
});

test('the ID of a file that was deleted by hand and published stays taken', async () => {
  const ann = makeBoard();
  rmSync(join(ann, Object.keys(itemFile('TASK-001'))[0]));
  await yk(ann, 'sync', '--push');
  expect(git(ann, 'status', '--porcelain')).toBe('');
  expect(readText(ann, '.kanban/_ID_ALLOCATIONS.json')).toContain('TASK-001');
  expect((await ykJson(ann, 'create', 'task', 'Next', '--push')).item.id).toBe('TASK-002');
});

test('validate warns of a child that depends on its parent, and not of the reverse', async () => {
  const ann = makeBoard(itemFile('TASK-002', { parent: 'TASK-001' }));
  await yk(ann, 'update', 'TASK-001', '--depends-on', 'TASK-002');
  expect((await ykJson(ann, 'validate')).warnings).toEqual([]);
  await yk(ann, 'undo');
  await yk(ann, 'update', 'TASK-002', '--depends-on', 'TASK-001');
  expect((await ykJson(ann, 'validate')).warnings).toMatchObject([
    { type: 'deadlock', ids: ['TASK-002', 'TASK-001', 'TASK-002'] },
  ]);
});

test("a research item gets a declared field's default, and needs a required one", async () => {
  const fields = '  fields:\n    lab: { kind: text, required: true }\n    room: { kind: text, default: B2 }\n';
  const ann = makeClone(makeRemote({ [CONFIG]: `kanban:\n  theme: hdd\n${fields}` }), 'ann');
  expect((await run(ann, ['idea', 'create', 'Rerank'])).stderr).toContain('--set lab=VALUE');
  const { item } = await ykJson(ann, 'idea', 'create', 'Rerank', '--set', 'lab=North');
  expect(await yk(ann, 'show', item.id)).toMatch(/North.*B2/s);
});

test('a clone that has not heard of a move claims on the new board, and undoes nothing in a namesake', async () => {
  const remote = makeRemote({ ...configFile(), ...itemFile('TASK-001', { status: 'ready' }) });
  const [ann, bob] = [makeClone(remote, 'ann'), makeClone(remote, 'bob')];
  await yk(bob, 'create', 'task', 'Mine', '--commit');
  const { undo } = await ykJson(bob, 'update', 'TASK-002', '--priority', 'high');
  await yk(ann, 'migrate', '--team');
  await yk(ann, 'create', 'task', 'Theirs', '--priority', 'high');
  await yk(bob, 'claim', 'TASK-001');
  expect((await run(ann, ['claim', 'TASK-001'])).stderr).toContain('bob');
  expect((await run(bob, ['list'])).stderr).toContain('edits in 1 file of the old board');
  expect((await run(bob, ['undo', undo])).stderr).toContain('TASK-002 changed since');
});

test("log on a feature branch keeps this clone's pushed writes after a local edit", async () => {
  const ann = makeBoard();
  git(ann, 'switch', '-qc', 'feature');
  await yk(ann, 'update', 'TASK-001', '--priority', 'high', '--push');
  await yk(ann, 'comment', 'TASK-001', 'Here');
  await yk(ann, 'undo');
  const log = await yk(ann, 'log', 'TASK-001');
  for (const subject of ['Update TASK-001', 'Add comment', 'Undo "']) expect(log).toContain(subject);
  expect(log).not.toContain('Take TASK-001');
});
