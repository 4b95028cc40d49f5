import { readSavedQuery, type SavedQuery } from './saved-query.ts';

const FILES = {
  'ready-work': `# Ready items that wait for no unfinished item, most urgent first.
# question: what is ready to work on
# question: what can be started now
SELECT ?id ?title ?priority ?assignee WHERE {
  ?item kb:status kb:ready ; kb:id ?id ; kb:title ?title .
  FILTER NOT EXISTS { ?item kb:dependsOn ?other . ?other kb:finished false }
  OPTIONAL { ?item kb:priority ?priority }
  OPTIONAL { ?item kb:assignee ?assignee }
}
ORDER BY
  (COALESCE(IF(?priority = kb:critical, 1, IF(?priority = kb:high, 2, IF(?priority = kb:low, 4, 3))), 3))
  ?id
`,
  blocks: `# The unfinished items that wait for an item, directly or through others. Bind ?item.
# question: what does {item} block
# question: what is waiting for {item}
SELECT ?item ?id ?title ?status WHERE {
  ?waiting kb:dependsOn+ ?item ; kb:finished false ; kb:id ?id ; kb:title ?title ; kb:status ?status .
}
ORDER BY ?item ?id
`,
  throughput: `# How many items each person has finished. An unassigned item counts for nobody.
# question: throughput by person
# question: who finished the most items
# question: how many items has each person finished
SELECT ?person (COUNT(?item) AS ?finished) WHERE {
  ?item kb:status kb:done ; kb:assignee ?person .
}
GROUP BY ?person
ORDER BY DESC(?finished) ?person
`,
  'closed-by-pr': `# Items with the pull request that closed them, newest first.
# question: which items were closed by a pull request
# question: which pull request closed {item}
SELECT ?id ?title ?pullRequest ?at WHERE {
  ?change kb:closedBy ?pullRequest ; kb:at ?at .
  ?item kb:statusChange ?change ; kb:id ?id ; kb:title ?title .
}
ORDER BY DESC(?at) ?id
`,
};

export const SHIPPED_QUERIES: readonly SavedQuery[] = Object.entries(FILES).map(([name, text]) =>
  readSavedQuery(name, text),
);
