import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boardGraph } from '../src/index.ts';
import { decompose, filtersAsSparql, matchingItems } from '../src/language/index.ts';
import { ASKER, board, questions } from './language-board.ts';
import { rows } from './support.ts';

const graph = boardGraph({ items: board.items, parts: new Map(), documents: new Map() });

async function bothWays(question) {
  const { filters } = decompose(question, board, ASKER);
  const selected = (await rows(graph, filtersAsSparql(filters))).map((row) => row.split(' ')[0]);
  expect(selected.toReversed()).toEqual(matchingItems(board, filters).map(({ id }) => id));
  return selected.join(' ');
}

test.each([
  ['open', 'BUG-002 FEAT-001'],
  ['not done', 'SPK-003 BUG-002 FEAT-001'],
  ['spikes', 'SPK-003'],
  ['high priority', 'FEAT-001'],
  ['medium priority', 'TASK-005 BUG-002'],
  ['assigned to ana', 'BUG-004 FEAT-001'],
  ['assigned to dian', 'SPK-003'],
  ['tagged kit', 'FEAT-001'],
  ['mine', 'BUG-004 FEAT-001'],
  ['unassigned', 'TASK-005'],
  ['tagged ui', 'FEAT-001'],
  ['tagged a\\b', 'BUG-002'],
  ['<= 2', 'BUG-002 FEAT-001'],
  ['depends on feat-1 or FEAT-404', 'TASK-005 BUG-002'],
  ['depends on feat-0404', 'TASK-005'],
  ['blocking BUG-002', 'SPK-003 FEAT-001'],
  ['closed last week', 'BUG-004'],
  ['created since March', 'FEAT-001'],
  ['updated this week', 'TASK-005'],
])('"%s" selects %s', async (question, ids) => {
  expect(await bothWays(question)).toBe(ids);
});

test('the SPARQL of any question selects what its filters do', async () => {
  await fc.assert(fc.asyncProperty(questions, async (question) => void (await bothWays(question))));
});
