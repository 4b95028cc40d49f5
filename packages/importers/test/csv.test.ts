import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTrackerFile } from '../src/index.ts';

const read = (text, options = {}) =>
  readTrackerFile('csv', typeof text === 'string' ? Buffer.from(text) : text, options);
const created = (dates, options = {}) =>
  read(`Title,Created\n${dates.map((date) => `x,"${date}"\n`).join('')}`, options).records.map((row) => row.created);

describe('layout', () => {
  const CLEAN = 'ID,Title,Status\n7,Café €,Done\n';

  test.each([
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['tabs and empty cells', 'ID\tOwner\tTitle\tNotes\tStatus\n7\t\t"Café €"\t\tDone'],
    ['bars', CLEAN.replaceAll(',', '|')],
    ['a declared separator', `sep=^\n${CLEAN.replaceAll(',', '^')}`],
    ['spaces around cells', 'ID , Title , Status\n 7 , "Café €" , Done'],
    ['a title and empty rows above the header', `Tasks,,\nSaved on Monday; draft\n,,\n\n${CLEAN},,\n\n`],
    ['other header case and an empty column', ',id,TITLE,status,\n,7,Café €,Done,\n'],
    ['CR line ends', CLEAN.replaceAll('\n', '\r')],
    ['a byte order mark', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN.replace('€', '\x80'), 'latin1')],
  ])('reads %s', (_name, text) => {
    expect(read(text).records).toMatchObject([{ id: '7', title: 'Café €', status: 'Done' }]);
  });

  test('reads a code page that is named, and says when it had to assume one', () => {
    const bytes = Buffer.from('Title\n\xc4\xe0\n', 'latin1');
    expect(read(bytes, { encoding: 'windows-1251' })).toMatchObject({ records: [{ title: 'Да' }], warnings: [] });
    expect(read(bytes).warnings).toEqual([expect.stringContaining('--encoding')]);
  });

  test('a list of one column is not split at commas', () => {
    expect(read('Task\nWash, then dry\n5" disk').records.map(({ title }) => title)).toEqual([
      'Wash, then dry',
      '5" disk',
    ]);
  });

  test('names each row that it skips by its first line', () => {
    expect(read('Plan\nTitle,Notes\nA,"two\nlines"\n\n,lost\nTitle,Notes\nB,one,two\n').skipped).toEqual([
      { place: 'line 1', reason: 'It is above the header' },
      { place: 'line 6', reason: 'It has no title' },
      { place: 'line 7', reason: 'It repeats the header' },
      { place: 'line 8', reason: expect.stringContaining('3 cells under 2 headers') },
    ]);
  });

  test.each([
    ['', {}, 'The file is empty'],
    ['What,Who\na,b', {}, 'No column holds the titles. Found: What, Who'],
    ['What,Who,Type\na,b,Task\nc,d,Bug', {}, 'No column holds the titles. Found: What, Who, Type'],
    ['Task\nWhat,Who,When\na,b,c', {}, 'No column holds the titles. Found: What, Who, When'],
    ['Title,Notes\na,"open\nb,c\n', {}, 'A quoted cell does not end properly'],
    ['Title,Notes\n5" disk,"open\nb,"c"\nd,e', {}, 'A quoted cell does not end properly'],
    ['Title\na', { map: { Who: 'assignee' } }, 'no column named Who'],
    ['Title\na', { map: { Title: 'titel2' } }, 'Unknown field'],
    ['PK\x03\x04rest', {}, 'workbook'],
    ['Title\na', { encoding: 'klingon' }, 'Unknown encoding'],
  ])('refuses %j with %j', (text, options, message) => {
    expect(() => read(text, options)).toThrow(message);
  });

  test('any quoted text is read back, whatever the separator', () => {
    const text = fc
      .string({ unit: fc.constantFrom('a', ',', ';', '\t', '|', '"', '\n', ' ', 'é') })
      .map((middle) => `x${middle}x`);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(text, text), { minLength: 1 }),
        fc.constantFrom(',', ';', '\t', '|'),
        (rows, separator) => {
          const lines = [['Title', 'Description'], ...rows].map((row) =>
            row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator),
          );
          expect(read(lines.join('\r\n')).records.map(({ title, body }) => [title, body])).toEqual(rows);
        },
      ),
    );
  });
});

