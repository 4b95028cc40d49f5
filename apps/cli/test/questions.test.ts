import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, ykJson } from './run.ts';

const root = makeRepository({
  ...configFile(),
  ...itemFile('BUG-001', { type: 'bug', title: 'Login fails after 3 retries', assignee: 'tester' }),
  ...itemFile('BUG-002', { type: 'bug', title: 'Import from CSV drops rows', depends_on: '[BUG-001]' }, 'After login.'),
  ...itemFile('BUG-003', { type: 'bug', title: 'Slow start', status: 'done' }),
  ...itemFile('FEAT-004', { type: 'feature', title: 'Login' }),
});
const ids = async (...args) => (await ykJson(root, 'query', ...args)).map(({ id }) => id);

test('filters alone give the highest number first, unranked, and obey --top', async () => {
  expect(await ykJson(root, 'query', 'open bugs', '--top', '1')).toMatchObject([
    { id: 'BUG-002', status: 'backlog', priority: null, semantic_score: null, combined_score: 1 },
  ]);
  expect(await ids('my bugs')).toEqual(['BUG-001']);
  expect(await ids('blocked backlog features')).toEqual(['FEAT-004']);
  expect(await ids('blocked')).toEqual([]);
});

test('every item that passes the filters is ranked, even behind a better match that does not pass', async () => {
  const rows = await ykJson(root, 'query', 'bugs about login');
  expect(rows.map(({ id }) => id)).toEqual(['BUG-001', 'BUG-002', 'BUG-003']);
  expect(rows[1].semantic_score).toBeGreaterThan(0);
  expect(rows[2]).toMatchObject({ semantic_score: 0, combined_score: 0.3, ranker: 'bm25' });
  expect(await ids('bugs about login', '--no-semantic')).toEqual(['BUG-003', 'BUG-002', 'BUG-001']);
  expect(await ids('bugs not about login')).toEqual(['BUG-003']);
});

test('prose is searched as it is', async () => {
  expect((await ids('login fails after 3 retries'))[0]).toBe('BUG-001');
  expect(await ids('import from CSV')).toEqual(['BUG-002']);
  expect(await ykJson(root, 'query', '--semantic', 'open bugs login')).toEqual(
    await ykJson(root, 'search', 'open bugs login'),
  );
});

test('--verbose shows the filters, and SPARQL that selects the same items, on stderr', async () => {
  const { stdout, stderr } = await run(root, ['query', 'open bugs', '--verbose', '--json']);
  expect(stderr).toContain('Filters: not finished; type is bug');
  expect(await ids('--sparql', stderr.slice(stderr.indexOf('SELECT')))).toEqual(JSON.parse(stdout).map(({ id }) => id));
});

test('a sample question runs its saved query, and says so', async () => {
  const { stdout, stderr } = await run(root, ['query', 'What is bug-1 blocking?', '--json']);
  expect(stderr).toContain('saved query blocks');
  expect(JSON.parse(stdout)).toMatchObject([{ id: 'BUG-002' }]);
});

test('groups are rows, and unread words are named even beside JSON', async () => {
  const { stdout, stderr } = await run(root, ['query', 'how many flaky bugs per status', '--json', '--verbose']);
  expect(JSON.parse(stdout)).toEqual([
    { status: 'backlog', count: 2 },
    { status: 'done', count: 1 },
  ]);
  expect(stderr).toMatch(/Warning: Not understood.*: flaky\n/);
  expect(stderr).not.toContain('SELECT');
});
