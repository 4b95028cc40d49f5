import { itemFile } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsNeeded, prepareQuery } from '../src/index.ts';
import { readDocumentTriples, readItemTriples } from '../src/triples/files.ts';
import { graphOf, PROLOGUE, rows } from './support.ts';

const block = (turtle) => `\`\`\`turtle\n${turtle}\n\`\`\``;
const moved = (by) => block(`<> kb:statusChange [ kb:status kb:ready ; kb:by "${by}" ] .`);

test('<> in two files is two subjects, each its own item', async () => {
  const graph = graphOf({ ...itemFile('T-1', {}, moved('ana')), ...itemFile('T-2', {}, moved('ben')) });
  expect(await rows(graph, 'SELECT ?s ?by { ?s kb:statusChange/kb:by ?by } ORDER BY ?s')).toEqual([
    'item:T-1 ana',
    'item:T-2 ben',
  ]);
});

test('a block cannot override a field, invent an ID or add a comment, but can add what is not set', async () => {
  const claims = `<> a kb:Epic, foaf:Project ; kb:id "T-01" ; kb:status kb:done ; kb:priority kb:low ; kb:comment [] .
    item:T-2 kb:status kb:done . <#ghost> kb:id "T-9" .`;
  const graph = graphOf({
    ...itemFile('T-1', { status: 'ready' }, block(`PREFIX foaf: <http://xmlns.com/foaf/0.1/>\n${claims}`)),
    ...itemFile('T-2'),
  });
  const sparql = 'SELECT ?s ?o { ?s a|kb:id|kb:status|kb:priority|kb:comment ?o FILTER(?o != "task") }';
  expect((await rows(graph, sparql)).sort()).toEqual([
    'item:T-1 T-1',
    'item:T-1 foaf:Project',
    'item:T-1 kb:Task',
    'item:T-1 kb:low',
    'item:T-1 kb:ready',
    'item:T-2 T-2',
    'item:T-2 kb:Task',
    'item:T-2 kb:backlog',
  ]);
});

test('<#ID> in a research item joins its chain and its item', async () => {
  const graph = graphOf({
    ...itemFile('H7.1', { type: 'hypothesis' }, block('<#H7.1> a hyp:Hypothesis ; hyp:target "8 cm" .')),
    ...itemFile('EXPR-7', { type: 'experiment' }, block('<#EXPR-7> expr:hypothesis hyp:H7.1 .')),
  });
  const sparql = 'SELECT ?e ?target ?title { ?e expr:hypothesis [ hyp:target ?target ; owl:sameAs/kb:title ?title ] }';
  expect(await rows(graph, sparql)).toEqual(['expr:EXPR-7 8 cm Title of H7.1']);
});

test("a relative IRI resolves against the file, and an item's file is that item", async () => {
  const links = block('<> rdfs:seeAlso <T-2.md>, <../docs/plan.md>, <caf%c3%a9%20menu.md>, <#part>, <100%.md> .');
  const graph = graphOf({
    ...itemFile('T-1', {}, links),
    ...itemFile('T-2'),
    'kanban-work/café menu.md': itemFile('T-3')['kanban-work/T-3.md'],
  });
  const file = 'https://yurtle.dev/kanban/file';
  expect(await rows(graph, 'SELECT ?o { item:T-1 rdfs:seeAlso ?o } ORDER BY ?o')).toEqual([
    `${file}/docs/plan.md`,
    `${file}/kanban-work/100%.md`,
    `${file}/kanban-work/T-1.md#part`,
    'item:T-2',
    'item:T-3',
  ]);
});

test('every kind of ID in a list is an item, and other entries are text', async () => {
  const graph = graphOf({
    ...itemFile('T-1', { depends_on: '[H7.1, IDEA-R-001, t-2, supplier sign-off]' }),
    ...itemFile('T-2'),
  });
  expect(await rows(graph, 'SELECT ?d { ?i kb:dependsOn ?d } ORDER BY ?d')).toEqual([
    'item:H7.1',
    'item:IDEA-R-001',
    'item:T-2',
    'supplier sign-off',
  ]);
});

test('frontmatter is linked from its item, with nothing for null and a node for a map', async () => {
  const graph = graphOf({
    ...itemFile('T-1', { reviewer: 'null', cost: '{ hours: 3 }' }),
    'kanban-work/unnamed.md': '---\ntype: task\nstatus: ready\n---\n',
  });
  expect(await rows(graph, 'SELECT ?h { item:T-1 kb:frontmatter/yurtle:cost/yurtle:hours ?h }')).toEqual(['3']);
  expect(await rows(graph, 'ASK { ?s yurtle:reviewer ?o }')).toBe(false);
  expect(await rows(graph, 'SELECT ?f { ?i kb:frontmatter ?f } ORDER BY ?f')).toEqual(['urn:T-1', 'urn:UNNAMED']);
});

