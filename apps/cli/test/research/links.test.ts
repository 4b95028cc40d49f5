import { statSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { type Files, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { CONFIG, research, runFiles, textOf } from './lab.ts';

const filesOf = (...files: Files[]): Files => Object.assign({}, CONFIG, ...files);
const lab = (...files: Files[]) => makeFolder(filesOf(...files));

async function findings(root: string) {
  const { code, stdout } = await run(root, ['hdd', 'validate', '--json']);
  const { errors, warnings, orphaned } = JSON.parse(stdout);
  const lines = (issues: { id: string; issue: string }[]) => issues.map(({ id, issue }) => `${id} ${issue}`);
  return { code, errors: lines(errors), warnings: lines(warnings), orphaned };
}

const IN_FRONTMATTER = [
  research('IDEA-R-001'),
  research('LIT-001', { idea: 'IDEA-R-001' }),
  research('PAPER-7'),
  research('M-001', { unit: 'ms', category: 'speed' }),
  research('H7.1', { paper: 'Paper7', target: '"<5"', measures: '[M-1]', literature: 'LIT-001' }),
  research('EXPR-1', { paper: 7, hypotheses: '[H7.1]' }),
];

test('validate finds orphans and links that lead nowhere, in frontmatter and in Turtle', async () => {
  const root = lab(
    research('H1.1'),
    research('H-DRAFT-1'),
    research('H2.1', { paper: 2 }, '<> hyp:measuredBy measure:M-404 .'),
    research('EXPR-13-b'),
    research('EXPR-2', {}, '<#EXPR-2> expr:hypothesis hyp:H9.9 .'),
    research('LIT-001', {}, '<#LIT-001> lit:explores idea:IDEA-R-404 .'),
    research('M-001'),
    research('PAPER-3', {}, '<#PAPER-3> paper:hasHypothesis measure:M-001 .'),
  );
  expect(await findings(root)).toEqual({
    code: 1,
    errors: ['H2.1 references PAPER-2 (not found)', 'EXPR-2 references H9.9 (not found)'],
    warnings: [
      'H2.1 references M-404 (not found)',
      'H1.1 hypothesis missing paper link',
      'EXPR-13-b experiment missing hypothesis link',
      'LIT-001 references IDEA-R-404 (not found)',
      'M-001 measure not referenced by any hypothesis',
      'PAPER-3 references M-001 (of type measure, not hypothesis)',
    ],
    orphaned: [
      { id: 'H1.1', reason: 'No paper assignment' },
      { id: 'EXPR-13-b', reason: 'No hypothesis link' },
    ],
  });
  await yk(root, 'hdd', 'registry');
  expect(readText(root, 'research/REGISTRY.md')).toContain('## Orphaned Items (2)\n\n- H1.1: No paper assignment\n');
});

test('missing inverse links are reported, and backfill adds them once', async () => {
  const root = makeRepository(
    filesOf(...IN_FRONTMATTER, research('H7.2'), research('PAPER-7', { hypotheses: '[H7.2]' })),
  );
  expect(await findings(root)).toMatchObject({
    code: 0,
    warnings: [
      'H7.1 missing inverse link to EXPR-1',
      'H7.2 missing inverse link to PAPER-7',
      'PAPER-7 missing inverse link to H7.1',
      'IDEA-R-001 missing inverse link to LIT-001',
    ],
  });
  expect((await run(root, ['hdd', 'validate', '--strict'])).code).toBe(1);

  const { items } = await ykJson(root, 'hdd', 'backfill', '--dry-run');
  expect(git(root, 'status', '--porcelain')).toBe('');
  expect(items.find(({ id }: { id: string }) => id === 'H7.1').triples).toEqual([
    'rdf:type hyp:Hypothesis',
    'rdfs:label "Title of H7.1"',
    'hyp:target "<5"',
    'hyp:paper paper:PAPER-7',
    'hyp:informedBy lit:LIT-001',
    'hyp:measuredBy measure:M-001',
    'hyp:hasExperiment expr:EXPR-1',
  ]);

  expect((await ykJson(root, 'hdd', 'backfill')).items).toEqual(items);
  expect(git(root, 'diff', '--shortstat')).not.toContain('deletion');
  expect((await findings(root)).warnings).toEqual([]);
  expect((await ykJson(root, 'hdd', 'backfill')).items).toEqual([]);
});

test('what the create commands write needs no backfill', async () => {
  const root = lab();
  await yk(root, 'paper', 'create', '7', 'P');
  await yk(root, 'hypothesis', 'create', 'H', '--paper', '7', '--target', '>1');
  await yk(root, 'experiment', 'create', '1', '--hypothesis', 'H7.1', '--title', 'E');
  expect(await yk(root, 'hdd', 'backfill')).toBe('The Turtle is up to date\n');
});

test('backfill describes the item, not another subject, and passes over broken Turtle', async () => {
  const root = lab(research('M-001', {}, '<#data> a measure:Source .'), research('M-002', {}, '<#M-002> a'));
  expect(await run(root, ['hdd', 'backfill'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('M-002 is skipped'),
  });
  expect(textOf(root, 'M-001')).toContain('<#M-001> a measure:Measure .');
});

test('a child that moved counts only for its new parent, and the stale Turtle is reported', async () => {
  const root = lab(
    research('PAPER-7', {}, '<#PAPER-7> paper:hasHypothesis hyp:H7.1 .'),
    research('PAPER-8'),
    research('H7.1', { paper: 8, target: '">2"' }, '<#H7.1> hyp:paper paper:PAPER-7 ; hyp:target ">1" .'),
  );
  await yk(root, 'hdd', 'backfill');
  expect((await findings(root)).warnings).toEqual([
    'H7.1 frontmatter says target >2, but Turtle says >1',
    'H7.1 frontmatter says paper PAPER-8, but Turtle says PAPER-7',
    'PAPER-7 lists H7.1, which names another paper',
  ]);
  expect(await ykJson(root, 'hdd', 'verdict', '--paper', '7')).toEqual([]);
});

test('links that stand only in frontmatter are in the graph, the map and the links of an item', async () => {
  const root = lab(...IN_FRONTMATTER);
  const walk =
    'SELECT ?unit { paper:PAPER-7 paper:hasHypothesis [ hyp:hasExperiment expr:EXPR-1 ; hyp:measuredBy/measure:unit ?unit ] }';
  expect(await ykJson(root, 'query', '--sparql', walk)).toEqual([{ unit: 'ms' }]);

  const service = await KanbanService.open(root);
  expect(await service.research.getLinks('H7.1')).toEqual({
    paper: 'PAPER-7',
    hypothesis: null,
    idea: null,
    hypotheses: [],
    experiments: ['EXPR-1'],
    measures: ['M-001'],
    literature: ['LIT-001'],
  });
  expect((await service.research.getMap()).edges.map(({ from, to }) => `${from} ${to}`)).toEqual([
    'IDEA-R-001 LIT-001',
    'LIT-001 H7.1',
    'PAPER-7 H7.1',
    'H7.1 EXPR-1',
    'H7.1 M-001',
  ]);
});

test('the critical path puts what can start first, then what most depends on', async () => {
  const experiment = (id: string, needs: string, more = {}) => research(id, { implements: needs, ...more });
  const root = lab(
    itemFile('TASK-1', { status: 'done' }),
    itemFile('TASK-2'),
    research('H1.1', {}, '<#H1.1> hyp:hasExperiment expr:EXPR-1, expr:EXPR-3 .'),
    experiment('EXPR-1', 'task-001', { assignee: 'Ana' }),
    experiment('EXPR-2', 'TASK-1'),
    experiment('EXPR-3', '[TASK-2, TASK-404]'),
    experiment('EXPR-4', 'TASK-1'),
    experiment('EXPR-5', '[]'),
    runFiles('EXPR-4', 'a', 'complete'),
  );
  const path = (...flags: string[]) => ykJson(root, 'hdd', 'critical-path', ...flags);
  expect(await path()).toMatchObject([
    { experiment_id: 'EXPR-1', readiness: 'ready_for_training', downstream_impact: 1, blocking_chain: ['H1.1'] },
    { experiment_id: 'EXPR-2', readiness: 'ready_for_training', downstream_impact: 0, hypothesis_id: '' },
    { experiment_id: 'EXPR-3', implements_status: { 'TASK-2': 'backlog', 'TASK-404': 'not_found' } },
    { experiment_id: 'EXPR-4', readiness: 'training_complete' },
    { experiment_id: 'EXPR-5', readiness: 'no_dev_dependency' },
  ]);
  expect(await path('--agent', 'ANA')).toMatchObject([{ experiment_id: 'EXPR-1' }]);
  expect(await path('--ready-for-training')).toHaveLength(2);
  expect(await path('--dev-blockers')).toMatchObject([{ expedition_id: 'TASK-2', unblocks_experiments: ['EXPR-3'] }]);
});

test('the registry is left alone until it is stale', async () => {
  const root = lab(research('PAPER-7', { title: '"a | b"' }));
  const check = async () => (await run(root, ['hdd', 'registry', '--check'])).code;
  const inode = () => statSync(join(root, 'research/REGISTRY.md')).ino;
  expect(await check()).toBe(1);
  await yk(root, 'hdd', 'registry');
  expect(readText(root, 'research/REGISTRY.md')).toMatch(
    /\| PAPER-7 \| a \\\| b \| backlog \| — \|[\s\S]*No measures found\./,
  );

  const written = inode();
  expect(await ykJson(root, 'hdd', 'registry')).toMatchObject({ changed: false });
  expect([await check(), inode()]).toEqual([0, written]);
  writeFiles(root, research('M-001'));
  expect([await check(), inode()]).toEqual([1, written]);
});

test('the registry goes where it is told, but never over another kind of file', async () => {
  const root = lab(research('PAPER-7'));
  const folder = join(root, 'research');
  await yk(folder, 'hdd', 'registry', '--output', '../docs/new/index.md');
  expect(readText(root, 'docs/new/index.md')).toContain('PAPER-7');
  expect(await run(folder, ['hdd', 'registry', '--output', 'PAPER-7.md'])).toMatchObject({ code: 1 });
  expect(textOf(root, 'PAPER-7')).toContain('type: paper');
});
