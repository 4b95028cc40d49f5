import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { calendarText } from '../src/ics.ts';

it('escapes and folds a title, and leaves out what is no day', () => {
  const long = '期限🙂'.repeat(30);
  const summary = `a, b; c\\n\nEND:VEVENT ${long}`;
  const text = calendarText(
    ['2027-12-31', '2027-02-30', 'next sprint', ''].map((day) => ({ uid: day, day, summary, stamp: 0 })),
  );
  const lines = text.replaceAll('\r\n ', '').split('\r\n');
  expect(lines.filter((line) => /^(DTSTART|DTEND|SUMMARY)/.test(line))).toEqual([
    'DTSTART;VALUE=DATE:20271231',
    'DTEND;VALUE=DATE:20280101',
    `SUMMARY:a\\, b\\; c\\\\n\\nEND:VEVENT ${long}`,
  ]);
  expect(text.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
});

it('writes events that another parser reads back', () => {
  const summary = `a, b; c\\n\nEND:VEVENT ${'期限🙂'.repeat(30)}`;
  const text = calendarText([{ uid: 'a;b', day: '2027-12-31', summary, stamp: Date.parse('2027-01-02T03:04:05.6Z') }]);
  const events = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  const names = ['uid', 'summary', 'dtstart', 'dtend', 'dtstamp'];
  expect(events.map((event) => names.map((name) => String(event.getFirstPropertyValue(name))))).toEqual([
    ['a;b', summary, '2027-12-31', '2028-01-01', '2027-01-02T03:04:05Z'],
  ]);
});
