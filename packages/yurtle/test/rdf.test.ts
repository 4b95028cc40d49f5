import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addTriple, appendComment, appendHistory, PREFIXES, parseDocument, turtleIri } from '../src/index.ts';
import { anyText, doc, HISTORY, ITEM, move } from './samples.ts';

const read = (text: string) => parseDocument(text, 'work/a.md');
const fence = (info: string, content: string) => `\`\`\`${info}\n${content}\n\`\`\`\n`;
const short = (iri: string) =>
  Object.entries(PREFIXES).reduce((text, [name, space]) => text.replace(space, `${name}:`), iri);
const show = (term) =>
  term.termType === 'BlankNode'
    ? '_'
    : term.termType === 'Literal'
      ? `"${term.value}"${short(term.datatype.value).replace('xsd:string', '')}`
      : short(term.value);
const triples = (text: string) =>
  read(text)
    .quads({ base: 'file:///work/a.md', self: 'urn:self' })
    .map(({ subject, predicate, object }) => [subject, predicate, object].map(show).join(' '));

describe('dialects', () => {
  test('YAML frontmatter', () => {
    expect(
      triples(
        doc(
          'id: A-1\nType: bug\ntags: [a, 2]\nassignee: null\ndueBy: 2026-01-02\nok: yes\nsee: https://x.test/a\nsize: {days: 1.50}',
        ),
      ),
    ).toEqual([
      'urn:A-1 yurtle:id "A-1"',
      'urn:A-1 rdf:type "bug"',
      'urn:A-1 yurtle:tag "a"',
      'urn:A-1 yurtle:tag "2"xsd:integer',
      'urn:A-1 yurtle:dueBy "2026-01-02"',
      'urn:A-1 yurtle:ok "true"xsd:boolean',
      'urn:A-1 yurtle:see https://x.test/a',
      'urn:A-1 yurtle:size _',
      '_ yurtle:days "1.50"xsd:decimal',
    ]);
  });

  test('Turtle frontmatter, whose prefixes the blocks inherit', () => {
    const text = doc('@prefix ex: <urn:ex:> .\n<> ex:p 1 .', fence('turtle', '<#x> ex:q <../b.md> ; rdfs:label "x" .'));
    expect(read(text)).toMatchObject({ dialect: 'turtle', fields: {}, faults: [] });
    expect(triples(text)).toEqual([
      'urn:self urn:ex:p "1"xsd:integer',
      'file:///work/a.md#x urn:ex:q file:///b.md',
      'file:///work/a.md#x rdfs:label "x"',
    ]);
  });

  test('key-value blocks', () => {
    expect(
      triples(fence('yurtle', '@base crew/\nmate:\n  status: ashore\n  skills:\n    - knots\nport: Oslo')),
    ).toEqual([
      'file:///work/crew/mate pm:status "ashore"',
      'file:///work/crew/mate yurtle:skills "knots"',
      'urn:self yurtle:port "Oslo"',
    ]);
  });

  test('tables', () => {
    const table =
      '@prefix ex: <urn:ex:> .\n@type ex:Run\n\n| @id | ex:score | note | ex:of |\n|---|--:|---|---|\n| #r1 | 0.5 | a \\| b | item:A-1 |\n| ex:r2 | | | |';
    expect(triples(fence('yurtle-table', table))).toEqual([
      'file:///work/a.md#r1 rdf:type urn:ex:Run',
      'file:///work/a.md#r1 urn:ex:score "0.5"xsd:decimal',
      'file:///work/a.md#r1 yurtle:note "a | b"',
      'file:///work/a.md#r1 urn:ex:of kb:item/A-1',
      'urn:ex:r2 rdf:type urn:ex:Run',
    ]);
  });

  test.each([
    ['turtle', '<a> <b> <c> .\n<a> nope:b <c> .', /nope/],
    ['turtle', '<a> <b> <c> .\n<<<<<<< ours', /merge conflict/],
    ['yurtle', 'a:\n  b: [', /YAML/],
    ['yurtle-table', '\n| a | b |', /@id/],
  ])('a bad %s block warns with its line and spares the others', (info, content, message) => {
    const text = fence(info, content) + fence('turtle', '<> a <urn:T> .');
    expect(read(text).faults).toMatchObject([
      { code: 'bad_block', severity: 'warning', line: 3, message: expect.stringMatching(message) },
    ]);
    expect(triples(text)).toEqual(['urn:self rdf:type urn:T']);
  });

  test('a repeated triple counts once', () => {
    expect(read(doc('tags: [a, a]', fence('turtle', '<> a <urn:T>, <urn:T> .'))).tripleCount).toBe(2);
  });

  test('blank nodes of different blocks and documents stay apart', () => {
    const text = doc('m: {a: b}', fence('turtle', '_:x a <urn:T> . [] a <urn:T> .').repeat(2));
    const labels = ['a.md', 'b.md'].flatMap((file) =>
      parseDocument(text, file)
        .quads()
        .slice(1)
        .map(({ subject }) => subject.value),
    );
    expect(new Set(labels).size).toBe(10);
  });
});

