import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { decompose, describeFilters, matchSample } from '../src/language/index.ts';
import { ASKER, board, questions } from './language-board.ts';

/** The filters, then the text in brackets. */
function read(question) {
  const { filters, text, unwantedText } = decompose(question, board, ASKER);
  return [...describeFilters(filters), text && `[${text}]`, unwantedText && `![${unwantedText}]`]
    .filter(Boolean)
    .join('; ');
}

function cases(table) {
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.split(' => ').map((cell) => cell.trim()));
  test.each(rows)('%s', (question, meaning) => expect(read(question)).toBe(meaning));
}

describe('statuses and types', () =>
  cases(`
    not-done expeditions above 700 that improve brain functioning => status is not done; type is expedition; ID number at least 701; [improve brain functioning]
    notdone => status is not done
    no arrived voyages => status is not done; type is voyage
    Open items => not finished
    incomplete => not finished
    active hypotheses => not finished; type is hypothesis
    blocked backlog => status is blocked or status is backlog
    chores voyages => type is chore or type is voyage
    ready for review => status is review
    not started tasks => status is backlog or status is ready; type is task
    how many bugs are open? => type is bug; not finished
    what am I working on => assignee is "ana"; status is in_progress
    issues with login => type is issue; [login]
    stranded => status is blocked
    inprogress => status is in_progress
    In-Review => status is review
    show me all bugs that are in the backlog => type is bug; status is backlog
    spikes on ice => type is spike; status is blocked
    status:done type:bug => status is done; type is bug
    open login bugs => not finished; type is bug; [login]
    open timer => not finished; [timer]
    expedition brain => type is expedition; [brain]
    shopping list bugs => type is bug; [shopping list]
    bugs about login that are done => type is bug; status is done; [login]
    timer in progress => status is in_progress; [timer]
    find features related to export => type is feature; [export]
  `));

describe('priorities, people and tags', () =>
  cases(`
    high or critical priority tasks => priority is high or priority is critical; type is task
    blocked or critical => status is blocked or priority is critical
    low-priority => priority is low
    unassigned bugs => not assigned; type is bug
    tasks with no assignee => type is task; not assigned
    my open tasks => assignee is "ana"; not finished; type is task
    assigned to me => assignee is "ana"
    assigned to Robin Vale or zed => assignee is "robin vale" or assignee contains "zed"
    login from robin => assignee contains "robin"; [login]
    experiments by zed => type is experiment; assignee contains "zed"
    owner zed => assignee contains "zed"
    ana's bugs => assignee is "ana"; type is bug
    tagged ui and mobile => tag is "ui"; tag is "mobile"
    with tag ui or "two words" => tag is "ui" or tag contains "two words"
    tagged a\\b => tag is "a\\b"
    #mobile crash => tag is "mobile"; [crash]
  `));

describe('numbers and dependencies', () =>
  cases(`
    between 9 and 2 => ID number from 3 to 8
    between 5 and 6 => ID number at least 6 and at most 5
    between 2-9 => ID number from 3 to 8
    <= 2 => ID number at most 2
    bugs >3 less than 9 => type is bug; ID number at least 4; ID number at most 8
    after 2020 => ID number at least 2021
    depends on feat-1 => depending on FEAT-001
    tasks blocked by FEAT-404 => type is task; depending on FEAT-404
    what is blocking BUG-002? => blocking BUG-002
    what FEAT-1 or BUG-2 depends on => blocking FEAT-001 or blocking BUG-002
    tasks that BUG-002 depends on => type is task; blocking BUG-002
  `));

describe('dates, asked on Wednesday 18 March 2026', () =>
  cases(`
    closed last week => closed from 2026-03-09 to 2026-03-15
    closed bugs last week => finished; type is bug; closed from 2026-03-09 to 2026-03-15
    what did ana close yesterday => assignee is "ana"; closed 2026-03-17
    created since March => created since 2026-03-01
    created in April => created from 2025-04-01 to 2025-04-30
    created before 2026-02-01 => created until 2026-01-31
    created after Jan 31st => created since 2026-02-01
    updated in the last 3 days => updated from 2026-03-15 to 2026-03-18
    updated since monday => updated since 2026-03-16
    closed last quarter => closed from 2025-10-01 to 2025-12-31
    created between January and February => created from 2026-01-01 to 2026-02-28
    created since two weeks ago => created since 2026-03-04
    bugs from last month => type is bug; created from 2026-02-01 to 2026-02-28
    not updated this year => not updated from 2026-01-01 to 2026-12-31
  `));

describe('negation', () =>
  cases(`
    bugs not done or blocked => type is bug; status is not done; status is not blocked
    everything except epics => type is not epic
    not tagged ui or mobile => tag is not "ui"; tag is not "mobile"
    non-critical bugs => priority is not critical; type is bug
    not assigned to ana => assignee is not "ana"
    bugs not about login => type is bug; ![login]
  `));

test.each([
  'login fails after 3 retries',
  'import from CSV',
  'open file dialog crashes',
  'cannot open file',
  'upload does not complete',
  'popup is blocked',
  'error in progress bar',
  'high memory usage',
  'task queue overflow',
  'feature flag',
  'compilation issues on Mac',
  'working on Windows is slow',
  'export tasks to CSV',
  'sort by date',
  'my laptop overheats',
  'open dialog does not work',
  'latency over 200 ms',
  'over 100 requests a second',
  'depends on log4j',
  'non-ASCII names may break',
  'list view is slow',
  'connection closed after 3 seconds',
  'created 2026-02-30',
  '"open bugs"',
])('"%s" is prose', (question) => {
  expect(read(question)).toBe(`[${question}]`);
});

test('any question is read, and its text holds only its own words', () => {
  fc.assert(
    fc.property(fc.oneof(questions, fc.string({ unit: 'binary' })), (question) => {
      const { filters, text } = decompose(question, board, ASKER);
      expect(filters.every((group) => group.length > 0)).toBe(true);
      expect(describeFilters(filters).join()).not.toMatch(/NaN|undefined|null/);
      for (const word of text.split(' ')) expect(question).toContain(word);
    }),
  );
});

test('a very long question is read', () => {
  expect(decompose('not open bugs or x '.repeat(5_000), board, ASKER).filters.length).toBeGreaterThan(0);
});

test('each ID of a long list is looked up only a few times', () => {
  const find = vi.spyOn(board, 'find');
  decompose('FEAT-1 or '.repeat(200), board, ASKER);
  expect(find.mock.calls.length).toBeLessThan(1000);
  find.mockRestore();
});

describe('samples of saved queries', () => {
  const queries = [
    { name: 'blocks', samples: ['What does {item} block?'] },
    { name: 'ready', samples: ['what work is ready to start now', 'who has not closed anything'] },
  ];

  test('match despite case, endings, order and small words', () => {
    expect(matchSample('what is FEAT-1 blocking', queries)).toMatchObject({
      query: queries[0],
      bindings: { item: 'FEAT-1' },
    });
    expect(matchSample('Show me the ready work to start', queries)?.query.name).toBe('ready');
  });

  test.each([
    'what blocks FEAT-1',
    'what does login block',
    'ready',
    'what work is ready to start now for ana',
    'who has closed anything',
    '?',
  ])('"%s" asks something else', (question) => expect(matchSample(question, queries)).toBeUndefined());
});
