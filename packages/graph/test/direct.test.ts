import fc from 'fast-check';
import { Store } from 'oxigraph';
import { expect, test } from 'vitest';
import { readAnswer } from '../src/engine/answer.ts';
import { answerDirectly } from '../src/engine/direct.ts';
import { isKept } from '../src/engine/sure-terms.ts';
import { Graph, listedTriples, prepareQuery } from '../src/index.ts';
import { literal, namedNode } from '../src/rdf/rdfjs.ts';
import { kb, typed } from '../src/rdf/term.ts';
import { looksBasic } from '../src/sparql/tokens.ts';
import { graphOf, rows, turtleGraph } from './support.ts';

const node = fc.constantFrom('item:A', 'item:B', 'item:C');
const predicate = fc.constantFrom('kb:p', 'kb:q');
const FAMILIES = [
  ['item:A', 'item:B', '_:m'],
  ['"x"', '"X"', '"é\\n\\""', '""', '"\uFB01"', '"😀"'],
  ['1', '10', '-2', '1.5', '9'],
  ['1', '01', '1.0', '1e0', '"1"^^xsd:int', '"1"', 'true', '"1"^^xsd:boolean'],
  ['"x"@en', '"x"@de', '"x"'],
  ['"2026-02-01"^^xsd:date', '"2025-12-31"^^xsd:date', '"2026-02-31"^^xsd:date'],
];
const name = fc.constantFrom('?a', '?b', '?c');
const spaced = (...parts) => fc.tuple(...parts).map((words) => words.join(' '));
const listOf = (part, maxLength) => fc.array(part, { minLength: 1, maxLength, size: 'max' });

const cases = fc.constantFrom(...FAMILIES).chain((family) => {
  const value = fc.constantFrom(...family);
  const constant = value.filter((term) => !term.startsWith('_:'));
  const step = fc.oneof(predicate, predicate, predicate, fc.constantFrom('^kb:p', 'kb:p/kb:q'));
  const star = spaced(fc.constant('?a'), predicate, fc.constantFrom('?b', '?c'));
  const pattern = fc.oneof(star, spaced(fc.oneof(name, name, node), step, fc.oneof(name, name, constant)));
  return fc.record({
    turtle: listOf(spaced(fc.oneof(node, node, fc.constant('_:m')), predicate, value), 20),
    head: fc.constantFrom('SELECT *', 'SELECT ?c ?a', 'SELECT DISTINCT ?b', 'SELECT DISTINCT ?a ?b', 'ASK'),
    patterns: listOf(pattern, 3),
    // All the variables, so that no two rows tie.
    tail: fc.constantFrom('', '', 'ORDER BY ?b ?a ?c', 'ORDER BY DESC(?b) ?c DESC(?a) LIMIT 3 OFFSET 1'),
    bindings: fc.constantFrom({}, {}, { a: namedNode('https://yurtle.dev/kanban/item/A') }, { b: literal('x') }),
  });
});

function askOxigraph(graph, query) {
  const store = new Store();
  const lines = Array.from(graph.triples(), (triple) => `${triple.join(' ')} .\n`);
  store.load(lines.join(''), { format: 'nt', lenient: true });
  const answer = store.query(query.localText, { results_format: 'json' });
  store.free();
  return readAnswer(answer, query);
}

function comparable(result, isOrdered) {
  const show = (term) => (term?.type === 'bnode' ? '_' : JSON.stringify(term));
  const lines = result.rows?.map((row) => result.variables.map((each) => show(row[each])).join(' '));
  return { ...result, rows: isOrdered ? lines : lines?.sort() };
}

test('a direct answer is the answer of Oxigraph', async () => {
  let withRows = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ turtle, head, patterns, tail, bindings }) => {
      const graph = turtleGraph(`${turtle.join(' .\n')} .`);
      const query = prepareQuery(`${head} { ${patterns.join(' . ')} } ${tail}`, bindings);
      const direct = answerDirectly(graph, query);
      if (!direct) return;
      if (direct.rows?.length > 0) withRows++;
      expect(comparable(direct, tail)).toEqual(comparable(await askOxigraph(graph, query), tail));
    }),
    { numRuns: Math.max(400, fc.readConfigureGlobal().numRuns ?? 0) },
  );
  expect(withRows).toBeGreaterThan(40);
});