test('comments are nodes, and part of the description', async () => {
  const graph = graphOf(
    itemFile('T-1', {}, 'Print it.\n\n## Comments\n\n### ben (2026-02-03 22:45)\n\nMargins are off.'),
  );
  const sparql =
    'SELECT ?who ?at ?text ?all { ?i kb:description ?all ; kb:comment [ kb:author ?who ; kb:at ?at ; kb:text ?text ] }';
  expect(await rows(graph, sparql)).toEqual(['ben 2026-02-03T22:45:00 Margins are off. Print it.\n\nMargins are off.']);
});

test('a wiki link finds an item by ID or title, or a document by name', async () => {
  const graph = graphOf(
    {
      ...itemFile('T-1', {}, '[[t-2#Plan|two]] [[Title of T-3]] [[Design]] [[nowhere]] `[[code]]`'),
      ...itemFile('T-2'),
      ...itemFile('T-3'),
    },
    { 'docs/design.md': '# Design\n' },
  );
  expect(await rows(graph, 'SELECT ?o { ?i kb:linksTo ?o } ORDER BY ?o')).toEqual([
    'https://yurtle.dev/kanban/file/docs/design.md',
    'item:T-2',
    'item:T-3',
    'nowhere',
  ]);
});

test('other documents add their triples, with blank nodes of their own', async () => {
  const graph = graphOf(itemFile('T-1'), {
    'a.ttl': '_:x <urn:says> "a" . [] <urn:about> <kanban-work/T-1.md> .',
    'b.ttl': '_:x <urn:says> "b" .',
    'docs/c.md': `---\ntitle: Plan\n---\n${block('<> <urn:about> item:T-1 .')}\n`,
  });
  expect(await rows(graph, 'SELECT (COUNT(DISTINCT ?s) AS ?n) { ?s <urn:says> ?o }')).toEqual(['2']);
  expect(
    await rows(graph, 'SELECT ?t { ?s <urn:about> item:T-1 OPTIONAL { ?s yurtle:title ?t } } ORDER BY ?t'),
  ).toEqual(['', 'Plan']);
});

test('a broken Turtle file is reported with its line', () => {
  expect(readDocumentTriples('a.ttl', '<a> <b> <c> .\n<a> oops .').faults).toMatchObject([{ file: 'a.ttl', line: 2 }]);
});

test('the parts of the files that a query needs give the answer of all parts', async () => {
  const turtle =
    '[] kb:id "T-9" ; kb:status kb:ready . <> kb:title "Other" ; kb:assignee "bo" ; a kb:Bug, <urn:Thing> .';
  const body = `${block(turtle)}\n\n${moved('ana')}\n\n## Comments\n\n### ben (2026-02-03 22:45)\n\nFine.`;
  const files = itemFile('T-1', { status: 'ready' }, body);
  const whole = graphOf(files);
  const statements = Object.entries(files).map(([path, text]) => readItemTriples({ id: 'T-1', path }, text).statements);
  const node = fc.constantFrom('?a', '?a', '?b', '?c', 'item:T-1');
  const predicate = fc.constantFrom(
    ...'kb:id kb:id kb:status kb:title kb:assignee a kb:statusChange kb:by kb:text kb:comment pm:status kb:status+ ?p'.split(
      ' ',
    ),
  );
  const pattern = fc
    .tuple(node, predicate, fc.constantFrom('?b', '?c', '?d', '?d', 'kb:Bug'))
    .map((terms) => terms.join(' '));
  await fc.assert(
    fc.asyncProperty(
      pattern,
      fc.constantFrom('.', 'OPTIONAL', 'MINUS', 'FILTER NOT EXISTS'),
      pattern,
      async (first, how, second) => {
        const sparql = `SELECT (COUNT(*) AS ?n) (COUNT(?d) AS ?m) { ${first} ${how === '.' ? `. ${second}` : `${how} { ${second} }`} }`;
        expect(await rows(graphOf(files, {}, partsNeeded(prepareQuery(sparql), statements)), sparql)).toEqual(
          await rows(whole, sparql),
        );
      },
    ),
  );
});

test.each([
  ['?i a kb:Bug ; kb:id ?id ; kb:title ?title ; kb:status kb:ready', []],
  ['?i kb:id ?id ; a <urn:Thing>', ['statements']],
  ['?i kb:id ?id ; kb:assignee ?who', ['statements']],
  ['?i kb:status kb:ready', ['statements', 'history']],
])('%s needs the parts %j', (patterns, parts) => {
  expect(partsNeeded(prepareQuery(`ASK { ${patterns} }`))).toEqual(parts);
});

test.each([
  ['<> kb:statusChange [ kb:status kb:ready ] .', ['statements']],
  ['[] kb:status kb:ready ; kb:title "A step" .', ['statements', 'history']],
  ['[] kb:status kb:ready ; kb:title <step.md> .', ['statements', 'history']],
])('beside %s, what has a status and a title needs the parts %j', (turtle, parts) => {
  const { statements } = readDocumentTriples('a.ttl', PROLOGUE + turtle).triples;
  expect(partsNeeded(prepareQuery('ASK { ?i kb:status kb:ready ; kb:title ?title }'), [statements])).toEqual(parts);
});
