// Every form of query must answer as plain Oxigraph does, given the text as written and real blank nodes.
import fc from 'fast-check';
import { Store } from 'oxigraph';
import { expect, test } from 'vitest';
import { prepareQuery } from '../src/index.ts';
import { FILE_NAMESPACE } from '../src/rdf/namespaces.ts';
import { engine, PROLOGUE, rows, turtleGraph } from './support.ts';

const fill = (parts, ...slots) => fc.tuple(...slots).map((values) => String.raw({ raw: parts }, ...values));
const one = fc.constantFrom;

const node = one('item:A', 'item:B', 'item:C');
const predicate = one('kb:p', 'kb:q');
const value = one('"x"', '1', '-2', '"x"@en', 'true');
const name = one('?a', '?b', '?c');
const turtle = fc
  .array(fill`${fc.oneof(node, one('_:m', '_:n'))} ${predicate} ${fc.oneof(node, one('_:m', '_:n'), value)} .`, {
    minLength: 4,
    maxLength: 14,
  })
  .map((triples) => triples.join('\n'));

const { path, expression } = fc.letrec((tie) => ({
  path: fc.oneof(
    { maxDepth: 3 },
    predicate,
    fill`^(${tie('path')})`,
    fill`(${tie('path')})${one('* ', '+ ', '? ')}`,
    fill`(${tie('path')}${one('/', '|')}${tie('path')})`,
    fill`!(${one('', '^')}${predicate}${one('', '|^kb:p', '|kb:q')})`,
  ),
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(name, name, name, value, node),
    fill`${one('STR', 'isBlank', 'isIRI', 'isLiteral', 'xsd:string', 'LANG', 'DATATYPE', 'STRLEN', '!', '-')}(${tie('expression')})`,
    fill`(${tie('expression')} ${one('=', '!=', '<', '+', '-', '*', '&&', '||')} ${tie('expression')})`,
    fill`${one('COALESCE', 'CONCAT', 'sameTerm', 'STRDT')}(${tie('expression')}, ${tie('expression')})`,
    fill`IF(${tie('expression')}, ${name}, ${name})`,
    fill`(${tie('expression')} ${one('IN', 'NOT IN')} (${one('', '1', '?a, item:A')}))`,
    fill`isIRI(IRI(${name}))`,
  ),
}));
const end = fc.oneof(name, name, name, node);
const triple = fill`${end} ${predicate} ${fc.oneof(end, one('[]', '[ kb:q ?c ]'))} .`;
const cell = fc.oneof(node, value, one('UNDEF'));
const values = fc.oneof(
  fill`VALUES (?a ${one('?b', '$b', '?c')}) { (${cell} ${cell}) (${cell} ${cell}) }`,
  fill`VALUES ${name} { ${one('', 'UNDEF')} ${fc.oneof(cell, one(''))} }`,
);
const where = fc.oneof(
  triple,
  fill`${triple} ${values}`,
  fill`${values} ${one('', 'OPTIONAL', 'MINUS', 'FILTER EXISTS')} { ${triple} ${triple} }`,
  fill`${triple} FILTER(${expression})`,
  fill`?a ${predicate} ?b OPTIONAL { ?b ${predicate} ?c } BIND(${expression} AS ?d)`,
);
const aggregate = one(
  'COUNT(*)',
  'COUNT(DISTINCT *)',
  'COUNT(DISTINCT ?b)',
  'SUM(?b)',
  'STRLEN(GROUP_CONCAT(?b))',
  'isBlank(MIN(?b))',
);
const template = one(
  '',
  '[ kb:x ?a ]',
  '[ kb:x [ kb:y ?b ] ] . ?a kb:z ?b',
  '(?a 1)',
  '?a ?b ?c',
  '_:t kb:x ?a, ?d',
  '[] kb:x ?b',
);

const QUERIES = {
  // How often Oxigraph repeats a match of a path depends on the plan that it picks.
  paths: fill`SELECT DISTINCT * { ${end} ${path} ${name} }`,
  expressions: fill`SELECT * { ?a ${predicate} ?b OPTIONAL { ?b ${predicate} ?c } BIND(${expression} AS ?d) }`,
  patterns: fill`SELECT ${one('*', 'DISTINCT *', '?a ?d')} { ${where} } ${fc.oneof(one(''), values)}`,
  groups: fill`SELECT ?a (${aggregate} AS ?n) { ${where} } GROUP BY ?a ${one('', 'HAVING (COUNT(*) > 1) (BOUND(?a))')}`,
  templates: fill`CONSTRUCT { ${template} } WHERE { ${where} }`,
  questions: fill`ASK { ${where} }`,
};

test.each(Object.entries(QUERIES))('%s answer as in plain Oxigraph', async (_, query) => {
  await fc.assert(
    fc.asyncProperty(turtle, query, async (data, sparql) => {
      const result = await engine.run(turtleGraph(data), prepareQuery(sparql));
      expect(result.form === 'ask' ? result.answer : comparable(result.rows)).toEqual(plainAnswer(data, sparql));
    }),
  );
});

test.each([
  ['SELECT * { VALUES (?x ?y) { (1 UNDEF) } }', ['1 ']],
  ['CONSTRUCT { [ kb:x ?id ] } WHERE { ?a kb:id ?id }', ['_:b1 kb:x A']],
  ['CONSTRUCT WHERE { [ kb:id ?id ] }', ['_:b1 kb:id A']],
  ['CONSTRUCT { } WHERE { ?a kb:id ?id }', []],
  ['SELECT ?x { item:A (^(^kb:dependsOn))+ ?x }', ['item:B']],
  ['SELECT ?x { item:A !() ?x FILTER(isIRI(?x)) }', ['item:B']],
  ['SELECT (COALESCE(STR(?x), xsd:string(?x), "none") AS ?text) { item:B kb:note ?x }', ['none']],
])('%s', async (sparql, expected) => {
  expect(await rows(turtleGraph('item:A kb:id "A" ; kb:dependsOn item:B . item:B kb:note [] .'), sparql)).toEqual(
    expected,
  );
});

function plainAnswer(data, sparql) {
  const text = `BASE <${FILE_NAMESPACE}> ${PROLOGUE}${sparql}`;
  const store = new Store();
  store.load(PROLOGUE + data, { format: 'ttl' });
  if (sparql.startsWith('CONSTRUCT')) {
    const made = new Store(store.query(text));
    return rowsOf(made, 'SELECT * { ?subject ?predicate ?object }');
  }
  return sparql.startsWith('ASK') ? store.query(text) : rowsOf(store, text);
}

function rowsOf(store, sparql) {
  return comparable(JSON.parse(store.query(sparql, { results_format: 'json' })).results.bindings);
}

function comparable(found) {
  const show = ([key, term]) => `${key}=${term.type === 'bnode' ? '_' : [term.value, term.datatype, term['xml:lang']]}`;
  return found.map((row) => Object.entries(row).map(show).sort().join(' ')).sort();
}
