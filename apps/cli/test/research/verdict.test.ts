import { type Files, makeFolder } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { CONFIG, research, runFiles } from './lab.ts';

/** A hypothesis with these measures, by title and unit, and one complete run for each result. */
function lab(target: string, measures: Record<string, string>, results: object[], more: Files = {}) {
  const ids = Object.keys(measures).map((_, index) => `M-${index + 1}`);
  const files = [
    research('H1.1', { target: JSON.stringify(target), measures: `[${ids}]` }),
    research('EXPR-1', { hypothesis: 'H1.1' }),
    ...Object.entries(measures).map(([title, unit], index) => research(`M-${index + 1}`, { title, unit })),
    ...results.map((result, index) => runFiles('EXPR-1', `run-${index}`, 'complete', result)),
  ];
  return makeFolder(Object.assign({}, CONFIG, ...files, more));
}

const verdictOf = (root: string, ...flags: string[]) => ykJson(root, 'hdd', 'verdict', 'H1.1', ...flags);

const RECALL = { Recall: 'percent' };
const BOTH = { Recall: 'percent', Latency: 'ms' };

test.each<[string, Record<string, string>, object[], string, number]>([
  ['>=85%', RECALL, [{ recall: 85 }], 'supported', 85],
  ['>85%', RECALL, [{ recall: 85 }], 'refuted', 85],
  ['>=57%', RECALL, [{ recall: 0.57 }], 'supported', 57],
  ['>=0.2', {}, [{ gain: 0.1 }, { gain: 0.2 }, { gain: 0.3 }], 'supported', 0.2],
  ['>=85%', RECALL, [{ 'M-001': 0.8 }, { Recall: '82%' }, { recall: 84 }], 'refuted', 82],
  ['<=5%', { Errors: 'percent' }, [{ errors: 0.8 }], 'supported', 0.8],
  ['<=5%', { Errors: 'ratio' }, [{ errors: 0.08 }], 'refuted', 8],
  ['<=5%', {}, [{ errors: 0.03 }], 'supported', 3],
  ['>=0.85', {}, [{ recall: '80%' }], 'refuted', 0.8],
  ['< 2 s', { Latency: 'ms' }, [{ latency: 1500 }, { latency: '2.1s' }], 'supported', 1.8],
  ['>=360', { 'Warning lead': 'minutes' }, [{ lead: '7h' }], 'supported', 420],
  ['<=8cm', { 'Peak height error': 'cm' }, [{ peak_error_cm: 6.5, epochs: 3 }], 'supported', 6.5],
  ['<200ms', BOTH, [{ recall: 90, latency: 250 }], 'refuted', 250],
  ['>= 100 users', { Signups: 'count' }, [{ signups: 120 }], 'supported', 120],
  ['>= 0.9 f1', {}, [{ loss: 2, f1: 0.5 }], 'refuted', 0.5],
  ['>= 0.9 recall', {}, [{ loss: 2, recall: 0.5 }], 'refuted', 0.5],
  ['test.loss < 1', {}, [{ metrics: { test: { loss: 0.5 } }, loss: 9 }], 'supported', 0.5],
  ['between 10 and 20', {}, [{ size: 21 }], 'refuted', 21],
  ['recall >= 85% and latency < 200', BOTH, [{ recall: 90, latency: 150 }], 'supported', 90],
  ['recall >= 85% and latency < 200', BOTH, [{ recall: 90, latency: 250 }], 'refuted', 90],
  ['recall >= 85% and latency < 200', BOTH, [{ recall: 90 }], 'no_evidence', 90],
])('%s with %j and %j is %s', async (target, measures, results, verdict, mean) => {
  const answer = await verdictOf(lab(target, measures, results));
  expect([answer.verdict, answer.checks[0].statistics.mean]).toEqual([verdict, mean]);
});

test.each<[string, Record<string, string>, object[], string, string]>([
  ['>=85%', RECALL, [], 'no_evidence', 'no complete run'],
  ['>=85%', RECALL, [{ outcome: 'VALIDATED' }], 'no_evidence', 'recorded a metric'],
  ['>=85%', RECALL, [{ loss: 99 }], 'no_evidence', 'from: loss'],
  ['>=85%', RECALL, [{ recall: '90 ms' }], 'no_evidence', 'can be compared'],
  ['>=10% over the baseline', RECALL, [{ recall: 90 }], 'no_evidence', 'over the baseline'],
  ['', RECALL, [{ recall: 90 }], 'unreadable_target', 'no target'],
  ['clearly better', RECALL, [{ recall: 90 }], 'unreadable_target', 'cannot be read: clearly better'],
  ['>=85', BOTH, [{ latency: 90 }], 'unreadable_target', 'M-1, M-2'],
  ['>=85', {}, [{ a: 90, b: 1 }], 'unreadable_target', 'a, b'],
])('%j with %j and %j gets no guess', async (target, measures, results, verdict, reason) => {
  expect(await verdictOf(lab(target, measures, results))).toMatchObject({
    verdict,
    reason: expect.stringContaining(reason),
  });
});

test('only complete runs are evidence, those of archived experiments too', async () => {
  const root = lab('>=85%', RECALL, [{ recall: 90 }], {
    ...runFiles('EXPR-1', 'broke', 'failed', { recall: 0 }),
    ...runFiles('EXPR-1', 'open', 'running', { recall: 0 }),
    'research/archive/EXPR-2.md': research('EXPR-2', { hypothesis: 'H1.1' })['research/EXPR-2.md'] as string,
    ...runFiles('EXPR-2', 'old', 'complete', { recall: 70 }),
  });
  expect(await verdictOf(root)).toMatchObject({
    verdict: 'refuted',
    runs: { complete: 2, failed: 1, running: 1 },
    checks: [{ statistics: { count: 2, mean: 80 } }],
  });
  expect((await verdictOf(root, '--experiment', '1')).verdict).toBe('supported');
});

test('a baseline can be left out, and the metric chosen', async () => {
  const root = lab('>=85', {}, [{ a: 90, b: 1 }], runFiles('EXPR-1', 'base', 'complete', { a: 10 }, 'baseline'));
  expect((await verdictOf(root, '--metric', 'a')).checks[0].notes.join()).toContain('mixes 2 beings');
  expect((await verdictOf(root, '--metric', 'a', '--being', 'V1')).verdict).toBe('supported');
});

test('a near miss is not rounded into a hit', async () => {
  expect((await verdictOf(lab('>=85%', RECALL, [{ recall: 84.99999 }]))).reason).toContain('84.99999%');
});

test('without an ID, each hypothesis has a line', async () => {
  const root = lab('>=85%', RECALL, [{ recall: 90 }], {
    ...research('PAPER-2'),
    ...research('H2.1', { paper: 2, title: '"\\e[2J"' }),
  });
  expect(await yk(root, 'hdd', 'verdict')).toMatch(/H2\.1 .*\\x1b\[2J\nH1\.1 +supported +>=85% +90% \(n=1\)/);
  expect(await ykJson(root, 'hdd', 'verdict', '--paper', '2')).toMatchObject([{ hypothesis: 'H2.1' }]);
  expect((await run(root, ['hdd', 'verdict', '--metric', 'a'])).code).toBe(2);
  expect((await run(root, ['hdd', 'verdict', 'H9.9'])).code).toBe(1);
});
