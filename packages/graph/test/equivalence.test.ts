import fc from 'fast-check';
import { Store } from 'oxigraph';
import { expect, test } from 'vitest';
import { selectTriples } from '../src/engine/select.ts';
import { Graph, listedTriples, prepareQuery } from '../src/index.ts';
import { writeNTriples } from '../src/rdf/write.ts';
import { engine, PROLOGUE, turtleGraph } from './support.ts';

const node = fc.constantFrom('item:A', 'item:B', 'item:C', 'item:D');
const predicate = fc.constantFrom('kb:p', 'kb:q', 'kb:r', 'kb:id');
const value = fc.constantFrom('"x"', '1', '01', '"x"@en');
const blank = fc.constantFrom('_:m', '_:n');
const turtle = fc
  .array(fc.tuple(fc.oneof(node, node, blank), predicate, fc.oneof(node, node, blank, value)), {
    maxLength: 24,
    size: 'max',
  })
  .map((triples) => triples.map((triple) => `${triple.join(' ')} .`).join('\n'));

const name = fc.constantFrom('?a', '?b', '?c');
const fill = (parts, ...slots) => fc.tuple(...slots).map((values) => String.raw({ raw: parts }, ...values));
const path = fc.oneof(
  fill`${predicate}${fc.constantFrom('*', '+', '?')}`,
  fill`${predicate}${fc.constantFrom('/', '|', '/^', '*/')}${predicate}`,
  fill`${fc.constantFrom('^', '!', '!^')}${predicate}`,
  fill`(${predicate}/${predicate})+`,
);
const triple = fill`${fc.oneof(name, name, name, node)} ${fc.oneof(predicate, predicate, predicate, predicate, fc.constant('?p'), path)} ${fc.oneof(name, name, name, name, node, value, fc.constant('[]'))} .`;
const triples = fc.array(triple, { minLength: 1, maxLength: 2 }).map((list) => list.join(' '));
const condition = fc.oneof(
  fill`${fc.constantFrom('isBlank', 'isIRI', '!isIRI', 'BOUND', '!BOUND')}(${name})`,
  fill`${name} != ${name}`,
  fill`${name} IN (${node}, ${value})`,
);
const { group } = fc.letrec((tie) => ({
  group: fc.oneof(
    { maxDepth: 2 },
    triples,
    fill`${tie('group')} ${fc.constantFrom('OPTIONAL', 'MINUS', 'FILTER EXISTS', 'FILTER NOT EXISTS')} { ${tie('group')} }`,
    fill`${triples} OPTIONAL { ${tie('group')} } ${triples}`,
    fill`{ ${tie('group')} } UNION { ${tie('group')} }`,
    fill`${tie('group')} FILTER(${condition})`,
    fill`${triples} { SELECT DISTINCT ?a ?b { ${tie('group')} } }`,
  ),
}));
// How often Oxigraph repeats a match of alternatives or of a negated set depends on the plan that it picks.
const query = group.map((where) => `SELECT ${/\||!\^?kb/.test(where) ? 'DISTINCT' : ''} ?a ?b ?c ?p { ${where} }`);

test('the triples that a query needs give the answer of the whole graph', () => {
  fc.assert(
    fc.property(turtle, query, (data, sparql) => {
      const graph = turtleGraph(data);
      const needed = [...selectTriples(graph, prepareQuery(sparql).needs)].flatMap(([predicate, subjects]) =>
        [...subjects].flatMap((subject) =>
          graph.objects(subject, predicate).map((object) => [subject, predicate, object]),
        ),
      );
      expect(plainAnswer(new Graph([listedTriples(needed)]), sparql)).toEqual(plainAnswer(graph, sparql));
    }),
  );
});

test('rewritten queries on a store that follows a changing graph answer as written queries on a new store', async () => {
  await fc.assert(
    fc.asyncProperty(turtle, query, async (data, sparql) => {
      const graph = turtleGraph(data);
      const { rows } = await engine.run(graph, prepareQuery(sparql));
      expect(comparable(rows)).toEqual(plainAnswer(graph, sparql));
    }),
  );
});

function plainAnswer(graph, sparql) {
  const store = new Store();
  store.load(writeNTriples([...graph.triples()]), { format: 'nt' });
  return comparable(JSON.parse(store.query(PROLOGUE + sparql, { results_format: 'json' })).results.bindings);
}

function comparable(rows) {
  const show = (term) => (term?.type === 'bnode' ? '_' : JSON.stringify(term));
  return rows.map((row) => ['a', 'b', 'c', 'p'].map((name) => show(row[name])).join(' ')).sort();
}
