import { configFile, itemFile, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';

const named = (name, id, fields = {}) => ({ [`kanban-work/${name}.md`]: Object.values(itemFile(id, fields))[0] });
const board = (fields) =>
  makeRepository({
    ...configFile(),
    ...named('TASK-001-Title', 'TASK-001', { source_id: 'BACK-222' }),
    ...named('Dark mode', 'TASK-003', { source_id: 'TASK-002' }),
    ...itemFile('TASK-002', fields),
  });

test.each([
  '"[[TASK-001-Title]]"',
  '[[TASK-001-Title]]',
  '["[[TASK-001-Title|One, or the first]]"]',
  '\n  - "[[kanban-work/TASK-001-Title.md#Notes]]"',
  '\n  - [[TASK-001-Older title, with a comma|One]]',
  '"[[TASK-001]]"',
])('the link %s is that item, and stays a link', async (link) => {
  const root = board({ depends_on: link, parent: link, found_in: link });
  const { stdout, stderr } = await run(root, ['show', 'TASK-002', '--json']);
  expect([JSON.parse(stdout), stderr]).toMatchObject([{ depends_on: ['TASK-001'], found_in: 'TASK-001' }, '']);
  expect((await ykJson(root, 'show', 'TASK-001')).children).toMatchObject([{ id: 'TASK-002' }]);
  expect(await yk(root, 'query', '--sparql', 'SELECT ?id { ?i kb:dependsOn/kb:id ?id }')).toContain('TASK-001');

  await yk(root, 'update', 'TASK-002', '--add-dep', 'TASK-003');
  await yk(root, 'renumber', 'TASK-001', 'TASK-050');
  expect(await ykJson(root, 'show', 'TASK-002')).toMatchObject({
    depends_on: ['TASK-050', 'TASK-003'],
    found_in: 'TASK-050',
  });
  expect(readText(root, 'kanban-work/TASK-002.md').match(/\[\[[^[\]]*TASK-050/g)).toHaveLength(3);
});

test('a link may name a file that does not start with its ID', async () => {
  const root = board({ depends_on: '"[[Dark mode]]"', status: 'ready' });
  expect((await ykJson(root, 'show', 'TASK-003')).unblocks).toMatchObject([{ id: 'TASK-002' }]);
  expect(await refusal(root, 'update', 'TASK-003', '--add-dep', '[[TASK-002]]')).toContain('dependency loop');
});

test('an imported item answers to its old ID, unless another has that ID', async () => {
  const root = board({});
  expect((await ykJson(root, 'show', 'back-222')).id).toBe('TASK-001');
  expect((await ykJson(root, 'update', 'TASK-002', '--add-dep', 'BACK-222')).item).toMatchObject({
    id: 'TASK-002',
    depends_on: ['TASK-001'],
  });
  await yk(root, 'move', 'BACK-222', 'ready');
  expect(await ids(root, 'list', '--status', 'ready')).toEqual(['TASK-001']);
});
