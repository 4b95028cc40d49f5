import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run } from '../run.ts';

/** `Łódź` in Windows-1250, which is also valid Windows-1252. */
const LODZ = '\xa3\xf3d\x9f';
const CREATE = ['create', 'task', 'New', '--template'];

test.each([
  ['.kanban/config.yaml', `kanban:\n  paths:\n    root: ${LODZ}/\n`],
  ['.kanban/themes/software.yaml', `columns:\n  backlog: {name: ${LODZ}}\n`],
  ['.kanban/hooks/kanban-hooks.yurtle.md', `---\nhooks:\n  # ${LODZ}\n---\n`],
  ['.kanban/workflows/notes.md', LODZ],
  ['.kanban/templates/task.md', LODZ],
])('%s in a legacy code page is not read in silence', async (path, text) => {
  const root = makeFolder({ ...configFile(), [path]: Buffer.from(text, 'latin1') });
  expect(await run(root, CREATE)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`${path}:1: The file is not UTF-8`),
  });
});

test('an edit keeps the bytes of an item in a legacy code page', async () => {
  const [[path, text]] = Object.entries(itemFile('TASK-001', { title: LODZ }));
  const root = makeFolder({ ...configFile(), [path]: Buffer.from(text, 'latin1') });
  await run(root, ['rank', 'TASK-001', '1']);
  expect(readFileSync(join(root, path), 'latin1')).toBe(text.replace('backlog\n', 'backlog\npriority_rank: 1\n'));
});

test.each([
  ['.kanban/hooks/kanban-hooks.yurtle.md', '---\nhooks:\n  on_created: []\n---\n', 'on_created'],
  ['.kanban/themes/software.yaml', 'item_types:\n  task: {id_prefix: ../x}\n', 'id_prefix'],
  ['kanban-work/broken.md', '---\nid: [\n---\n', 'broken.md'],
])('a write warns once of a fault in %s, as a read does', async (path, text, word) => {
  const { code, stderr } = await run(makeFolder({ ...configFile(), [path]: text }), CREATE);
  expect([code, stderr.trimEnd().split('\n')]).toEqual([0, [expect.stringContaining(word)]]);
});