describe('history', () => {
  const statuses = (text: string) => read(text).history.map(({ status }) => status);

  test('it is written in the layout that other tools look for', () => {
    const text = appendHistory(move(ITEM, 'ready'), [
      ['status', { name: 'done' }],
      ['at', { dateTime: '2026-02-03T16:30:00Z' }],
      ['by', 'Bo'],
      ['forcedMove', true],
      ['closedBy', { iri: 'https://x.test/4' }],
    ]);
    expect(text).toBe(`${ITEM}
\`\`\`yurtle
@prefix kb: <https://yurtle.dev/kanban/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

<> kb:statusChange [
    kb:status kb:ready ;
    kb:at "2026-02-02T10:00:00"^^xsd:dateTime ;
    kb:by "ana" ;
  ],
  [
    kb:status kb:done ;
    kb:at "2026-02-03T16:30:00Z"^^xsd:dateTime ;
    kb:by "Bo" ;
    kb:forcedMove "true"^^xsd:boolean ;
    kb:closedBy <https://x.test/4> ;
  ] .
\`\`\`
`);
    expect(read(text).history[1]).toEqual({
      status: 'done',
      at: '2026-02-03T16:30:00Z',
      by: 'Bo',
      details: { forcedMove: 'true', closedBy: 'https://x.test/4' },
    });
  });

  test('any name reads back the same', () => {
    fc.assert(
      fc.property(anyText, (by) => {
        const text = move(move(ITEM, 'ready', undefined, by), 'done', undefined, by);
        expect(read(text).history.map((entry) => entry.by)).toEqual([by, by]);
        expect(text.match(/^<> kb:statusChange/gm)).toHaveLength(1);
      }),
    );
  });

  test('the quick reader of plain histories agrees with the Turtle parser', () => {
    const entry = fc.tuple(
      fc.constantFrom('ready', 'in_progress', '1', 'a b'),
      fc.oneof(fc.constant('2026-01-01T10:00:00+01:00'), anyText),
      anyText,
    );
    fc.assert(
      fc.property(fc.array(entry, { maxLength: 2 }), (entries) => {
        const text = entries.reduce((before, [status, at, by]) => move(before, status, at, by), ITEM);
        // A second block, even an empty one, brings in the parser.
        const parsed = read(text + fence('turtle', ''));
        expect(read(text)).toMatchObject({
          history: parsed.history,
          faults: parsed.faults,
          tripleCount: parsed.tripleCount,
        });
      }),
    );
  });

  test.each(['a> . <b', 'a\n', 'a"b', 'a\\b'])('%j is refused as an IRI', (iri) => {
    expect(() => turtleIri(iri)).toThrow(/not an IRI/);
  });

  test('a block that was pasted into a comment by hand is neither read nor extended', () => {
    const text = appendComment(move(ITEM, 'ready'), { author: 'eve', at: new Date(), content: 'see' }) + HISTORY;
    expect(statuses(move(text, 'review'))).toEqual(['ready', 'review']);
    expect(move(text, 'review').endsWith(HISTORY)).toBe(true);
  });

  test.each([
    ['other spacing', (text: string) => text.replace('kb:by ', 'kb:by  ').replace('] .', '].')],
    ['a closing comment', (text: string) => text.replace('] .', '] . # [sic] .')],
    ['another statement', (text: string) => text.replace('] .', '] .\n<> kb:note [ kb:x 1 ] .')],
    ['CR line ends', (text: string) => text.replaceAll('\n', '\r')],
  ])('a block with %s is read and extended', (_, change) => {
    expect(statuses(move(change(move(ITEM, 'ready')), 'done'))).toEqual(['ready', 'done']);
  });

  test('a name that an earlier tool left unescaped costs no entries', () => {
    const text = move(move(ITEM, 'ready').replace('"ana"', '"Bo "B" x"'), 'done');
    expect(read(text)).toMatchObject({ history: [{ by: 'Bo "B" x' }, { by: 'ana' }], faults: [{ code: 'bad_block' }] });
  });

  test('a block with a mistyped prefix is reported, and new entries go into a block of their own', () => {
    const text = move(ITEM, 'ready').replace('<https://yurtle', '<ttps://yurtle');
    expect(read(text).faults).toMatchObject([{ code: 'bad_block', message: expect.stringContaining('prefix') }]);
    expect(move(text, 'done')).toBe(`${text}\n${HISTORY}`);
  });

  test('an entry without a time is reported', () => {
    expect(read(move(ITEM, 'ready').replace(/.*kb:at.*\n/, '')).faults).toMatchObject([
      { code: 'bad_block', message: expect.stringContaining('kb:at') },
    ]);
  });
});