test('Oxigraph gives back as it is each literal that counts as kept', async () => {
  const spelling = fc.oneof(
    fc.tuple(fc.stringMatching(/^[+-]?\d{1,20}(\.\d{1,20})?$/), fc.constantFrom('integer', 'decimal', 'double')),
    fc.tuple(fc.stringMatching(/^-?\d{1,8}\.\d{1,6}$/), fc.constant('decimal')),
    fc.tuple(fc.stringMatching(/^[0-2]\d{3}-[01]\d-[0-3]\d$/), fc.constant('date')),
    fc.tuple(
      fc.stringMatching(/^20\d\d-[01]\d-[0-3]\dT[0-2]\d:[0-6]0:[0-6]0(\.50|Z|[+-][01][04]:[03]0)?$/),
      fc.constant('dateTime'),
    ),
    fc.tuple(fc.string(), fc.constantFrom('anyURI', 'boolean')),
  );
  const query = prepareQuery('SELECT * { ?s kb:p ?o } ORDER BY ?s');
  await fc.assert(
    fc.asyncProperty(listOf(spelling, 40), async (spellings) => {
      const terms = spellings.map(([text, type]) => typed(text, type)).filter(isKept);
      const graph = new Graph([listedTriples(terms.map((term, i) => [`<urn:${i}>`, kb('p'), term]))]);
      expect(answerDirectly(graph, query)).toEqual(await askOxigraph(graph, query));
    }),
  );
});

test('a large join is left to the engine, where the timeout stops it', async () => {
  const graph = new Graph([listedTriples(Array.from({ length: 300 }, (_, i) => [`<urn:${i}>`, kb('p'), '"x"']))]);
  const sparql = 'SELECT DISTINCT ?x { ?a kb:p ?x . ?b kb:p ?x . ?c kb:p ?x . ?d kb:p ?x }';
  expect(answerDirectly(graph, prepareQuery(sparql))).toBeUndefined();
  await expect(rows(graph, sparql, {}, { timeout: 0.2 })).rejects.toThrow(/stopped at its limit/);
});

test('a search finds what the whole column holds, with odd and repeated IDs', () => {
  const ids = ['A-1', 'A-1', 'é 100%', 'B/%41', 'B/A'];
  const files = ids.map((id, i) => [`${i}.md`, `---\nid: "${id}"\ntitle: T${i}\ntype: bug\nstatus: ready\n---\n`]);
  const column = graphOf(Object.fromEntries(files)).column(kb('title'));
  expect(column.size).toBe(4);
  for (const [subject, titles] of column) {
    const found = graphOf(Object.fromEntries(files)).search(kb('title'), { subjects: new Set([subject]) });
    expect([...found]).toEqual([[subject, titles]]);
  }
});

test.each([
  ['SELECT * { ?i kb:id ?id ; kb:tag "a (b)" } ORDER BY DESC(?id) LIMIT 5 # all (really)', true],
  ['ASK { ?construct kb:statusChange/kb:by [] }', true],
  ['SELECT ?i { ?i kb:id ?id FILTER(?id > "B") }', false],
  ['SELECT ?i { ?i kb:id ?id OPTIONAL { ?i kb:tag ?t } }', false],
  ['SELECT ?i { ?i kb:dependsOn+ ?j }', false],
  ['SELECT ?i { ?i kb:tag ?t } GROUP BY ?i', false],
  ['CONSTRUCT WHERE { ?i kb:id ?id }', false],
  ['DESCRIBE ?i { ?i kb:id ?id }', false],
])('%s is basic: %s', (sparql, isBasic) => {
  expect([prepareQuery(sparql).basic !== undefined, looksBasic(sparql)]).toEqual([isBasic, isBasic]);
});
