import { readFileSync, writeFileSync } from 'node:fs';
import { git, makeRepository, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { yk, ykJson } from '../run.ts';
import { CONFIG, words } from './lab.ts';

test('one study goes from idea to verdict beside a development board', async () => {
  const root = makeRepository(CONFIG);
  const say = (line: string) => yk(root, ...words(line));
  const ask = (line: string) => ykJson(root, ...words(line));
  const readiness = async () => (await ask('hdd critical-path'))[0].readiness;

  await say('idea create "Reranking may lift recall"');
  await say('literature create "Rerankers" --idea IDEA-R-001');
  await say('paper create 130 "Better search" --authors "Ana, Bo"');
  await say('measure create Recall --unit percent --category accuracy');
  await say(
    'hypothesis create "Reranking lifts recall" --paper 130 --target ">=85%" --measures M-001 --source-idea IDEA-R-001 --literature LIT-001',
  );
  const { item } = await ask('experiment create 130 --hypothesis H130.1 --title "Rerank the top 50"');
  await say('create feature "Reranker"');
  writeFileSync(item.file_path, readFileSync(item.file_path, 'utf8').replace('tags: []', 'implements: [FEAT-001]'));

  expect((await ask('list --board research')).length).toBe(6);
  expect(await ask('hdd validate --strict')).toMatchObject({ errors: [], warnings: [] });
  expect(await ask('hdd verdict H130.1')).toMatchObject({ verdict: 'no_evidence' });
  expect(await readiness()).toBe('blocked_by_dev');
  expect(await ask('hdd critical-path --dev-blockers')).toMatchObject([
    { expedition_id: 'FEAT-001', unblocks_experiments: ['EXPR-130'] },
  ]);

  await say('move FEAT-001 in_progress');
  await say('move FEAT-001 done');
  expect(await readiness()).toBe('ready_for_training');

  await say('move EXPR-130 active');
  await say('experiment run 130 --being reranker --params seed=0');
  expect(await readiness()).toBe('training_in_progress');
  await say('experiment finish 130 --failed --metric recall=0.1 --summary "Out of memory"');
  for (const [seed, recall] of ['0.84', '0.87', '0.9'].entries()) {
    await say(`experiment run 130 --being reranker --params seed=${seed + 1}`);
    await say(`experiment finish 130 --metric recall=${recall} --outcome VALIDATED`);
  }
  expect(git(root, 'log', '-1', '--format=%s')).toMatch(/^experiment finish: EXPR-130 \(/);
  expect(await readiness()).toBe('needs_analysis');

  expect(await ask('hdd verdict H130.1')).toMatchObject({
    verdict: 'supported',
    runs: { complete: 3, failed: 1 },
    checks: [{ subject: 'M-001', unit: '%', statistics: { count: 3, mean: 87, stdev: 3, min: 84, max: 90 } }],
  });
  const text = await say('hdd verdict H130.1');
  expect(text).toContain('M-001 is 87% on average over 3 runs, which meets >=85%.');
  expect(text).toContain('Mean 87%, standard deviation 3%, from 84% to 90%');
  expect(text).toContain('2 of 3 meet the target');

  const walk = `SELECT ?seed ?value WHERE {
    paper:PAPER-130 paper:hasHypothesis/hyp:hasExperiment/expr:hasRun ?run .
    ?run expr:runStatus "complete" ; expr:param [ expr:name "seed" ; expr:value ?seed ] ;
         expr:metric [ expr:ofMeasure measure:M-001 ; expr:value ?value ] .
    FILTER (?value > 0.85)
  } ORDER BY ?seed`;
  expect(await ykJson(root, 'query', '--sparql', walk)).toEqual([
    { seed: '2', value: '0.87' },
    { seed: '3', value: '0.9' },
  ]);

  await say('hdd registry');
  expect(readText(root, 'research/REGISTRY.md')).toContain('| EXPR-130 | H130.1 | in_progress | 4 | VALIDATED |');
  expect((await ask('experiment status 130 --at HEAD~2')).map(({ status }: { status: string }) => status)).toEqual([
    'complete',
    'failed',
  ]);
  expect((await ask('validate')).valid).toBe(true);
});