describe('adding a triple', () => {
  const link = { about: 'H1', predicate: `${PREFIXES.hyp}hasExperiment`, object: { iri: `${PREFIXES.expr}EXPR-1.2` } };
  const HYP = `@prefix hyp: <${PREFIXES.hyp}> .`;
  const EXPR = `@prefix expr: <${PREFIXES.expr}> .`;

  test('one line goes to the subject named after the document, once', () => {
    const block = `${HYP}\n# mine\n<#other> a hyp:X .\n<#H1> a hyp:Hypothesis .`;
    const after = addTriple(fence('turtle', block), link);
    expect(after).toBe(fence('turtle', `${EXPR}\n${block}\n<#H1> hyp:hasExperiment expr:EXPR-1.2 .`));
    expect(addTriple(after, link)).toBe(after);
  });

  test('several go in at once, without those that are stated or repeated', () => {
    const block = `${HYP}\n<#H1> hyp:target "1" .`;
    const target = (object) => ({ predicate: `${PREFIXES.hyp}target`, object });
    expect(addTriple(fence('turtle', block), link, [target('1'), target('2'), target('2')])).toBe(
      fence('turtle', `${EXPR}\n${block}\n<#H1> hyp:hasExperiment expr:EXPR-1.2 .\n<#H1> hyp:target "2" .`),
    );
  });

  test('otherwise it goes to the first subject', () => {
    expect(addTriple(fence('turtle', '<#a> a <#T> .\n<#b> a <#T> .'), link)).toContain('\n<#a> hyp:hasExperiment');
  });

  test('unless the subject has to be exact', () => {
    expect(addTriple(fence('turtle', '<#a> a <#T> .'), { ...link, exact: true })).toContain(
      '\n<#H1> hyp:hasExperiment',
    );
  });

  test('a prefix that means something else is not used', () => {
    expect(addTriple(fence('turtle', '@prefix expr: <urn:x> .'), link)).toContain(`<${link.object.iri}> .`);
  });

  test('a new block goes under the H1 and not into the history', () => {
    const block = fence('turtle', `${EXPR}\n${HYP}\n\n<#H1> hyp:hasExperiment expr:EXPR-1.2 .`);
    expect(addTriple(move(ITEM, 'done'), link)).toBe(move(ITEM, 'done').replace('Easy', `${block}\nEasy`));
  });

  test('a broken block is refused', () => {
    expect(() => addTriple(fence('turtle', '<#a> a'), link)).toThrow(/not valid/);
  });
});
