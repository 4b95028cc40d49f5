import { describe, expect, test } from 'vitest';
import { answers, openBoard, service } from './board.ts';

await openBoard();

describe('any field', () =>
  answers(`
    bugs with severity major => 5 7
    minor bugs => 6
    severity:minor => 6
    open bugs whose severity is not major => 6
    items for customer Acme => 5
    billable work => 7
    estimate over 3 => 2 3
    features with at least 5 points => 2 3
    what is in milestone v2 => 9 10
    bugs with priority high or above => 5 6 7
    which ones were closed as a duplicate => 8
    title contains checkout => 5 8
  `));

describe('empty values', () =>
  answers(`
    untagged bugs => 6 8
    features without a due date => 4
    open tasks that have no estimate => 10 11
    which tasks don't have a deadline => 10 11
    bugs missing a severity => 8
    tasks with a parent => 9
    anything with no priority => 11
  `));

describe('dates and ages', () =>
  answers(`
    what is past due => 2 5
    my overdue work => 2
    what is due next week => 9
    items due by friday => 2 3 5
    due in the next 7 days => 3 9
    what is due in April => 1
    bugs created before February => 6
    tasks created more than a month ago => 9 11
    open items older than 2 months => 1 6 11
    bugs less than a week old => 5 8
    what has been in review for over 3 days => 9
    in progress longer than two weeks => 1 2
    open items that haven't been updated in 30 days => 1 11
    what has been open for more than 100 days => 6 11
  `));

describe('order', () =>
  answers(`
    the newest bug => 8
    what is the oldest unassigned item => 11
    the two oldest features => 4 > 2
    last 2 closed items => 8 > 7
    biggest open feature => 2
    top 2 bugs => 5 > 6
    most urgent item => 5
    open features sorted by estimate => 3 > 2
    tasks, oldest first => 11 > 9 > 10
    what has been in progress the longest => 1
    which item has the most comments => 2
  `));

describe('counts and groups', () =>
  answers(`
    count of bugs by severity => minor 1; major 2; null 1
    number of open items per person => ana 3; kim 2; bo 1; null 2
    who has the most open items => ana 3
    who has the least work => bo 1
    who closed the most bugs => bo 1
    which tag has the most items => mobile 3
    how many tasks does each person have => ana 2; null 1
    total estimate of open features => 2 13
    how many points per assignee => ana 3 9; bo 3 5; kim 2 5; null 3 0
    how many bugs are about checkout => 5 8
  `));

describe('one item', () =>
  answers(`
    who owns BUG-5 => BUG-5 bo
    what is the priority of feat-3? => FEAT-3 medium
    when is TASK-9 due => TASK-9 2026-03-25
    when was BUG-7 closed => BUG-7 2026-03-12
    how old is BUG-5 => BUG-5 2
    BUG-5's severity and customer => BUG-5 major Acme
    is FEAT-2 overdue => 2
    show BUG-5 and BUG-6 => 5 6
  `));

describe('parents and dependencies', () =>
  answers(`
    subtasks of EPIC-1 => 2 3 4
    what remains in EPIC-1 => 2 3 9
    what is the parent of TASK-9 => 3
    finished items under EPIC-1 => 4
    items with open subtasks => 1 3
    what is FEAT-3 waiting for => 2 9
    what is holding up the mobile app => 3
    what does finishing BUG-5 unblock => 11
    what is blocking other work => 2 3 5 9
    what is kim waiting for => FEAT-3 FEAT-2,TASK-9; EPIC-1 FEAT-3
  `));

describe('comments, criteria and history', () =>
  answers(`
    what has zoe commented on => 2
    bugs with comments => 5
    who commented on FEAT-2 => FEAT-2 zoe,bo
    items commented on yesterday => 2
    features with unmet criteria => 2
    tasks without acceptance criteria => 9 11
    what was reopened last week => 6
    what moved to review last week => 9
    what did bo start today => 5
    who closed BUG-8 => BUG-8 kim
    what did bo fix in February => 4
  `));

describe('what other commands answer', () =>
  answers(`
    what should I do next => 2
    what should kim work on => 6
    what can I pick up => 6 10
    stale features => 2
    what is stuck => 1 3
  `));

describe('words that are not understood', () => {
  answers(`
    flaky tasks => 9 10 11 ? flaky
    tasks about checkout => 9 10 11 ? checkout
    status of BUG-99 => none ? BUG-99
    oldest flaky bug => 6 ? flaky
    stale cache => 6
    wrong total => 7
  `);

  test('an everyday word beside an unknown one is text', async () => {
    expect(await service.search.ask('stale cache bugs')).toMatchObject({
      filters: ['type is bug'],
      text: 'stale cache',
    });
  });
});

test.each([
  'overdue',
  'oldest bug',
  'first 2 tasks',
  'bugs not about checkout',
  'checkout',
  'how many bugs about checkout',
])('"%s" has no SPARQL, since its filters alone select other items', async (question) =>
  expect(await service.search.ask(question)).toMatchObject({ kind: 'items', sparql: '' }),
);
