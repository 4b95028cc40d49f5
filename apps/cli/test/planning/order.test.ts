import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, yk } from '../run.ts';

test('every view and export follows an exact place', async () => {
  const items = [1, 2, 3, 4, 5].map((n) =>
    itemFile(`TASK-00${n}`, { status: 'ready', priority: n === 5 ? 'high' : 'low' }),
  );
  const root = makeFolder(Object.assign(configFile(), ...items));
  await yk(root, 'rank', 'TASK-005', '--after', 'TASK-003');
  await yk(root, 'rank', 'TASK-004', '--before', 'TASK-001');
  const exports = ['json', 'markdown', 'csv', 'html', 'mermaid'].map((format) => `export --format ${format}`);
  for (const command of [
    'list',
    'list --json',
    'list --pickable',
    'roadmap',
    'roadmap --ranked',
    'board',
    'board --json',
    ...exports,
  ]) {
    const order = new Set((await yk(root, ...command.split(' '))).match(/(?<=TASK-00)\d/g));
    expect([...order].join(''), command).toBe('41235');
  }
  expect(await yk(root, 'next')).toContain('TASK-004');
  expect(await refusal(root, 'rank', 'TASK-001', '--after', 'task-1')).toContain('itself');
});
