import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { GRAPH_BOARD } from './graph-board.ts';
import { run, yk, ykJson } from './run.ts';

const READY = 'SELECT ?id { ?i kb:status kb:ready ; kb:id ?id } ORDER BY ?id';
const root = makeRepository({ ...GRAPH_BOARD, 'ready.rq': READY });

const ids = (rows) => rows.map(({ id }) => id);

describe('query --sparql', () => {
  test('reads the query from an argument, a file or stdin', async () => {
    const piped = (...args) =>
      run(root, ['query', ...args, '--json'], { stdin: READY }).then(({ stdout }) => JSON.parse(stdout));
    const answers = [
      await ykJson(root, 'query', '--sparql', READY),
      await ykJson(root, 'query', READY),
      await ykJson(root, 'query', `# What is ready\r\n\n${READY}`),
      await ykJson(root, 'query', '--file', 'ready.rq'),
      await piped('--sparql', '-'),
      await piped('--sparql'),
    ];
    for (const rows of answers) expect(ids(rows)).toEqual(['BUG-001', 'FEAT-002', 'FEAT-003']);
  });

  test.each([
    ['--saved', 'blocks', 'FEAT-001'],
    ['--semantic', 'export', 'margins'],
    ['--file', 'ready.rq', 'now'],
  ])('says that a word after %s %s is ignored', async (flag, value, word) => {
    expect((await run(root, ['query', flag, value, word])).stderr).toContain(`Ignored beside ${flag}: ${word}`);
  });

  test('refuses an update that is given without the flag', async () => {
    expect((await run(root, ['query', 'DELETE WHERE { ?s ?p ?o }'])).stderr).toContain('updates are refused');
  });

  test('warns when ?item is bound to an ID that is not on the board', async () => {
    const warnings = async (id) => (await run(root, ['query', '--saved', 'blocks', '--bind', `item=${id}`])).stderr;
    expect(await warnings('FEAT-999')).toContain('No item has the ID FEAT-999');
    expect(await warnings('feat-1')).toBe('');
  });

  test('shows a table with short names, and Turtle for triples', async () => {
    expect(
      await yk(
        root,
        'query',
        '--sparql',
        'SELECT ?i ?board ?file ?how { ?i kb:board ?board ; kb:file ?file ; kb:resolution ?how }',
      ),
    ).toMatch(/^i +board +file +how\nitem:FEAT-001 +\w+ +kanban-work\/FEAT-001.md +completed\n$/);
    expect(await yk(root, 'query', '--sparql', 'DESCRIBE item:BUG-001')).toContain('kb:priority kb:critical ;');
    expect(await ykJson(root, 'query', '--sparql', 'ASK { item:BUG-001 a kb:Bug }')).toBe(true);
    expect(await yk(root, 'query', '--sparql', READY, '--format', 'csv')).toBe(
      'id\r\nBUG-001\r\nFEAT-002\r\nFEAT-003\r\n',
    );
  });

  test('says on stderr when --top cuts the rows, and refuses --top 0', async () => {
    const { stdout, stderr } = await run(root, ['query', '--sparql', READY, '--top', '1', '--json']);
    expect([JSON.parse(stdout), stderr]).toEqual([[{ id: 'BUG-001' }], 'Showing 1 of 3 rows. Raise --top for more.\n']);
    expect((await run(root, ['query', '--sparql', READY, '--top', '0'])).code).toBe(2);
  });

  test('warns of a predicate that is surely mistyped, but not of one that is merely unused', async () => {
    const { stdout, stderr } = await run(root, ['query', '--sparql', 'SELECT * { ?i kb:titel ?t ; kb:bounced ?b }']);
    expect([stdout, stderr]).toEqual([
      'No results.\n',
      'Warning: Nothing has the predicate kb:titel. Did you mean kb:title?\n',
    ]);
  });

  test('points at a syntax error', async () => {
    const { code, stderr } = await run(root, ['query', '--sparql', 'SELECT ?i {\n  ?i kb:id }']);
    expect([code, stderr]).toEqual([
      1,
      'Error: SPARQL syntax error at line 2, column 12: unexpected "}"\n    ?i kb:id }\n             ^\n',
    ]);
  });

  test.each([
    [[], 1, /nothing to ask/],
    [['--sparql', 'DELETE WHERE { ?s ?p ?o }'], 1, /updates are refused/],
    [['--sparql', READY, '--bind', 'idd=1'], 1, /Unknown variable to bind: idd/],
    [['--sparql', READY, '--bind', 'id'], 2, /item=FEAT-001/],
    [['--sparql', READY, '--timeout', 'soon'], 2, /number of seconds/],
    [['--sparql', READY, '--format', 'csv'], 2, /not both/],
    [
      [
        '--sparql',
        'SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?o ?p }',
        '--timeout',
        '0.3',
      ],
      1,
      /limit of 0.3 s/,
    ],
    [['--saved', 'blokcs'], 1, /Unknown saved query/],
    [['open bugs', '--bind', 'a=1'], 2, /goes with --sparql/],
  ])('refuses %j', async (args, exitCode, message) => {
    const { code, stdout } = await run(root, ['query', ...args, '--json']);
    expect([code, JSON.parse(stdout).error]).toEqual([exitCode, expect.stringMatching(message)]);
  });

  test('lets no text steer a terminal', async () => {
    const sparql = 'SELECT ?t { BIND("a\\u001b[2Jb" AS ?t) }';
    for (const format of ['table', 'csv']) {
      expect((await run(root, ['query', '--sparql', sparql, '--format', format], { columns: 80 })).stdout).toContain(
        'a\\x1b[2Jb',
      );
    }
  });

  test('sees the board and its documents as they were with --at', async () => {
    const project = makeRepository(GRAPH_BOARD);
    writeFiles(project, { ...itemFile('BUG-001', { status: 'done' }), 'docs/plan.md': '---\ntitle: Later\n---\n' });
    const sparql = 'SELECT ?status ?plan { item:BUG-001 kb:status ?status . <docs/plan.md> yurtle:title ?plan }';
    expect(await yk(project, 'query', '--sparql', sparql)).toContain('kb:done  Later');
    expect(await yk(project, 'query', '--sparql', sparql, '--at', 'HEAD')).toContain('kb:ready  The plan');
  });
});

