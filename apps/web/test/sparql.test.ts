import { once } from 'node:events';
import { createServer } from 'node:http';
import { QueryEngine } from '@comunica/query-sparql';
import { itemFile } from '@yurtle-kanban/testing';
import { expect, onTestFinished, test } from 'vitest';
import { serveBoard } from './serve.ts';

const FILES = { ...itemFile('TASK-1', { title: 'Café "au" lait', status: 'ready' }), ...itemFile('TASK-2') };
const PREFIX = 'PREFIX kb: <https://yurtle.dev/kanban/> ';
const READY = `${PREFIX}SELECT ?title WHERE { ?item kb:status kb:ready ; kb:title ?title }`;
const TITLES = `${PREFIX}CONSTRUCT WHERE { ?item kb:title ?title }`;

const post = (address, type, body) => fetch(address, { method: 'POST', headers: { 'Content-Type': type }, body });

test('Comunica finds out that the address is an endpoint, and queries it', async () => {
  const context = { sources: [(await serveBoard(FILES)).address('/sparql')] };
  const engine = new QueryEngine();
  const rows = await (await engine.queryBindings(READY, context)).toArray();
  expect(rows.map((row) => row.get('title').value)).toEqual(['Café "au" lait']);
  expect(await engine.queryBoolean(`${PREFIX}ASK { ?item kb:status kb:done }`, context)).toBe(false);
  expect(await (await engine.queryQuads(TITLES, context)).toArray()).toHaveLength(2);
});

test("each of the protocol's three ways to send a query gives the same answer", async () => {
  const address = (await serveBoard(FILES)).address('/sparql');
  const form = new URLSearchParams({ query: READY });
  const expected = {
    head: { vars: ['title'] },
    results: { bindings: [{ title: { type: 'literal', value: 'Café "au" lait' } }] },
  };
  expect(await (await fetch(`${address}?${form}`)).json()).toEqual(expected);
  expect(await (await post(address, 'application/x-www-form-urlencoded', `${form}`)).json()).toEqual(expected);
  expect(await (await post(address, 'application/sparql-query', READY)).json()).toEqual(expected);
});

test('the format follows Accept', async () => {
  const { address } = await serveBoard(FILES);
  const typeFor = async (query, Accept) => {
    const response = await fetch(address(`/sparql?${new URLSearchParams({ query })}`), { headers: { Accept } });
    return response.headers.get('content-type').split(';')[0];
  };
  expect(await typeFor(READY, '*/*')).toBe('application/sparql-results+json');
  expect(await typeFor(READY, 'application/json;q=0.5, text/csv')).toBe('text/csv');
  expect(await typeFor(READY, 'text/tab-separated-values')).toBe('text/tab-separated-values');
  expect(await typeFor(TITLES, '*/*')).toBe('text/turtle');
  expect(await typeFor(TITLES, 'application/n-triples')).toBe('application/n-triples');
});

test('updates, other datasets and bad queries are refused', async () => {
  const address = (await serveBoard(FILES)).address('/sparql');
  const form = async (text) => (await post(address, 'application/x-www-form-urlencoded', text)).status;
  expect((await post(address, 'application/sparql-update', 'CLEAR ALL')).status).toBe(403);
  expect([await form('update=CLEAR ALL'), await form('query=CLEAR ALL')]).toEqual([403, 403]);
  for (const text of ['query=SELECT', 'query=ASK{}&query=ASK{}', 'query=ASK{}&default-graph-uri=urn:a', '']) {
    expect(await form(text)).toBe(400);
  }
  expect((await post(address, 'text/plain', 'ASK {}')).status).toBe(415);
});

test('no query makes the server call another', async () => {
  let calls = 0;
  const other = createServer((_, response) => response.end(String(++calls))).listen(0, '127.0.0.1');
  await once(other, 'listening');
  onTestFinished(() => void other.close());
  const iri = `<http://127.0.0.1:${other.address().port}/sparql>`;
  const { call } = await serveBoard(FILES);
  for (const path of ['/sparql?query=', '/api/query?sparql=']) {
    const ask = (query) => call('GET', path + encodeURIComponent(query));
    for (const pattern of [`SERVICE ${iri} { ?s ?p ?o }`, `FILTER EXISTS { SERVICE SILENT ${iri} { ?s ?p ?o } }`]) {
      expect(await ask(`SELECT * { ${pattern} }`)).toMatchObject({
        json: { code: 'refused', error: expect.stringContaining('SERVICE') },
      });
    }
    await ask(`SELECT * FROM ${iri} { ?s ?p ?o }`);
  }
  expect(calls).toBe(0);
});
