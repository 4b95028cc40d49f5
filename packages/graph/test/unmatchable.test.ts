import { expect, test } from 'vitest';
import { prepareQuery, unmatchableTerms } from '../src/index.ts';
import { turtleGraph } from './support.ts';

const graph = turtleGraph(`
  item:BUG-001 a kb:Bug, hyp:Hypothesis ; kb:id "BUG-001" ; kb:status kb:ready ; kb:assignee "sam" ; kb:priorityRank 1 ;
    kb:due "2026-01-02"^^xsd:date ; kb:dependsOn item:BUG-002 .
  item:BUG-002 kb:id "BUG-002" .`);
const warnings = (where) => unmatchableTerms(prepareQuery(`ASK { ${where} }`), graph, ['incident']);

test.each([
  ['?i kb:status "ready"', 'Nothing has kb:status "ready". Did you mean kb:ready?'],
  ['?i a kb:bug', 'Nothing has the type kb:bug. Did you mean kb:Bug?'],
  ['?i a "feature"', 'Did you mean kb:Feature?'],
  ['?i a kb:Bugs', 'Did you mean kb:Bug?'],
  ['?i kb:status kb:inProgress', 'Did you mean kb:in_progress?'],
  ['?i kb:status kb:completed', 'Did you mean kb:done?'],
  ['?i kb:status kb:zzz', 'Its values are written like kb:backlog'],
  ['?i kb:priority kb:High', 'Did you mean kb:high?'],
  ['?i kb:assignee kb:sam', 'Did you mean "sam"?'],
  ['?i kb:assignee "Sam"', 'Did you mean "sam"?'],
  ['?i kb:dependsOn "bug-2"', 'Did you mean item:BUG-002?'],
  ['?i kb:priorityRank "1"', 'Did you mean "1"^^xsd:integer?'],
  ['item:bug-1 kb:status ?s', 'No item is named item:bug-1. Did you mean item:BUG-001?'],
  ['kb:BUG-001 kb:status ?s', 'Did you mean item:BUG-001?'],
  ['?i kb:status ?s FILTER(?s != "done")', 'Did you mean kb:done?'],
  ['?i kb:status ?s FILTER(?s IN (kb:ready, "review"))', 'Did you mean kb:review?'],
  ['VALUES ?t { kb:bug } ?i a ?t', 'Did you mean kb:Bug?'],
  [
    '?i kb:due ?d FILTER(?d < "2027-01-01")',
    'cannot be compared with "2027-01-01". Its values are written like "2026-01-02"^^xsd:date',
  ],
])('%s', (where, warning) => {
  expect(warnings(where)).toEqual([expect.stringContaining(warning)]);
});

test.each([
  '?i kb:status kb:blocked ; a kb:Epic, kb:Incident, paper:Paper',
  '?i kb:assignee "nobody" ; kb:priorityRank 7 ; kb:dependsOn item:GONE-1 ; kb:tag "ui"',
  '?i kb:due ?d ; kb:priorityRank ?r FILTER(?d < "2027-01-01"^^xsd:date && ?r < 2.5)',
  '?i kb:status ?s FILTER(STR(?s) = "ready")',
  '{ ?i kb:status ?x } UNION { ?i kb:assignee ?x } FILTER(?x = "sam")',
])('%s could match', (where) => {
  expect(warnings(where)).toEqual([]);
});