describe('saved queries', () => {
  test('the shipped ones answer their questions', async () => {
    expect(ids(await ykJson(root, 'query', '--saved', 'ready-work'))).toEqual(['BUG-001', 'FEAT-002']);
    expect(ids(await ykJson(root, 'query', '--saved', 'blocks', '--bind', 'item=feat-2'))).toEqual(['FEAT-003']);
    expect(await ykJson(root, 'query', '--saved', 'throughput')).toEqual([{ person: 'ana', finished: '1' }]);
    expect(await ykJson(root, 'query', '--saved', 'closed-by-pr')).toMatchObject([
      { id: 'FEAT-001', pullRequest: 'https://example.com/pull/4' },
    ]);
  });

  test("a project's own is listed, and a close question runs it and says so", async () => {
    const text = '# Tagged work.\n# question: what is left for {tag}\nSELECT ?id { ?i kb:tag ?tag ; kb:id ?id }';
    const project = makeFolder({ ...GRAPH_BOARD, '.kanban/queries/tagged.rq': text });
    expect(await yk(project, 'query', '--saved')).toMatch(/tagged +Tagged work\. +what is left for \{tag\}/);
    const { stdout, stderr } = await run(project, ['query', 'What is left for ui?', '--json']);
    expect([JSON.parse(stdout), stderr]).toEqual([[{ id: 'FEAT-002' }], expect.stringContaining('saved query tagged')]);
  });
});

