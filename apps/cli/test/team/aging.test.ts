import { configFile, git, itemFile, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { yk, ykJson } from '../run.ts';

const running = (id, fields = {}) => itemFile(id, { status: 'in_progress', ...fields });
const rowsOf = async (folder, ...flags) =>
  (await ykJson(folder, 'list', ...flags)).map((row) => `${row.id} ${row.since_source} ${row.stale}`);

test('old items come oldest first, unknown ages last, and finished ones never', async () => {
  const folder = makeFolder({
    ...configFile(),
    ...running('TASK-001'),
    ...running('TASK-002', { created: '2021-01-01' }),
    ...itemFile('TASK-003', { created: '2020-01-01' }),
    ...itemFile('TASK-004', { created: '2020-01-01', status: 'done' }),
    ...itemFile('TASK-005', { created: '2020-01-01' }),
  });
  await yk(folder, 'move', 'TASK-005', 'in_progress');
  expect(await rowsOf(folder, '--older-than', '2w')).toEqual([
    'TASK-003 created false',
    'TASK-002 created true',
    'TASK-001 unknown true',
  ]);
  expect(await rowsOf(folder, '--stale')).toEqual(['TASK-002 created true', 'TASK-001 unknown true']);
  expect(await rowsOf(folder, '--stale', '--stale-after', '99999d')).toEqual(['TASK-001 unknown true']);
  expect(await rowsOf(folder, '--ids', 'TASK-005')).toEqual(['TASK-005 history false']);
  expect(await yk(folder, 'list', '--stale')).toMatch(/TASK-002 .* \d+d \(stale\)/);
});

test('with an aging flag, git dates a status that was edited by hand', async () => {
  const folder = makeRepository({ ...configFile(), ...itemFile('TASK-001', { created: '2020-01-01' }) });
  writeFiles(folder, running('TASK-001', { created: '2020-01-01' }));
  git(folder, 'commit', '--all', '--message', 'Start', '--date', '2022-02-02T10:00:00Z');
  await yk(folder, 'rank', 'TASK-001', '1');
  const [row] = await ykJson(folder, 'list', '--stale');
  expect([row.since_source, new Date(row.since).toISOString()]).toEqual(['git', '2022-02-02T10:00:00.000Z']);
  expect(await rowsOf(folder)).toEqual(['TASK-001 created true']);
});

test('a time in the future gives age 0 and says so', async () => {
  const folder = makeFolder({ ...configFile(), ...running('TASK-001', { created: '2999-01-01' }) });
  expect(await ykJson(folder, 'list')).toMatchObject([{ age_seconds: 0, clock_skew: true, stale: false, board: null }]);
});
