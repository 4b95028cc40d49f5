import { expect, it } from 'vitest';
import { calendarText } from '../src/ics.ts';

it('escapes and folds a title, and leaves out what is no day', () => {
  const long = '期限🙂'.repeat(30);
  const summary = `a, b; c\\n\nEND:VEVENT ${long}`;
  const text = calendarText(['2027-12-31', '2027-02-30', 'next sprint', ''].map((day) => ({ uid: day, day, summary })));
  const lines = text.replaceAll('\r\n ', '').split('\r\n');
  expect(lines.filter((line) => /^(DTSTART|DTEND|SUMMARY)/.test(line))).toEqual([
    'DTSTART;VALUE=DATE:20271231',
    'DTEND;VALUE=DATE:20280101',
    `SUMMARY:a\\, b\\; c\\\\n\\nEND:VEVENT ${long}`,
  ]);
  expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
});