describe('other documents', () => {
  const says = (text) => `<> <urn:says> "${text}" .\n`;
  const SAID = 'SELECT ?id { ?file <urn:says> ?id } ORDER BY ?id';

  test('come from globs and the ontologies folder, past a loop of links', async () => {
    const project = makeFolder({
      ...configFile(
        'software',
        '  graph:\n    include: ["docs/**/*.ttl", "./notes/", "one.ttl", "!docs/drafts", "gone/*.md"]\n',
      ),
      ...Object.fromEntries(
        ['docs/a', 'docs/deep/b', 'docs/drafts/c', 'notes/d', 'one', 'other', '.kanban/ontologies/e'].map((name) => [
          `${name}.ttl`,
          says(name),
        ]),
      ),
      'docs/broken.ttl': '\n<a> oops',
    });
    symlinkSync('..', join(project, 'docs/deep/up'));
    const { stdout, stderr } = await run(project, ['query', '--sparql', SAID, '--json']);
    expect(ids(JSON.parse(stdout))).toEqual(['.kanban/ontologies/e', 'docs/a', 'docs/deep/b', 'notes/d', 'one']);
    expect(stderr).toMatch(/gone\/\*\.md matches no .*\n.*docs\/broken\.ttl:2: .*left out/);
  });

  test('and items are followed by a long-lived service through edits, renames and removals', async () => {
    const project = makeFolder({
      ...configFile(),
      ...itemFile('T-1', {}, '```turtle\n<#note> <urn:says> "one" .\n```'),
    });
    const { graph } = await KanbanService.open(project);
    const said = async () =>
      (await graph.query('SELECT ?s ?o { ?s <urn:says> ?o } ORDER BY ?o')).rows.map(
        ({ s, o }) => `${s.value.split('/').at(-1)} ${o.value}`,
      );
    expect(await said()).toEqual(['T-1.md#note one']);
    renameSync(join(project, 'kanban-work/T-1.md'), join(project, 'kanban-work/moved.md'));
    writeFiles(project, { '.kanban/ontologies/x.ttl': says('two') });
    expect(await said()).toEqual(['moved.md#note one', 'x.ttl two']);
    writeFiles(project, { '.kanban/ontologies/x.ttl': says('six') });
    expect(await said()).toEqual(['moved.md#note one', 'x.ttl six']);
    rmSync(join(project, 'kanban-work/moved.md'));
    expect(await said()).toEqual(['x.ttl six']);
  });
});

test("a gate's ASK is about the item that moves", async () => {
  const gate =
    '  gates:\n    "* -> ready":\n      - { id: tagged, ask: "ASK { ?item kb:tag ?any }", message: Tag it first }\n';
  const project = makeFolder({
    ...configFile('software', gate),
    ...itemFile('T-1', { tags: '[ui]' }),
    ...itemFile('T-2'),
  });
  expect((await run(project, ['move', 'T-1', 'ready'])).code).toBe(0);
  expect((await run(project, ['move', 'T-2', 'ready'])).stderr).toContain('Tag it first');
});

describe('graph', () => {
  test('schema lists classes, and the properties of one', async () => {
    expect(await yk(root, 'graph', 'schema')).toMatch(/kb:Feature +kb:WorkItem/);
    expect(await yk(root, 'graph', 'schema', 'comment')).toMatch(/kb:at +xsd:dateTime/);
    expect((await ykJson(root, 'graph', 'schema', 'Hypothesis')).map(({ name }) => name)).toEqual([
      'hyp:Hypothesis',
      'kb:Hypothesis',
    ]);
    expect((await run(root, ['graph', 'schema', 'Featur'])).stderr).toContain('Did you mean Feature?');
  });

  test('show takes an ID or an IRI', async () => {
    const names = async (...args) => (await ykJson(root, 'graph', 'show', ...args)).nodes.map(({ name }) => name);
    expect(await names('feat-3', '--depth', '2')).toEqual(['item:FEAT-003', 'item:FEAT-002', 'item:FEAT-001']);
    expect(await names('PAPER-7')).toEqual(['item:PAPER-7', 'paper:PAPER-7', 'hyp:H7.1']);
    expect(await yk(root, 'graph', 'show', '<docs/plan.md>', '--format', 'mermaid')).toContain(
      'docs/plan.md: The plan',
    );
    expect((await run(root, ['graph', 'show', 'FEAT-009'])).stderr).toContain('Item not found');
  });
});
