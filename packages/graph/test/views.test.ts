import { itemFile } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readSavedQuery } from '../src/saved/index.ts';
import { itemTerm } from '../src/triples/names.ts';
import { describeClasses, formatNeighbourhood, neighbourhood } from '../src/views/index.ts';
import { graphOf, PROLOGUE } from './support.ts';

describe('the schema', () => {
  const ontology = `${PROLOGUE}
    foaf:Student rdfs:subClassOf foaf:Person .
    foaf:Tutor rdfs:subClassOf foaf:Student, foaf:Employee .
    foaf:name rdfs:domain [ owl:unionOf (foaf:Person foaf:Group) ] ; rdfs:range [ owl:unionOf (xsd:string rdf:langString) ] .
    foaf:stipend rdfs:domain [ owl:intersectionOf (foaf:Student foaf:Employee) ] .
    foaf:desk rdfs:domain foaf:Student, foaf:Employee .
    foaf:loop rdfs:domain _:self . _:self owl:unionOf (_:self) .`;
  const classes = describeClasses(graphOf(itemFile('R-1', { type: 'recipe' }), { 'people.ttl': ontology }));
  const properties = (name) => classes.find((each) => each.name === name).properties;
  const names = (name) => properties(name).map((property) => property.name);

  test('a union applies to each member, and an intersection only to what is all of them', () => {
    expect(names('foaf:Group')).toEqual(['foaf:name']);
    expect(names('foaf:Student')).toEqual(['foaf:name']);
    expect(names('foaf:Employee')).toEqual([]);
    expect(names('foaf:Tutor')).toEqual(['foaf:name', 'foaf:stipend', 'foaf:desk']);
    expect(properties('foaf:Group')[0]).toMatchObject({
      domain: 'foaf:Person or foaf:Group',
      range: 'xsd:string or rdf:langString',
    });
  });

  test("a theme's own type has the properties of an item", () => {
    expect(names('kb:Recipe')).toEqual(names('kb:Feature'));
    expect(names('kb:Recipe')).toContain('kb:status');
    expect(names('kb:Comment')).toEqual(['kb:at', 'kb:author', 'kb:text']);
  });
});

describe('a neighbourhood', () => {
  const history =
    '```turtle\n<> kb:statusChange [ kb:status kb:done ; kb:closedBy <https://example.com/pull/1> ] .\n```';
  const graph = graphOf({
    ...itemFile('T-1', { title: 'no' }),
    ...itemFile('T-2', { depends_on: '[T-1]' }, history),
    ...itemFile('T-3', { depends_on: '[T-2]' }),
    ...itemFile('T-4', { depends_on: '[T-3]' }),
    ...itemFile('T-5'),
  });
  const around = (id, depth) => neighbourhood(graph, itemTerm(id), depth);
  const reach = (id, depth) =>
    around(id, depth)
      .nodes.map((node) => `${node.name} ${node.distance}`)
      .sort();

  test('follows links in both directions, but not shared values', () => {
    expect(reach('T-2', 0)).toEqual(['item:T-2 0']);
    expect(reach('T-2', 1)).toEqual(['https://example.com/pull/1 1', 'item:T-1 1', 'item:T-2 0', 'item:T-3 1']);
    expect(reach('T-4', 2)).toEqual(['item:T-2 2', 'item:T-3 1', 'item:T-4 0']);
    expect(around('T-9', 1)).toBeUndefined();
  });

  test('leads from a pull request to the item that it closed', () => {
    expect(neighbourhood(graph, '<https://example.com/pull/1>', 1).nodes.map((node) => node.name)).toEqual([
      'https://example.com/pull/1',
      'item:T-2',
    ]);
  });

  test('gives labels and classes in every format', () => {
    const view = around('T-2', 1);
    const json = JSON.parse(formatNeighbourhood(view, 'json'));
    expect(json.nodes[0].properties['kb:statusChange']).toEqual([
      { 'kb:status': ['kb:done'], 'kb:closedBy': ['https://example.com/pull/1'] },
    ]);
    expect(json.nodes).toContainEqual(expect.objectContaining({ name: 'item:T-1', label: 'no', classes: ['kb:Task'] }));
    expect(json.edges).toContainEqual({ from: 'item:T-3', predicate: 'kb:dependsOn', to: 'item:T-2' });
    expect(parse(formatNeighbourhood(view, 'yaml'), { version: '1.1' })).toEqual(json);
    expect(formatNeighbourhood(view, 'turtle')).toContain('item:T-1\n    a kb:Task ;\n    kb:title "no" .');
    expect(formatNeighbourhood(view, 'mermaid')).toContain('["item:T-1: no (kb:Task)"]');
  });
});

test('the comments above a saved query are its description and questions', () => {
  const text = '# Old work,\r\n# oldest first.\r\n\r\n# Question: what is old\r\nASK {}\r\n# question: not this';
  expect(readSavedQuery('old', text)).toEqual({
    name: 'old',
    description: 'Old work, oldest first.',
    samples: ['what is old'],
    sparql: text,
  });
});
