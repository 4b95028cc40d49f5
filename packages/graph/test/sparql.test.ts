import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { prepareQuery, readValue, SparqlEngine } from '../src/index.ts';
import { literal, namedNode } from '../src/rdf/rdfjs.ts';
import { encodeTerm } from '../src/rdf/term.ts';
import { engine, rows, turtleGraph } from './support.ts';

const graph = turtleGraph(`
  item:A kb:id "A" ; kb:status kb:ready ; kb:numericId 1 ; kb:dependsOn item:B ; kb:statusChange [ kb:by "ana" ] .
  item:B kb:id "B" ; kb:status kb:done ; kb:numericId 2 .
  item:C kb:id "C" ; kb:status kb:ready ; kb:numericId 3 ; kb:dependsOn item:A .`);
const item = (id) => namedNode(`https://yurtle.dev/kanban/item/${id}`);

describe('forms', () => {
  test('ASK answers true or false', async () => {
    expect(await rows(graph, 'ASK { item:A kb:status kb:ready }')).toBe(true);
    expect(await rows(graph, 'ASK { item:A kb:status kb:done }')).toBe(false);
  });

  test('CONSTRUCT gives each triple once', async () => {
    const sparql = 'CONSTRUCT { ?s a kb:Status } WHERE { ?i kb:status ?s } ORDER BY ?s';
    expect(await rows(graph, sparql)).toEqual(['kb:done rdf:type kb:Status', 'kb:ready rdf:type kb:Status']);
  });

  test('DESCRIBE follows blank nodes, for named and for found resources', async () => {
    expect(await rows(graph, 'DESCRIBE item:A')).toContain('_:b1 kb:by ana');
    expect(await rows(graph, 'DESCRIBE ?i { ?i kb:status kb:done }')).toEqual([
      'item:B kb:id B',
      'item:B kb:status kb:done',
      'item:B kb:numericId 2',
    ]);
  });

  test('a row with no bound variable is kept', async () => {
    expect(await rows(graph, 'SELECT ?who { item:A kb:id ?id OPTIONAL { item:A kb:assignee ?who } }')).toEqual(['']);
    expect(await rows(graph, 'SELECT * { item:A kb:statusChange [] }')).toEqual(['']);
  });

  test('SELECT * lists the variables as they are written, and only those', async () => {
    expect(await rows(graph, 'SELECT * { ?z kb:statusChange/kb:by ?a FILTER NOT EXISTS { ?z kb:no ?x } }')).toEqual([
      'item:A ana',
    ]);
  });

  test("a query's own prefix wins", async () => {
    expect(await rows(graph, 'PREFIX kb: <https://example.com/> SELECT ?id { ?i kb:id ?id }')).toEqual([]);
  });

  test.each([
    ['SELECT ?s { ?i kb:status ?s } GROUP BY ?s HAVING (COUNT(*) > 0) (COUNT(*) < 2)', ['kb:done']],
    ['SELECT ?n { ?i kb:numericId ?n FILTER((?n > 2 || ?n < 2) IN (false)) }', ['2']],
    ['SELECT ?n { ?i kb:numericId ?n } LIMIT 0', []],
    ['SELECT (STR(item:A\\-B) AS ?s) {}', ['https://yurtle.dev/kanban/item/A-B']],
    [
      'SELECT (STRLEN("a\u2028b") AS ?n) { ?i kb:id "A" OPTIONAL { ?i kb:no ?x } BIND("c\u2028d" AS ?t) FILTER(STRLEN(?t) = 3) }',
      ['3'],
    ],
    [
      'SELECT ?id (EXISTS { ?i kb:dependsOn ?d . ?d kb:status kb:done } AS ?e) { ?i kb:id ?id } ORDER BY ?id',
      ['A true', 'B false', 'C false'],
    ],
  ])('%s keeps its meaning', async (sparql, expected) => {
    expect(await rows(graph, sparql)).toEqual(expected);
  });
});

describe('refusals', () => {
  test.each([
    ['INSERT DATA { item:A kb:id "Z" }', /updates are refused/],
    ['LOAD <https://example.com/data>', /updates are refused/],
    ['# nothing', /query is empty/],
    ['SELECT * FROM <https://example.com/g> { ?s ?p ?o }', /FROM is not supported/],
    ['SELECT ?a {\n  ?a kb:id # why\n   FILTER }', /line 3, column 4: unexpected "FILTER"/],
    ['SELECT ?a {\r\n  ?a kb:id ?b\r\n', /line 2, column 14: the query ends too early; is a } missing/],
    ['SELECT ?a { ?a kb:id "zz:" ;\n zz:b ?c }', /line 2, column 2: unknown prefix "zz:"/],
    ['SELECT ?a { ?a kb:id "open }', /column 22: this string is not closed/],
    ['SELCT ?a {}', /line 1, column 1: unexpected "SELCT"/],
    ['SELECT ?a (COUNT(*) AS ?n) { ?a ?b ?c } GROUP BY ?b', /not valid: Projection of ungrouped variable/],
    [`ASK { FILTER(${'!('.repeat(4000)}true${')'.repeat(4000)}) }`, /at most 100 deep/],
    [`ASK { ${'?a ?b ?c . '.repeat(501)} }`, /at most 500 triple patterns/],
    [`ASK { FILTER(${'?a || '.repeat(8000)}true) }`, /nested too deeply/],
  ])('case %#', (sparql, message) => {
    expect(() => prepareQuery(sparql)).toThrow(message);
  });

  test('a caret stands under the fault', () => {
    expect(() => prepareQuery('ASK {\n\t?a ?b FILTER }')).toThrow(
      expect.objectContaining({ hint: '   ?a ?b FILTER }\n         ^', details: { line: 2, column: 8 } }),
    );
  });

  test('SERVICE is refused wherever it stands', async () => {
    const sparql = 'ASK { FILTER EXISTS { { SELECT ?s { SERVICE SILENT <https://example.com/> { ?s ?p ?o } } } } }';
    await expect(rows(graph, sparql)).rejects.toThrow(/SERVICE is refused/);
  });
});

