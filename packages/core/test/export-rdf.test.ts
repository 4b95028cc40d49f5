import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import * as rdflib from 'rdflib';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

const BLOCK = [
  '```turtle',
  '@prefix ex: <https://example.test/> .',
  '<> ex:says "Grüß \\"dich\\"\\n\\\\ 🐢"@de ; ex:weighs "1.50"^^ex:kilo ; ex:sees <item:odd>, <notes/a%20b.md> ;',
  '  ex:has [ a ex:Part ; ex:inner [ ex:name "deep" ] ], [ ex:name "other" ] .',
  '```',
].join('\n');

/** The triples as sorted lines, with each blank node named after what is said of it. */
function canonical(quads) {
  const name = (term) => {
    if (term.termType === 'NamedNode') return `<${term.value}>`;
    if (term.termType === 'Literal') return `${JSON.stringify(term.value)} ${term.language || term.datatype.value}`;
    const about = quads.filter(({ subject }) => subject.termType === 'BlankNode' && subject.value === term.value);
    return `[${about.map(({ predicate, object }) => `${name(predicate)} ${name(object)}`).sort()}]`;
  };
  return [
    ...new Set(quads.map(({ subject, predicate, object }) => [subject, predicate, object].map(name).join(' '))),
  ].sort();
}

function readWithRdflib(text, mediaType) {
  const store = rdflib.graph();
  return new Promise((resolve, reject) =>
    rdflib.parse(text, store, 'https://reader.test/', mediaType, (error) =>
      error ? reject(error) : resolve(store.statements),
    ),
  );
}

test.each([
  ['turtle', 'text/turtle'],
  // rdflib reads N-Triples with its parser for N-Quads, which include them.
  ['ntriples', 'application/n-quads'],
  ['jsonld', 'application/ld+json'],
])('rdflib reads %s back to the same graph', async (format, mediaType) => {
  const service = await KanbanService.open(
    makeFolder({
      ...configFile(),
      ...itemFile(
        'TASK-1',
        { title: `'say "hi" \\ <b>'`, created: '2025-01-02', tags: '[a, "@b"]', priority_rank: 2 },
        BLOCK,
      ),
      ...itemFile('H7.1', { type: 'hypothesis', depends_on: '[TASK-1, supplier sign-off]' }),
    }),
    { agent: 'sam' },
  );
  await service.moveItem('TASK-1', 'ready');
  await service.addComment('TASK-1', 'Two\nlines');
  const expected = canonical(await service.graph.quads());
  expect(expected.length).toBeGreaterThan(40);
  expect(canonical(await readWithRdflib(await service.exchange.export(format), mediaType))).toEqual(expected);
});

test('the graph is not passed off as that of one board', async () => {
  const config = 'version: "2.0"\nboards:\n  - {name: a, path: a/}\n  - {name: b, path: b/}\n';
  const { exchange } = await KanbanService.open(makeFolder({ '.kanban/config.yaml': config }));
  await expect(exchange.export('turtle', { board: 'b' })).rejects.toThrow('graph of all boards');
  expect(await exchange.export('markdown', { board: 'b' })).toMatch(/^# B Board/);
});
