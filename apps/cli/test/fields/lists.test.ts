import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, itemFile, makeFolder, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ids, refusal, run, yk, ykJson } from '../run.ts';
import { BOARD } from './board.ts';

const root = makeFolder(BOARD);
const numbers = async (...args) => (await ids(root, ...args)).map((id) => id.at(-1)).join('');

test.each([
  ['due<today', '1256'],
  ['due=', '4'],
  ['due >= in 2 weeks', '3'],
  ['severity=major,minor', '23'],
  ['severity>minor', '2'],
  ['assignee=', '1356'],
  ['assignee=SAM', '2'],
  ['tags!=ui', '13456'],
  ['estimate>0.1', '35'],
  ['cost<-1', '5'],
  ['billable=true', '5'],
  ['customer=acme, inc', '2'],
  ['milestone=EPIC-1', '5'],
  ['priority>=high', '56'],
  ['status!=backlog', '6'],
  ['title~bug', '23'],
  ['team=core', '4'],
])('--where %s', async (condition, expected) => {
  expect(await numbers('list', '--where', condition, '--sort', 'number')).toBe(expected);
});

test.each([
  [['--where', 'due'], 'Not a condition'],
  [['--where', 'due<'], 'Not a condition'],
  [['--where', 'estimate=>3'], 'Not a condition'],
  [['--where', 'sevrity=major'], 'Did you mean severity'],
  [['--where', 'severity=huge'], 'minor, major'],
  [['--where', 'due<soon'], 'YYYY-MM-DD'],
  [['--sort', 'size'], 'Unknown field'],
  [['--fields', 'id,size'], 'Unknown field'],
  [['--view', 'lat'], 'Did you mean late'],
])('%j is refused', async (args, reason) => {
  expect(await refusal(root, 'list', ...args)).toContain(reason);
});

test('empty values sort last both ways, and pages follow the order', async () => {
  expect(await numbers('list', '--sort', 'due,-priority')).toBe('625134');
  expect(await numbers('roadmap', '--sort', '-due,priority')).toBe('31524');
  const paged = [];
  for (let after = []; after; ) {
    const { stdout, stderr } = await run(root, ['list', '--sort', '-milestone', '--limit', '1', '--json', ...after]);
    paged.push(JSON.parse(stdout)[0].id.at(-1));
    after = /--after \S+/.exec(stderr)?.[0].split(' ');
  }
  expect(paged.join('')).toBe('324561');
});

test('groups have counts and summed estimates', async () => {
  expect(await ykJson(root, 'list', '--group-by', 'milestone', '--open', '--fields', 'id')).toEqual([
    { value: 'EPIC-1', count: 1, estimate: 8, items: [{ id: 'TASK-5' }] },
    { value: 'v9', count: 1, estimate: 0, items: [{ id: 'TASK-4' }] },
    { value: 'v10', count: 2, estimate: 0.3, items: [{ id: 'BUG-3' }, { id: 'BUG-2' }] },
    { value: null, count: 1, estimate: 0, items: [{ id: 'EPIC-1' }] },
  ]);
  expect(await yk(root, 'list', '--group-by', 'type')).toContain('bug (2 items, estimate 0.3)');
});

test('a view is a saved set of options, to which more can be added', async () => {
  expect(await ykJson(root, 'list', '--view', 'late', '--where', 'type!=epic')).toEqual([
    { id: 'TASK-5', due: '2001-03-01' },
    { id: 'BUG-2', due: '2001-01-01' },
  ]);
  expect(await yk(root, 'list', '--view', 'late', '--fields', 'id,severity')).toMatch(
    /^ID +Severity\n.*BUG-2 +major\n$/s,
  );
});

test('a question finds a name or tag that exists exactly, as list does', async () => {
  const found = async (question) => (await yk(root, 'query', question)).match(/\b[A-Z]+-\d\b(?= )/g).sort();
  expect([await found('assigned to sam'), await found('tagged ui'), await found('assigned to saman')]).toEqual([
    ['BUG-2'],
    ['BUG-2'],
    ['TASK-4'],
  ]);
});

test('the graph and the exports have every field', async () => {
  const turtle = await yk(root, 'export', '--format', 'turtle');
  for (const part of ['kb:due "2001-03-01"^^xsd:date', 'field:severity "major"', 'kb:milestone item:EPIC-1']) {
    expect(turtle).toContain(part);
  }
  const sparql =
    'SELECT ?id { ?i kb:id ?id ; field:billable true ; field:cost ?c ; kb:due ?d FILTER(?c < 0 && YEAR(?d) = 2001) }';
  expect(await ykJson(root, 'query', '--sparql', sparql)).toEqual([{ id: 'TASK-5' }]);
  expect(await yk(root, 'graph', 'schema', 'Bug')).toContain('field:severity');
  expect(await yk(root, 'graph', 'schema', 'Task')).not.toContain('field:severity');
  expect(await yk(root, 'export', '--format', 'csv')).toMatch(
    /,due,defer,estimate,milestone,[a-z_,]*severity,.*,2001-03-01,,8,epic-01,+-4,,true,/s,
  );
  expect(await yk(root, 'export', '--format', 'html')).toContain('<dt>Customer</dt> <dd>Acme, Inc</dd>');
});

test('a board with 60 declared fields gives the same answers cached and uncached', async () => {
  const kinds = {
    text: (n) => `t${n}`,
    number: (n) => n,
    date: (n) => `2001-01-${10 + (n % 9)}`,
    boolean: (n) => n % 2 === 0,
    list: (n) => `[a${n}, b]`,
  };
  const fields = Array.from({ length: 60 }, (_, n) => [`f${n}`, Object.keys(kinds)[n % 5]]);
  const items = [1, 2, 3, 4, 5].map((number) =>
    itemFile(
      `TASK-${number}`,
      Object.fromEntries(
        fields.flatMap(([name, kind], n) => ((n + number) % 7 ? [[name, kinds[kind](n * number)]] : [])),
      ),
    ),
  );
  const config = configFile(
    'software',
    `  fields:\n${fields.map(([name, kind]) => `    ${name}: ${kind}\n`).join('')}`,
  );
  const board = makeRepository(Object.assign({}, config, ...items));
  const questions = [
    ['list', '--where', 'f56>=112', '--sort', '-f56', '--fields', 'id,f31,f32,f33,f59', '--json'],
    ['list', '--group-by', 'f58', '--json'],
    ['export', '--format', 'csv'],
    ['export', '--format', 'ntriples'],
  ];
  for (const question of questions) {
    rmSync(join(board, '.git/yurtle-kanban/cache'), { recursive: true, force: true });
    const uncached = await yk(board, ...question);
    expect(readdirSync(join(board, '.git/yurtle-kanban/cache'), { recursive: true }).join()).toContain('files');
    expect(await yk(board, ...question)).toBe(uncached);
  }
  expect(JSON.parse(await yk(board, ...questions[0]))[0]).toEqual({
    id: 'TASK-5',
    f31: 155,
    f32: '2001-01-17',
    f33: false,
    f59: ['a295', 'b'],
  });
});
