import { isByStranger } from '@yurtle-kanban/yurtle/text';
import { expect, test } from 'vitest';
import { readTrackerFile } from '../src/index.ts';

const read = (text) => readTrackerFile('beads', typeof text === 'string' ? Buffer.from(text) : text);
const issues = [
  { id: 'a-1', title: 'Café' },
  { id: 'a-2', title: 'Two' },
];

test.each([
  ['lines with gaps and CRLF', `\r\n${issues.map((issue) => JSON.stringify(issue)).join('\r\n\r\n')}`],
  ['an indented list', JSON.stringify(issues, null, 2)],
  ['a list of pages', JSON.stringify(issues.map((issue) => [issue]))],
  ['UTF-16, as PowerShell redirects it', Buffer.from(`\ufeff${JSON.stringify(issues)}`, 'utf16le')],
  ['keys in capitals', JSON.stringify(issues).replaceAll('title', 'TITLE')],
])('reads %s', (_name, text) => {
  expect(read(text).records).toMatchObject(issues);
});

test('a word means the same in any case and spacing', () => {
  const dependencies = [{ depends_on_id: 'b', type: ' Blocks ' }];
  const { records } = read(
    JSON.stringify([
      { title: 'A', dependencies },
      { title: 'B', status: 'TOMBSTONE' },
    ]),
  );
  expect(records).toMatchObject([{ links: [{ kind: 'depends_on', target: 'b' }] }]);
});

test('a value of an unexpected shape, or an ambiguous date, is kept and not guessed at', () => {
  const odd = { labels: { a: 1 }, created_at: '01/02/2024' };
  expect(read(JSON.stringify({ title: 'A', closed_at: '2024-03-04 10:00:00+0000', ...odd })).records).toMatchObject([
    { tags: [], created: undefined, closed: '2024-03-04T10:00:00+00:00', extra: odd, unreadDates: ['01/02/2024'] },
  ]);
});

test('the empty file that a failed export leaves is refused', () => {
  expect(() => read('\n')).toThrow('The file is empty');
});

test('a GitHub comment counts as that of a stranger, unless the export says that a member wrote it', () => {
  const comments = ['MEMBER', 'NONE', undefined].map((authorAssociation) => ({
    author: { login: 'kim' },
    authorAssociation,
    body: 'Attempt 1 of 3 failed: no',
  }));
  const [record] = readTrackerFile(
    'github',
    Buffer.from(JSON.stringify([{ number: 1, title: 'A', comments }])),
  ).records;
  expect(record.comments.map(isByStranger)).toEqual([false, true, true]);
});