describe('bindings', () => {
  test('a bound variable holds in patterns, filters, subqueries and the answer', async () => {
    const sparql = `SELECT ?item ?id ?n {
      { ?item kb:id ?id } UNION { ?other kb:id ?id ; kb:dependsOn ?d FILTER(?d = ?item) }
      { SELECT (COUNT(*) AS ?n) { ?item kb:status ?any } }
    } ORDER BY ?id`;
    expect(await rows(graph, sparql, { item: item('A') })).toEqual(['item:A A 1', 'item:A C 1']);
  });

  test('a bound variable still links MINUS to its outside', async () => {
    const sparql = 'ASK { ?item kb:id ?id MINUS { ?item kb:status kb:done } }';
    expect([await rows(graph, sparql, { item: item('A') }), await rows(graph, sparql, { item: item('B') })]).toEqual([
      true,
      false,
    ]);
  });

  test('any text is a value and never syntax', async () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'"\\u0022\'}{\n\r#>\u2028') }),
    );
    await fc.assert(
      fc.asyncProperty(text, async (value) => {
        const tagged = turtleGraph(`item:A kb:tag ${JSON.stringify(value)} . item:B kb:tag "some other tag" .`);
        expect(await rows(tagged, 'SELECT ?i ?tag { ?i kb:tag ?tag }', { tag: literal(value) })).toEqual([
          `item:A ${value}`,
        ]);
      }),
    );
    expect(
      await rows(graph, 'SELECT ?id { ?i kb:id ?id }', { i: namedNode('urn:a> } UNION { ?i kb:id ?id } #') }),
    ).toEqual([]);
  });

  test('a computed variable cannot be bound', () => {
    expect(() => prepareQuery('SELECT (1 AS ?n) {}', { n: literal('2') })).toThrow(/computes it with AS/);
  });

  test.each([
    ['feat-1', '<https://yurtle.dev/kanban/item/FEAT-1>'],
    ['"feat-1"', '"feat-1"'],
    ['kb:done', '<https://yurtle.dev/kanban/done>'],
    ['https://example.com/a', '<https://example.com/a>'],
    ['12', '"12"^^<http://www.w3.org/2001/XMLSchema#integer>'],
    ['007', '"007"'],
    ['2026-02-02', '"2026-02-02"^^<http://www.w3.org/2001/XMLSchema#date>'],
    ['"2026"^^xsd:gYear', '"2026"^^<http://www.w3.org/2001/XMLSchema#gYear>'],
    ['"thé"@FR', '"thé"@fr'],
    ['note:later', '"note:later"'],
  ])('the value %s is %s', (value, term) => {
    expect(encodeTerm(readValue(value, (text) => (text === 'feat-1' ? 'FEAT-1' : undefined)))).toBe(term);
  });
});

describe('the engine', () => {
  const endless = `SELECT (COUNT(*) AS ?n) { ${[...'abcdefghijklmn'].map((v) => `?${v} ?${v}p ?${v}o .`).join(' ')} }`;

  test('is stopped in the middle of its work, and answers the query that waits behind it', async () => {
    const [slow, quick] = [
      rows(graph, endless, {}, { timeout: 0.5 }),
      rows(graph, 'SELECT ?n { item:B kb:numericId ?n }'),
    ];
    await expect(slow).rejects.toThrow(/stopped at its limit of 0.5 s/);
    expect(await quick).toEqual(['2']);
  });

  test('can be cancelled', async () => {
    await expect(rows(graph, endless, {}, { signal: AbortSignal.timeout(50) })).rejects.toThrow(/cancelled/);
  });

  test('starts again after it was closed', async () => {
    const own = new SparqlEngine();
    own.warmUp();
    own.close();
    expect(await own.run(graph, prepareQuery('ASK { ?i kb:id "A" }'))).toEqual({ form: 'ask', answer: true });
    own.close();
  });

  test('does not remember an answer that is drawn at random', async () => {
    const query = prepareQuery('SELECT (STRUUID() AS ?id) {}');
    expect(await engine.run(graph, query)).not.toEqual(await engine.run(graph, query));
  });

  test('follows a change to a subject whose IRI it would not accept in a query', async () => {
    const sparql = 'SELECT ?tag { ?s kb:tag ?tag }';
    expect(await rows(turtleGraph('<http://a:b/%zz> kb:tag "old" .'), sparql)).toEqual(['old']);
    expect(await rows(turtleGraph('<http://a:b/%zz> kb:tag "new" .'), sparql)).toEqual(['new']);
  });

  test('follows a change to an object whose IRI it would not accept in a query', async () => {
    const sparql = 'SELECT ?o { item:A rdfs:seeAlso ?o }';
    expect(await rows(turtleGraph('item:A rdfs:seeAlso <urn:100%.md> .'), sparql)).toEqual(['urn:100%.md']);
    expect(await rows(turtleGraph('item:A rdfs:seeAlso <urn:other> .'), sparql)).toEqual(['urn:other']);
  });

  test('is given lookups, not scans, inside OPTIONAL and EXISTS', () => {
    const { localText } = prepareQuery(
      'ASK { ?i kb:id ?id FILTER NOT EXISTS { ?d kb:status kb:done . ?i kb:dependsOn ?d } }',
    );
    expect(localText).toMatch(/LATERAL \{ \?i <\S+dependsOn> \?d\. \}\s+LATERAL \{ \?d <\S+status>/);
  });
});
