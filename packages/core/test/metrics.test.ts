import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test, vi } from 'vitest';
import { KanbanService } from '../src/index.ts';

vi.stubEnv('TZ', 'America/Los_Angeles');

const history = (...moves: string[]) => {
  const entries = moves.map(
    (move) => `[ kb:status kb:${move.split(' ')[0]} ; kb:at "${move.split(' ')[1]}"^^xsd:dateTime ; kb:by "ana" ]`,
  );
  return `\`\`\`yurtle\n@prefix kb: <https://yurtle.dev/kanban/> .\n@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n\n<> kb:statusChange ${entries.join(',\n')} .\n\`\`\``;
};
const open = (...files: object[]) =>
  KanbanService.open(makeFolder(Object.assign(configFile(), ...files)), {
    clock: () => new Date('2026-02-11T12:00:00'),
  });

test('times with and without an offset are measured together', async () => {
  const moves = history(
    'ready 2026-02-10T08:00:00',
    'in_progress 2026-02-10T18:00:00Z',
    'done 2026-02-10T22:00:00+01:00',
  );
  const { process } = await open(itemFile('A-1', { status: 'done' }, moves), itemFile('A-2'));
  expect(await process.itemMetrics('A-1')).toEqual({
    item_id: 'A-1',
    transitions: 3,
    time_in_status: { ready: 2, in_progress: 3, done: 23 },
    cycle_time_hours: 3,
    lead_time_hours: 5,
  });
  expect(await process.itemMetrics('A-2')).toEqual({
    item_id: 'A-2',
    transitions: 0,
    time_in_status: {},
    cycle_time_hours: null,
    lead_time_hours: null,
  });
  await expect(process.itemMetrics('A-9')).rejects.toMatchObject({ code: 'not_found' });
});

test('a board has percentiles, throughput by week and ageing work, and archiving changes none of them', async () => {
  const done = Array.from({ length: 20 }, (_, index) => {
    const day = index < 5 ? '08' : '09';
    return itemFile(
      `A-${index}`,
      { status: 'done' },
      history(`in_progress 2026-02-${day}T00:00:00`, `done 2026-02-${day}T${String(index + 1).padStart(2, '0')}:00:00`),
    );
  });
  const { process } = await open(
    ...done,
    itemFile('B-1', { status: 'review' }, history('in_progress 2026-02-10T12:00:00', 'review 2026-02-11T00:00:00')),
  );
  const expected = {
    cycle_time_percentiles: { p50: 10, p85: 17, p95: 19 },
    throughput: [
      { week: '2026-02-02', count: 5 },
      { week: '2026-02-09', count: 15 },
    ],
    ageing: [{ id: 'B-1', age_hours: 24 }],
  };
  expect(await process.metrics({ weeks: 2 })).toMatchObject({
    ...expected,
    total_items: 21,
    items_with_history: 20,
    avg_cycle_time_hours: 10.5,
    lead_time_percentiles: null,
  });
  await process.archive('A-0');
  expect(await process.metrics({ weeks: 2 })).toMatchObject(expected);
});

test('cumulative flow counts each item once on each day since it was created', async () => {
  const { process } = await open(
    itemFile(
      'A-1',
      { status: 'done', created: '2026-02-09' },
      history('in_progress 2026-02-10T23:00:00', 'done 2026-02-11T01:00:00'),
    ),
    itemFile('A-2', { status: 'ready', created: '2026-02-11' }),
  );
  const { days, cycleTimes } = await process.flow({ days: 4 });
  expect(
    days.map(({ day, counts }) => [day, ...Object.keys(counts).filter((status) => counts[status])].join(' ')),
  ).toEqual(['2026-02-08', '2026-02-09 backlog', '2026-02-10 in_progress', '2026-02-11 ready done']);
  expect(cycleTimes).toMatchObject([{ id: 'A-1', day: '2026-02-11', hours: 2 }]);
});

test('west of UTC a date stays its own day, and times are written with their offset', async () => {
  const service = await open(itemFile('A-1', { created: '2026-01-12' }));
  expect((await service.getItem('A-1')).created).toBe('2026-01-12');
  expect((await service.moveItem('A-1', 'ready')).item.updated).toBe('2026-02-11T12:00:00-08:00');
});
