import fc from 'fast-check';
import { Parser } from 'n3';
import { expect, test } from 'vitest';
import { decodeTriple, prepareQuery } from '../src/index.ts';
import { mermaidFlowchart } from '../src/mermaid.ts';
import { writeRdf } from '../src/rdf/index.ts';
import { literal, namedNode, quad } from '../src/rdf/rdfjs.ts';
import { formatResult, toPlainRows } from '../src/results/index.ts';
import { engine, turtleGraph } from './support.ts';

const graph = turtleGraph(
  'item:A kb:title "Say \\"hi\\",\\n\\tthen go" ; kb:numericId 1 ; kb:comment [ kb:text "thé"@fr ] .',
);
const run = (sparql) => engine.run(graph, prepareQuery(sparql));
const SELECT = 'SELECT ?i ?title ?n ?c ?constructor { ?i kb:title ?title ; kb:numericId ?n ; kb:comment ?c }';

test('plain rows hold a string for every variable', async () => {
  expect(toPlainRows(await run(SELECT))).toEqual([
    { i: 'https://yurtle.dev/kanban/item/A', title: 'Say "hi",\n\tthen go', n: '1', c: '_:b1', constructor: '' },
  ]);
});

test('JSON, CSV and TSV follow the W3C', async () => {
  const result = await run(SELECT);
  const json = JSON.parse(await formatResult(result, 'json'));
  expect(json.head.vars).toEqual(['i', 'title', 'n', 'c', 'constructor']);
  expect(json.results.bindings[0]).toMatchObject({
    i: { type: 'uri' },
    c: { type: 'bnode' },
    n: { datatype: expect.stringMatching(/#integer$/) },
  });
  expect(await formatResult(result, 'csv')).toBe(
    'i,title,n,c,constructor\r\nhttps://yurtle.dev/kanban/item/A,"Say ""hi"",\n\tthen go",1,_:b1,\r\n',
  );
  expect(await formatResult(result, 'tsv')).toBe(
    '?i\t?title\t?n\t?c\t?constructor\n<https://yurtle.dev/kanban/item/A>\t"Say \\"hi\\",\\n\\tthen go"\t"1"^^<http://www.w3.org/2001/XMLSchema#integer>\t_:b1\t\n',
  );
  expect(JSON.parse(await formatResult(await run('ASK {}'), 'json'))).toEqual({ head: {}, boolean: true });
});

test('Turtle nests blank nodes, and is refused for rows', async () => {
  expect(await formatResult(await run('CONSTRUCT WHERE { ?i kb:comment ?c . ?c kb:text ?t }'), 'turtle')).toBe(
    '@prefix item: <https://yurtle.dev/kanban/item/> .\n@prefix kb: <https://yurtle.dev/kanban/> .\n\nitem:A\n    kb:comment [\n        kb:text "thé"@fr\n    ] .\n',
  );
  await expect(formatResult(await run(SELECT), 'turtle')).rejects.toThrow(/Only CONSTRUCT and DESCRIBE/);
});

test.each(['turtle', 'ntriples'])('any text survives %s', (format) => {
  const kb = (name) => namedNode(`https://yurtle.dev/kanban/${name}`);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.stringMatching(/^[a-z0-9._~/-]{0,6}$/), (text, local) => {
      const written = quad(kb(local), kb('p'), literal(text, kb(local)));
      const [read, ...rest] = new Parser().parse(writeRdf([written, written], format));
      expect([read.equals(written), rest]).toEqual([true, []]);
    }),
  );
});

test('loops and long lists of blank nodes lose nothing, in any order', () => {
  const list = Array.from({ length: 3000 }, (_, i) => i).join(' ');
  const quads = [
    ...turtleGraph(`_:a kb:p _:b . _:b kb:p _:a . _:c kb:p _:c . item:A kb:p (${list}), [] .`).triples(),
  ].map(decodeTriple);
  const turtle = writeRdf(quads, 'turtle');
  const read = new Parser().parse(turtle);
  const blanks = (all) =>
    new Set(
      all
        .flatMap((q) => [q.subject, q.object])
        .filter((t) => t.termType === 'BlankNode')
        .map((t) => t.value),
    ).size;
  expect([read.length, blanks(read)]).toEqual([quads.length, blanks(quads)]);
  expect(writeRdf(quads.toReversed(), 'turtle')).toBe(turtle);
});

test('Mermaid keeps labels and IDs as text', () => {
  const chart = mermaidFlowchart({
    nodes: [{ id: 'end', label: '"]; <b>\n`#1` %%', className: 'done' }],
    edges: [{ from: 'end', to: 'a b', label: 'x|y', dotted: true }],
    classes: { done: 'fill:#dfd' },
  });
  expect(chart).toBe(
    'flowchart LR\n  n0["#34;]; #60;b#62; #96;#35;1#96; #37;#37;"]:::done\n  n1["a b"]\n  n0 -.->|"x|y"| n1\n  classDef done fill:#dfd\n',
  );
});
