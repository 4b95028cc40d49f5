import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorBetween, readQuantity } from '../src/verdict/quantity.ts';
import { statisticsOf } from '../src/verdict/statistics.ts';
import { holds, readTarget } from '../src/verdict/target.ts';

const summary = (target: string) =>
  readTarget(target)
    ?.map(({ subject, bounds, unit }) => `${subject}|${bounds.map((each) => each.operator + each.value)}|${unit}`)
    .join(' & ');

test.each([
  ['>=85%', '|>=85|%'],
  [' ≥ 85 % ', '|>=85|%'],
  ['<=8cm', '|<=8|cm'],
  ['< -1.5e-3', '|<-0.0015|'],
  ['==0', '|=0|'],
  ['At least 1,200 req/s', '|>=1200|req/s'],
  ['no more than 3 days', '|<=3|days'],
  ['p<.05', 'p|<0.05|'],
  ['M-002 >= 360', 'M-002|>=360|'],
  ['recall@10: at least 0.8', 'recall@10|>=0.8|'],
  ['turnover over 5', 'turnover|>5|'],
  ['>=85% accuracy', 'accuracy|>=85|%'],
  ['>= 0.8 macro recall', 'macro recall|>=0.8|'],
  ['>= 0.9 f1', 'f1|>=0.9|'],
  ['0.4..0.6', '|>=0.4,<=0.6|'],
  ['latency between 10 and 20 ms', 'latency|>=10,<=20|ms'],
  ['-5 to 5%', '|>=-5,<=5|%'],
  ['recall >= 85%, latency < 2s and cost <= 3', 'recall|>=85|% & latency|<2|s & cost|<=3|'],
])('%j is read', (target, expected) => {
  expect(summary(target)).toBe(expected);
});

test.each([
  '',
  '85%',
  'better than before',
  '>= baseline',
  '>=0,5',
  '>=10k',
  '!= 3',
  '<> 3',
  '~85%',
  '>=1e999',
  '20..10',
  'not above 5',
  '>5 or <1',
  '>=85% and fast',
  '1 < x < 5',
  `${'a '.repeat(100_000)}>1`,
])('target %# is not read', (target) => {
  expect(readTarget(target)).toBeUndefined();
});

test('a written comparison holds exactly when JavaScript says so', () => {
  const compare = {
    '>=': (a, b) => a >= b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '<': (a, b) => a < b,
    '=': (a, b) => a === b,
  } satisfies Record<string, (a: number, b: number) => boolean>;
  const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(fc.constantFrom(...Object.entries(compare)), number, number, ([operator, expected], bound, value) => {
      expect(readTarget(`${operator}${bound}`)?.map((condition) => holds(condition, value))).toEqual([
        expected(value, bound),
      ]);
    }),
  );
});

test('quantities and their units', () => {
  expect(['87%', '-6.5 cm', '1,200', '1e3', 'v2', '2026-01-01', ''].map(readQuantity)).toEqual([
    { value: 87, unit: '%' },
    { value: -6.5, unit: 'cm' },
    { value: 1200, unit: '' },
    { value: 1000, unit: '' },
    undefined,
    undefined,
    undefined,
  ]);
  expect(factorBetween('Hours', 'min')).toBe(60);
  expect(factorBetween('Wh', 'wh')).toBe(1);
  expect(factorBetween('ms', 'm')).toBeUndefined();
});

test('the spread is that of a sample', () => {
  expect(statisticsOf([2, 4, 4, 4, 5, 5, 7, 9])).toMatchObject({
    mean: 5,
    stdev: expect.closeTo(2.138),
    min: 2,
    max: 9,
  });
  expect(statisticsOf([3])).toMatchObject({ mean: 3, stdev: null });
  expect(statisticsOf([])).toBeNull();
});
