import { configFile, git, makeFolder, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { refusal, run, yk, ykJson } from '../run.ts';
import { CONFIG, research, textOf, words } from './lab.ts';

const idOf = async (root: string, line: string) => (await ykJson(root, ...words(line))).item.id;

test('each type has its own form of ID', async () => {
  const root = makeFolder(CONFIG);
  const lines = {
    'IDEA-R-001': 'idea create A',
    'IDEA-F-001': 'idea create B --type feature',
    'LIT-001': 'literature create C',
    'PAPER-7': 'paper create 007 D',
    'H7.1': 'hypothesis create E --paper 7',
    'H7.9': 'hypothesis create F --paper 7 --id H7.9',
    'H7.10': 'hypothesis create G --paper PAPER-7',
    'H70.1': 'hypothesis create H --paper 70',
    'EXPR-7.b': 'experiment create 7.b --hypothesis H7.1 --title I',
    'EXPR-008': 'experiment create --hypothesis 7.1 --title J',
    'M-001': 'measure create K --unit ms --category speed',
    'M-recall': 'measure create L --unit % --category accuracy --id M-recall',
  };
  for (const [id, line] of Object.entries(lines)) expect(await idOf(root, line)).toBe(id);
});

test('a hypothesis is written with its fields, its Turtle and its sections', async () => {
  const root = makeFolder({ ...CONFIG, ...research('PAPER-7'), ...research('M-001'), ...research('M-002') });
  await yk(root, ...words('hypothesis create Faster --paper 7 --target "<=8cm" --measures m-1,M-002,M-1 -p high'));
  expect(textOf(root, 'H7.1').replace(/created: .*/, 'created: DAY')).toContain(`---
id: H7.1
title: "Faster"
type: hypothesis
status: draft
created: DAY
priority: high
paper: PAPER-7
target: "<=8cm"
tags: []
---

# Faster

\`\`\`turtle
@prefix hyp: <https://nusy.dev/hypothesis/> .
@prefix measure: <https://nusy.dev/measure/> .
@prefix paper: <https://nusy.dev/paper/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

<#H7.1> a hyp:Hypothesis ;
    rdfs:label "Faster" ;
    hyp:paper paper:PAPER-7 ;
    hyp:target "<=8cm" ;
    hyp:measuredBy measure:M-001, measure:M-002 .
\`\`\`

## Target
`);
});

test('the parent gains one line, in the commit of its child', async () => {
  const paper = research('PAPER-7', {}, '# Keep me\n<#data> a paper:Data .\n<#PAPER-7>   a paper:Paper .');
  const before = String(paper['research/PAPER-7.md']).replaceAll('\n', '\r\n');
  const root = makeRepository({ ...CONFIG, 'research/PAPER-7.md': before });
  await yk(root, ...words('hypothesis create A --paper 7 --commit'));
  expect(textOf(root, 'PAPER-7')).toBe(before.replace(/```\r\n$/, '<#PAPER-7> paper:hasHypothesis hyp:H7.1 .\r\n$&'));
  expect(git(root, 'show', '--name-only', '--format=%s').split('\n')).toEqual([
    'Create H7.1: A',
    '',
    'research/PAPER-7.md',
    'research/hypotheses/H7.1-A.md',
  ]);
});

test("an experiment belongs to its hypothesis's paper, whatever its own number", async () => {
  const root = makeFolder({
    ...CONFIG,
    ...research('PAPER-9'),
    ...research('H7.1', {}, '<#H7.1> hyp:paper paper:PAPER-9 .'),
  });
  await yk(root, ...words('experiment create 12 --hypothesis H7.1 --title T'));
  expect(textOf(root, 'EXPR-12')).toMatch(/paper: PAPER-9\n[\s\S]*expr:paper paper:PAPER-9 ;/);
});

test.each(['say "hi"', 'C:\\dir\\', 'a --- b | [/b] $& {{ID}}', 'one\n```\n## Comments', '数据 é'])(
  'the title %j reads back from the fields and from the Turtle',
  async (title) => {
    const root = makeFolder(CONFIG);
    const { item } = await ykJson(root, 'measure', 'create', title, '--unit', 'a"b\\', '--category', 'no');
    expect(item.title).toBe(title);
    expect(
      await ykJson(root, 'query', '--sparql', 'SELECT * { measure:M-001 rdfs:label ?title ; measure:unit ?unit }'),
    ).toEqual([{ title, unit: 'a"b\\' }]);
  },
);

test.each([
  ['paper create 7 Again', 'taken by research/PAPER-7.md'],
  ['measure create A --unit x --category y --id m-1', 'taken by research/M-001.md'],
  ['measure create A --unit x --category y --id ../M', 'Not an ID'],
  ['hypothesis create A --paper 7 --measures "M 1"', 'Not an ID: M 1'],
  ['hypothesis create A --paper 7 --source-idea M-001', 'M-001 is of type measure, not idea'],
  ['experiment create 13-b --hypothesis H7.1 --title T', "Not an experiment's ID"],
  ['idea create A -p urgent', 'Unknown priority'],
  ['idea create " "', 'must not be blank'],
])('%s is refused, and nothing is written', async (line, message) => {
  const root = makeRepository({ ...CONFIG, ...research('PAPER-7'), ...research('M-001') });
  expect(await run(root, words(line))).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('a missing parent, one with broken Turtle and a target in prose only warn', async () => {
  const broken = research('PAPER-7', {}, '<#PAPER-7> a');
  const root = makeFolder({ ...CONFIG, ...broken });
  const warningOf = async (line: string) => {
    const { code, stderr } = await run(root, words(line));
    return code === 0 && stderr;
  };
  expect(await warningOf('literature create L --idea IDEA-R-404')).toContain('IDEA-R-404, which is not on the board');
  expect(await warningOf('hypothesis create A --paper 7')).toContain('PAPER-7 does not link back to H7.1');
  expect(await warningOf('hypothesis create B --paper 8 --target better')).toContain('not be able to read this target');
  expect(readText(root, 'research/PAPER-7.md')).toBe(broken['research/PAPER-7.md']);
});

test('research items can be made under any theme, and without a config', async () => {
  for (const root of [makeFolder(), makeFolder({ '.kanban/config.yaml': 'kanban:\n  theme: nautical\n' })]) {
    await yk(root, 'paper', 'create', '1', 'P');
    expect(await ykJson(root, 'list')).toMatchObject([{ id: 'PAPER-1', item_type: 'paper', status: 'backlog' }]);
  }
});

test("a project's template replaces the theme's", async () => {
  const template = '---\npriority: low\ntags: [lab]\nlab: north\n---\n\n# X\n\n## Why {{ID}} matters\n';
  const root = makeFolder({ ...CONFIG, '.kanban/templates/idea.md': template });
  const { item } = await ykJson(root, 'idea', 'create', 'A');
  expect(item).toMatchObject({ priority: 'low', tags: ['lab'], description: '## Why IDEA-R-001 matters' });
  expect(textOf(root, 'IDEA-R-001')).toContain('\nlab: north\n');
});

test.each([
  ['measure', 'create', 'Recall', '--unit', '%', '--category', 'quality', '--id', 'M-1\n'],
  ['literature', 'create', 'Survey', '--idea', 'IDEA-R-1\n'],
  ['create', 'task', 'Chore', '--id', 'TASK-1\n'],
])('%s refuses an ID that ends in a line break', async (...args) => {
  expect(await refusal(makeFolder(configFile('hdd')), ...args)).toContain('line break');
});