describe('columns', () => {
  test('reads a Jira export', () => {
    const { records } = read(
      [
        'Summary,Issue key,Issue id,Issue Type,Status,Labels,Labels,Created,Comment,Parent,Inward issue link (Blocks),Custom field (Points)',
        'Shop,WEB-1,10001,Epic,To Do,,,02/Mar/24 3:45 PM,,,,',
        'Cart,WEB-2,10002,Story,In Progress,ui,pay,03/Mar/24 12:05 AM,"04/Mar/24 9:00 AM;sam;Yes; soon",10001,WEB-3,5',
      ].join('\n'),
    );
    expect(records[1]).toMatchObject({
      id: 'WEB-2',
      type: 'Story',
      tags: ['ui', 'pay'],
      created: '2024-03-03T00:05:00',
      comments: [{ author: 'sam', at: '2024-03-04T09:00:00', text: 'Yes; soon' }],
      links: [
        { kind: 'parent', target: 'WEB-1' },
        { kind: 'depends_on', target: 'WEB-3' },
      ],
      extra: { 'Issue id': '10002', 'Custom field (Points)': '5' },
    });
  });

  test('a map wins over the usual headers, and can drop a column', () => {
    const map = { what: 'title', Secret: 'ignore', Status: 'keep' };
    const [record] = read('Name,What,Secret,Status\n"Vale, R",Paint,x,gold', { map }).records;
    expect(record).toMatchObject({ title: 'Paint', status: undefined });
    expect(record.extra).toEqual({ Name: 'Vale, R', Status: 'gold' });
  });
});

describe('dates', () => {
  test.each([
    '2024-03-04',
    '2024/3/4',
    '20240304',
    '04.03.2024',
    '4.3.24',
    '4 March 2024',
    'Mar 4th, 2024',
    '04-Mar-24',
    'Monday, March 4, 2024',
    '4. März 2024',
    '4 de marzo de 2024',
    '2024年3月4日',
    '45355',
  ])('reads %s', (date) => {
    expect(created([date])).toEqual(['2024-03-04']);
  });

  test.each([
    ['2024-03-04T10:20:30.123+0100', '2024-03-04T10:20:30+01:00'],
    ['Mon, 4 Mar 2024 10:20:30 GMT', '2024-03-04T10:20:30Z'],
    ['3/24/2024 12:20 p.m.', '2024-03-24T12:20:00'],
    ['1709547630', '2024-03-04T10:20:30Z'],
    ['45355,5', '2024-03-04T12:00:00'],
  ])('reads the time of %s', (date, iso) => {
    expect(created([date])).toEqual([iso]);
  });

  test('one clear date settles the order of all', () => {
    expect(created(['01/02/2024', '25/02/2024'])[0]).toBe('2024-02-01');
    expect(created(['01/02/2024', '02/25/2024'])[0]).toBe('2024-01-02');
  });

  test('an ambiguous date is refused until its format is given', () => {
    expect(() => created(['05/05/2024', '01/02/2024'])).toThrow('Line 3: 01/02/2024 could be 2024-02-01 or 2024-01-02');
    expect(() => created(['24-03-14'])).toThrow('could be 2014-03-24 or 2024-03-14');
    expect(created(['01/02/2024'], { dateFormat: 'MM/DD/YYYY HH:mm' })).toEqual(['2024-01-02']);
  });

  test('dates that contradict each other or the format are refused', () => {
    expect(() => created(['25/02/2024', '02/25/2024'])).toThrow('Line 3: 02/25/2024 is not written like');
    expect(() => created(['25/02/2024'], { dateFormat: 'mdy' })).toThrow('not a date of the form mdy');
  });

  test('a second column for one date is kept', () => {
    const [{ extra }] = read('Title,Due Date,Custom field (Due date)\nx,2024-03-04,2024-05-06').records;
    expect(extra).toEqual({ due: '2024-03-04', 'Custom field (Due date)': '2024-05-06' });
  });

  test('what is no date is kept as text, and reported', () => {
    expect(read('Title,Created,Due\nx,2024-02-30,soon')).toMatchObject({
      records: [
        { created: undefined, extra: { Created: '2024-02-30', Due: 'soon' }, unreadDates: ['2024-02-30', 'soon'] },
      ],
    });
  });
});

test('only a yes or a date archives a row, and any other word is kept', () => {
  const { records } = read('Title,Archived\na,TRUE\nb,2024-03-04\nc,false\nd,N/A\ne,');
  expect(records.map(({ archived }) => archived)).toEqual([true, true, false, false, false]);
  expect(records[3].extra).toEqual({ Archived: 'N/A' });
});
