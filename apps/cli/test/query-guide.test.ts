import { readFileSync } from 'node:fs';
import { KanbanService } from '@yurtle-kanban/core';
import { prefixedName } from '@yurtle-kanban/graph/rdf';
import { toPlainRows } from '@yurtle-kanban/graph/results';
import { SHIPPED_QUERIES } from '@yurtle-kanban/graph/saved';
import { makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { GRAPH_BOARD } from './graph-board.ts';

const page = (name: string) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');
const examples = [...page('queries.md').matchAll(/^```sparql\n(.*?)^```/gms)].map(([, sparql]) => sparql);
const OTHER_FORMS = [
  'ASK { item:FEAT-001 kb:statusChange [] }',
  'DESCRIBE item:FEAT-001',
  'SELECT ?id { ?item kb:linksTo <docs/plan.md> ; kb:id ?id }',
  'SELECT ?id ?day { ?item kb:closedOn ?day ; kb:id ?id . FILTER(?day >= "2026-02-01"^^xsd:date) }',
  'SELECT ?paper ?title { ?paper paper:hasHypothesis/hyp:hasExperiment/owl:sameAs/kb:title ?title }',
  'SELECT ?value { ?hypothesis hyp:hasExperiment/expr:hasRun/expr:metric/expr:value ?value }',
];
const { graph } = await KanbanService.open(makeFolder({ ...GRAPH_BOARD, 'empty.jsonld': '{}' }));

test.each([...examples, ...OTHER_FORMS, ...SHIPPED_QUERIES.map(({ sparql }) => sparql)])(
  'both engines find the same for %s',
  async (sparql) => {
    const local = comparable(await graph.query(sparql));
    expect(local).not.toEqual([]);
    // JSON-LD brings in Comunica, and this file adds nothing.
    const federated = comparable(await graph.query(sparql, { sources: ['empty.jsonld'] }));
    if (!sparql.startsWith('DESCRIBE')) return expect(federated).toEqual(local);
    // SPARQL leaves a description's extent to the engine, and Comunica does not follow blank nodes.
    expect(federated.filter((row) => !row.includes('/source'))).toEqual(
      local.filter((row) => !row.includes('"subject":"_"')),
    );
  },
);

test('the reference lists the ontology, and the ontology covers the graph', async () => {
  const documented = new Set(
    [...page('reference/predicates.md').matchAll(/^\| `(\w+:\w+)` \|/gm)].map(([, name]) => name),
  );
  const declared = new Set((await graph.schema()).flatMap(({ properties }) => properties.map(({ name }) => name)));
  expect(documented).toEqual(declared);
  const used = (await graph.quads()).map(({ predicate }) => prefixedName(predicate.value));
  expect(used.filter((name) => !declared.has(name) && !/^(rdfs?|owl|pm|yurtle):/.test(name))).toEqual([]);
});

function comparable(result) {
  if (result.form === 'ask') return result.answer ? ['true'] : [];
  return toPlainRows(result)
    .map((row) => JSON.stringify(row).replace(/"_:\w+"/g, '"_"'))
    .sort();
}
