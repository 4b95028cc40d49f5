import { dayAfter, simulate } from '@yurtle-kanban/board/forecast';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, yk, ykJson } from '../run.ts';

const day = (ahead: number) => dayAfter(new Date(), ahead);
const some = (count: number, make: (n: number) => object) => Array.from({ length: count }, (_, n) => make(n));

function project(doneDays: number) {
  const files = [
    ...some(doneDays, (n) => itemFile(`TASK-${100 + n}`, { status: 'done', created: day(-n) })),
    ...some(9, (n) => itemFile(`TASK-${200 + n}`, { status: 'done', resolution: 'wont_do', created: day(-1) })),
    ...some(6, (n) => itemFile(`TASK-${n + 1}`, n < 4 ? { parent: 'EPIC-1' } : { milestone: 'v2', due: day(5) })),
    itemFile('EPIC-1', { type: 'epic', due: day(3) }),
  ];
  return makeFolder(Object.assign(configFile(), ...files));
}

test('at one item a day, the days are the open items, and an earlier due is at risk', async () => {
  const root = project(14);
  const whole = await ykJson(root, 'forecast');
  expect(whole.done_by).toEqual([50, 85, 95].map((chance) => ({ chance, days: 6, date: day(6) })));
  expect(whole.at_risk).toMatchObject([
    { id: 'EPIC-1', likely: day(4) },
    { id: 'TASK-6', likely: day(6) },
  ]);
  expect(await yk(root, 'forecast', 'EPIC-1')).toContain(`85 in 100  by ${day(4)}`);
  expect(await ykJson(root, 'forecast', '--milestone', 'V2')).toMatchObject({ open: 2, at_risk: [] });
  expect(await refusal(root, 'forecast', '--milestone', 'v3')).toContain('No item has the milestone');
});

test('too little history gives no days', async () => {
  expect(await ykJson(project(4), 'forecast')).toMatchObject({
    done_by: [],
    reason: expect.stringContaining('Too little'),
  });
});

test('an uneven past spreads the chances, the same way each time', () => {
  const past = Array.from({ length: 84 }, (_, n) => (n % 28 < 7 ? 3 : 0));
  const days = simulate(past, 30)(30);
  expect(days[50]).toBeGreaterThan(30);
  expect(days[50]).toBeLessThan(50);
  expect(days[85]).toBeGreaterThan(days[50]);
  expect(days[95]).toBeGreaterThan(days[85]);
  expect(simulate(past, 30)(30)).toEqual(days);
  expect(simulate(past, 10_000)(10_000)[50]).toBeNull();
});
