import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { git, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { CONFIG, research, runFiles, words } from './lab.ts';

const LAB = { ...CONFIG, ...research('H7.1'), ...research('EXPR-7', { hypothesis: 'H7.1' }) };

const refusal = async (root: string, line: string) => {
  const { code, stderr } = await run(root, words(line));
  return code !== 0 && stderr;
};

test('a run is a folder with its settings, which stay text', async () => {
  const root = makeFolder(LAB);
  const { path } = await ykJson(
    root,
    ...words('experiment run 7 --being "a: b" --params "lr=1.10, on = no,q=a=b,junk" --run-by Bo'),
  );
  expect(path).toMatch(/^research\/runs\/EXPR-7\/\d{4}-\d\d-\d\dT\d{6}-\d{6}$/);
  expect(readText(root, `${path}/config.yaml`)).toMatch(
    /^experiment: EXPR-7\nhypothesis: H7.1\nbeing: "a: b"\ncreated: "[\dT:-]+[+-]\d\d:\d\d"\nrun_by: Bo\nstatus: running\nparams:\n/,
  );
  const [listed] = await ykJson(root, 'experiment', 'status', 'expr-7');
  expect(listed).toMatchObject({ being: 'a: b', status: 'running', run_by: 'Bo', run_path: join(root, path) });
  expect(listed.params).toEqual({ lr: '1.10', on: 'no', q: 'a=b' });
  expect(listed).not.toHaveProperty('outcome');
});

test('runs of one instant get a folder each, in order', async () => {
  const { research } = await KanbanService.open(makeFolder(LAB), { clock: () => new Date(2026, 1, 5, 7, 15) });
  for (const being of ['first', 'second']) await research.startRun({ id: '7', being });
  expect(await research.getRuns('7')).toMatchObject([
    { run: '2026-02-05T071500-000001', being: 'second' },
    { run: '2026-02-05T071500-000000', being: 'first' },
  ]);
});

test('only an experiment on the board has runs', async () => {
  const root = makeFolder({ ...LAB, ...research('EXPR-x', { id: 'EXPR-../../out' }) });
  expect(await refusal(root, 'experiment run 999 --being v1')).toContain('Item not found: EXPR-999');
  expect(await refusal(root, 'experiment status 999')).toContain('Item not found: EXPR-999');
  expect(await refusal(root, 'experiment run H7.1 --being v1')).toContain('of type hypothesis, not experiment');
  expect(await refusal(root, 'experiment run ../../out --being v1')).toContain('cannot be the name of a folder');
  expect(existsSync(join(root, 'research/runs'))).toBe(false);
});

test('finishing keeps what a script wrote, to the byte', async () => {
  const folder = 'research/runs/EXPR-7/first';
  const root = makeFolder({
    ...LAB,
    [`${folder}/config.yaml`]: '# mine\r\nstatus: running  # soon\r\ngpu: [a,  b]\r\n',
    [`${folder}/metrics.json`]: '{"seed": 18446744073709551615, "curve": [1.0, NaN], "recall": 0}',
  });
  await yk(root, ...words('experiment finish 7 --metric recall=0.9,rows=1,200 time=3s --outcome OK'));
  expect(readText(root, `${folder}/config.yaml`)).toMatch(
    /^# mine\r\nstatus: complete {2}# soon\r\ngpu: \[a, {2}b\]\r\nfinished: ".*"\r\n$/,
  );
  expect(readText(root, `${folder}/metrics.json`)).toBe(
    '{\n  "seed": 18446744073709551615,\n  "curve": [1.0, NaN],\n  "recall": 0.9,\n  "outcome": "OK",\n  "rows": 1200,\n  "time": "3 s"\n}\n',
  );
});

test("a script's own metrics are committed with the run", async () => {
  const root = makeRepository(LAB);
  writeFiles(root, runFiles('EXPR-7', 'first', 'running', { recall: 1 }));
  await yk(root, 'experiment', 'finish', '7');
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('among several open runs, one must be named', async () => {
  const root = makeFolder({
    ...LAB,
    ...runFiles('EXPR-7', 'day-1', 'running'),
    ...runFiles('EXPR-7', 'day-2', 'running'),
  });
  expect(await refusal(root, 'experiment finish 7 --failed')).toMatch(/2 open runs[\s\S]*day-2 \(v1\), day-1/);
  expect(await refusal(root, 'experiment finish 7 --failed --run day')).toContain('fits 2 runs');
  expect(await refusal(root, 'experiment finish 7 --failed --run ../../x')).toContain('has no run');
  expect((await ykJson(root, ...words('experiment finish 7 --failed --run latest'))).run).toBe('day-2');
  expect((await ykJson(root, ...words('experiment finish 7 --failed'))).run).toBe('day-1');
  expect(await refusal(root, 'experiment finish 7 --failed')).toContain('no open run');
});

test('a finished run may gain values, but changes only by force', async () => {
  const root = makeFolder({ ...LAB, ...runFiles('EXPR-7', 'a', 'complete', { recall: 0.5 }) });
  expect(await refusal(root, 'experiment finish 7 --run a --metric recall=0.9')).toContain('has recorded recall=0.5');
  expect(await refusal(root, 'experiment finish 7 --run a --failed')).toContain('is recorded as complete');
  expect(await yk(root, ...words('experiment finish 7 --run a --metric recall=0.5'))).toContain('already recorded');
  await yk(root, ...words('experiment finish 7 --run a --metric cost=2'));
  await yk(root, ...words('experiment finish 7 --run a --metric recall=0.9 --force'));
  expect((await ykJson(root, 'experiment', 'status', '7'))[0].metrics).toEqual({ recall: 0.9, cost: 2 });
});

test.each(['--metric a=1 b=2 7', '--metric a=1 7 --metric b=2', '7 --metric a=1 b=2'])(
  'finish %s tells the ID from the metrics',
  async (line) => {
    const root = makeFolder({ ...LAB, ...runFiles('EXPR-7', 'a', 'running') });
    await yk(root, ...words(`experiment finish ${line}`));
    expect((await ykJson(root, 'experiment', 'status', '7'))[0].metrics).toEqual({ a: 1, b: 2 });
  },
);

test.each([
  ['--metric recall', 'name=value'],
  ['--metric a=1 b', 'Only one of 7, b'],
  ['--metric recall=high', 'not a number'],
  ['--metric recall=0,5', 'not a number'],
  ['--metric recall=1e999', 'not a number'],
  ['--metric a=1 --metric a=2', 'given twice'],
  ['--metric outcome=1', 'cannot be called outcome'],
])('finish %s leaves the run open', async (flags, message) => {
  const root = makeFolder({ ...LAB, ...runFiles('EXPR-7', 'a', 'running') });
  expect(await refusal(root, `experiment finish 7 ${flags}`)).toContain(message);
  expect(await ykJson(root, 'experiment', 'status', '7')).toMatchObject([{ status: 'running' }]);
});

test('a broken run file is reported, and never overwritten', async () => {
  const root = makeFolder({
    ...LAB,
    ...runFiles('EXPR-7', 'a', 'running', '{"recall": 0.'),
    'research/runs/EXPR-7/b/config.yaml': 'status: [',
    'research/runs/EXPR-7/c/notes.txt': '',
  });
  const { stdout, stderr } = await run(root, words('experiment status 7 --json'));
  expect(JSON.parse(stdout)).toMatchObject([{ run: 'a', timestamp: 'a' }]);
  expect(stderr).toMatch(/b\/config.yaml: Cannot be read[\s\S]*a\/metrics.json: Cannot be read/);
  expect(await refusal(root, 'experiment finish 7 --metric recall=1')).toContain('a/metrics.json');
  expect(readText(root, 'research/runs/EXPR-7/a/metrics.json')).toBe('{"recall": 0.');
});

test('a result that fits no measure is recorded with a warning', async () => {
  const root = makeFolder({
    ...LAB,
    ...research('H7.1', { measures: 'M-1' }),
    ...research('M-1'),
    ...runFiles('EXPR-7', 'a', 'running'),
  });
  const result = await run(root, words('experiment finish 7 --metric loss=1'));
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('M-1 (Title of M-1)') });
});

test('an open service sees a run that a script finished', async () => {
  const root = makeFolder({ ...LAB, ...runFiles('EXPR-7', 'a', 'running') });
  const service = await KanbanService.open(root);
  const isMeasured = () =>
    service.graph.query('ASK { hyp:H7.1 hyp:hasExperiment/expr:hasRun/expr:metric/expr:name "a b>" }');
  expect(await isMeasured()).toMatchObject({ answer: false });
  writeFiles(root, runFiles('EXPR-7', 'a', 'complete', { 'a b>': 1 }));
  expect(await isMeasured()).toMatchObject({ answer: true });
  expect(await service.research.getRuns('7')).toMatchObject([{ status: 'complete' }]);
});
