import { parseDocument } from '@yurtle-kanban/yurtle';
import { boardGraph, Graph, listedTriples, PARTS, prepareQuery, SparqlEngine } from '../src/index.ts';
import { QUERY_PREFIXES } from '../src/rdf/namespaces.ts';
import { readTurtle } from '../src/rdf/read.ts';
import { toShortCells } from '../src/results/index.ts';
import { readDocumentTriples, readItemTriples } from '../src/triples/files.ts';

export const engine = new SparqlEngine();

export const PROLOGUE = Object.entries(QUERY_PREFIXES)
  .map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>\n`)
  .join('');

export function turtleGraph(turtle) {
  return new Graph([listedTriples(readTurtle(PROLOGUE + turtle, 'https://example.com/', 'test'))]);
}

/** The graph of some item files, and of other documents, both by path. */
export function graphOf(files, documents = {}, parts = PARTS) {
  const items = Object.entries(files).map(([path, text]) => toItem(path, text));
  return boardGraph({
    items,
    parts: new Map(parts.map((part) => [part, items.map((item) => readItemTriples(item, files[item.path])[part])])),
    documents: new Map(
      Object.entries(documents).map(([path, text]) => [path, readDocumentTriples(path, text).triples]),
    ),
  });
}

/** Each row as one line of short names and values. */
export async function rows(graph, sparql, bindings = {}, options = {}) {
  const result = await engine.run(graph, prepareQuery(sparql, bindings), options);
  return result.form === 'ask' ? result.answer : toShortCells(result).map((row) => row.join(' '));
}

export function toItem(path, text) {
  const { fields } = parseDocument(text, path);
  const absent = 'priority assignee created updated lastMove resolution priorityRank valueSummary computeRequirement';
  return {
    ...Object.fromEntries(absent.split(' ').map((key) => [key, null])),
    id: 'UNNAMED',
    tags: [],
    related: [],
    supersededBy: [],
    dependsOn: fields.depends_on ?? [],
    finished: fields.status === 'done',
    board: 'default',
    path,
    metadata: fields,
    ...fields,
  };
}
