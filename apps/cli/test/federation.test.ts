import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { KanbanService } from '@yurtle-kanban/core';
import { formatResult, toShortCells } from '@yurtle-kanban/graph/results';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import { afterAll, expect, test, vi } from 'vitest';
import { FederatedEngine } from '../../../packages/graph/src/engine/federation.ts';
import { GRAPH_BOARD } from './graph-board.ts';
import { run } from './run.ts';

const root = makeFolder({
  ...GRAPH_BOARD,
  'people.ttl': '<urn:ana> <urn:login> "ana" ; <urn:team> "print" .',
  'people.jsonld': '{ "@id": "urn:ana", "urn:login": "ana", "urn:team": "print" }',
  'ana.nt': '_:a <urn:login> "ana" .',
  'bo.nt': '_:a <urn:login> "bo" .',
  'broken.ttl': '<urn:a> <urn:b> "c" .\n<urn:a> .',
  'notes.txt': '',
});
const other = makeFolder(GRAPH_BOARD);
const { graph } = await KanbanService.open(root);
const rows = async (sparql, options) => toShortCells(await graph.query(sparql, options)).map((row) => row.join(' '));

const remote = await KanbanService.open(makeFolder({ ...configFile(), ...itemFile('OPS-1', { assignee: 'ana' }) }));
let requests = 0;
const server = createServer(async (request, response) => {
  requests++;
  const url = new URL(request.url, 'http://localhost');
  if (url.pathname === '/silent') return;
  const sparql = url.searchParams.get('query') ?? new URLSearchParams(await text(request)).get('query');
  if (!sparql) return response.writeHead(400).end();
  response.setHeader('content-type', 'application/sparql-results+json');
  response.end(await formatResult(await remote.graph.query(sparql), 'json'));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('equal IDs from two projects stay apart', async () => {
  const options = { sources: [`app=${other}`] };
  expect(await rows('SELECT ?i ?project { ?i kb:id "FEAT-002" ; kb:source ?project } ORDER BY ?i', options)).toEqual([
    `item:FEAT-002 ${basename(root)}`,
    'https://yurtle.dev/kanban/source/app/item/FEAT-002 app',
  ]);
  for (const path of [
    'kb:dependsOn/kb:statusChange/kb:closedBy',
    '^owl:sameAs/hyp:hasExperiment/owl:sameAs',
    'kb:linksTo/yurtle:title',
  ]) {
    const count = `SELECT (COUNT(*) AS ?n) { ?a ${path} ?b }`;
    expect(await rows(count, options)).toEqual([String(2 * (await rows(count)))]);
  }
  expect(await rows('SELECT (COUNT(*) AS ?n) { ?i kb:frontmatter/yurtle:estimate 3 }', options)).toEqual(['2']);
});

test.each(['people.ttl', 'people.jsonld'])('%s joins the board', async (file) => {
  const sparql = 'SELECT ?id ?team { ?i kb:id ?id ; kb:assignee ?who . [] <urn:login> ?who ; <urn:team> ?team }';
  expect(await rows(sparql, { sources: [file] })).toEqual(['FEAT-001 print']);
});

test('the blank nodes of two files stay apart', async () => {
  const sparql = 'SELECT (COUNT(DISTINCT ?who) AS ?n) { ?who <urn:login> [] }';
  expect(await rows(sparql, { sources: ['ana.nt', 'bo.nt'] })).toEqual(['2']);
});

test('projects and Turtle files do not need Comunica', async () => {
  const federated = vi.spyOn(FederatedEngine.prototype, 'answer');
  await graph.query('ASK {}', { sources: [other, 'people.ttl'] });
  expect(federated).not.toHaveBeenCalled();
  await graph.query('ASK {}', { sources: ['people.jsonld'] });
  expect(federated).toHaveBeenCalled();
});

test('an endpoint joins the board', async () => {
  const sparql = 'SELECT ?id { ?i kb:assignee "ana" ; kb:id ?id } ORDER BY ?id';
  expect(await rows(sparql, { sources: [`${origin}/sparql`] })).toEqual(['FEAT-001', 'OPS-1']);
});

test('SERVICE is called only when it is allowed', async () => {
  const sparql = `SELECT ?id { item:FEAT-001 kb:assignee ?who SERVICE <${origin}/sparql> { ?i kb:assignee ?who ; kb:id ?id } }`;
  const before = requests;
  expect((await run(root, ['query', '--sparql', sparql, '--source', other])).stderr).toContain('--allow-remote');
  expect(requests).toBe(before);
  expect(await rows(sparql, { allowRemote: true })).toEqual(['OPS-1']);
});

test('an endpoint that never answers is given up', async () => {
  await expect(rows('ASK { ?s <urn:none> ?o }', { sources: [`${origin}/silent`], timeout: 1 })).rejects.toThrow(
    /limit of 1 s/,
  );
});

test.each([
  [['nowhere'], /No such source/],
  [['broken.ttl'], /broken.ttl is not valid Turtle: .* line 2/],
  [['notes.txt'], /Not an RDF file/],
  [[makeFolder()], /no board in/],
  [[`a=${other}`, `a=${makeFolder(GRAPH_BOARD)}`], /Two projects are called a/],
])('a bad source is named (%#)', async (sources, message) => {
  await expect(graph.query('ASK {}', { sources })).rejects.toThrow(message);
});
