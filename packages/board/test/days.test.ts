import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDay } from '../src/fields/days.ts';
import { formatDay, parseDay } from '../src/time.ts';

const WEDNESDAY = new Date(2026, 11, 16, 23, 30);

test.each([
  ['2027/1/5', '2027-01-05'],
  ['Today', '2026-12-16'],
  ['the day after tomorrow', '2026-12-18'],
  ['wednesday', '2026-12-16'],
  ['by Fri', '2026-12-18'],
  ['monday', '2026-12-21'],
  ['next friday', '2026-12-25'],
  ['tuesday next week', '2026-12-22'],
  ['last wednesday', '2026-12-09'],
  ['in 2 weeks', '2026-12-30'],
  ['in a month', '2027-01-16'],
  ['three days ago', '2026-12-13'],
  ['today+3d', '2026-12-19'],
  ['-1w', '2026-12-09'],
  ['next year', '2027-12-16'],
  ['end of week', '2026-12-20'],
  ['end of the next quarter', '2027-03-31'],
  ['start of last month', '2026-11-01'],
  ['March 3rd', '2027-03-03'],
  ['29 feb', '2028-02-29'],
  ['Dec 24, 2025', '2025-12-24'],
  ...['3/4', '2026-02-30', '31 april', 'next sprint', 'sat solver', 'may', '5', '', 'constructor'].map((text) => [
    text,
  ]),
])('"%s" is %s', (text, day) => {
  expect(readDay(text, WEDNESDAY)).toBe(day);
});

test('a month after the 31st is the end of the shorter month', () => {
  expect(readDay('in 1 month', new Date(2027, 0, 31))).toBe('2027-02-28');
});

test('a weekday is that weekday within seven days, and any words give a real day or none', () => {
  const now = fc.date({ min: new Date(2000, 0), max: new Date(2100, 0), noInvalidDate: true });
  const names = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
  const word = fc.constantFrom(...'in next last end of week month 9999 31 0 feb fri ago + - d years'.split(' '));
  fc.assert(
    fc.property(now, fc.nat(6), fc.array(word, { maxLength: 4 }), (date, weekday, words) => {
      const day = readDay(names[weekday], date);
      expect(new Date(`${day}T12:00`).getDay()).toBe(weekday);
      expect(day >= formatDay(date) && day <= readDay('in 6 days', date)).toBe(true);
      const any = readDay(words.join(' '), date);
      expect(any === undefined || parseDay(any) === any).toBe(true);
    }),
  );
});
