import { type Board, formatTime, type Item, itemEvent, KanbanError } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  either,
  FLAG,
  ID,
  type InputOf,
  LINE,
  mapOf,
  NAME,
  NUMBER,
  optional,
  required,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, editFile, type FileChange, textFile } from '@yurtle-kanban/board/operations';
import { editRunConfig } from '../read/run-config.ts';
import { editRunResult } from '../read/run-result.ts';
import { RUN_CONFIG, RUN_RESULT, runReader } from '../read/runs.ts';
import { readStudy } from '../read/statements.ts';
import { metricValue, type Run } from '../study/run.ts';
import type { Study } from '../study/study.ts';
import { measureNamed, measuresOfExperiment } from '../verdict/measures.ts';
import { readQuantity } from '../verdict/quantity.ts';
import { openRun, runNamed } from './choose-run.ts';
import type { RunPlace } from './start-run.ts';

const params = {
  id: required(ID, 'The experiment', { argument: true }),
  run: optional(NAME, 'The run, by its name or a start or end of it, or latest. By default the open one'),
  metrics: optional(
    mapOf(either(ANY_TEXT, NUMBER), LINE),
    "Results such as 0.87 or 87%, each named like its measure or by the measure's ID",
  ),
  outcome: optional(LINE, 'A word for the result, such as VALIDATED'),
  summary: optional(TEXT, 'A sentence about it'),
  failed: optional(FLAG, 'The run broke, so it is no evidence'),
  force: optional(FLAG, 'Replace what a finished run has recorded', { flag: '-f, --force' }),
};

export type FinishRunInput = InputOf<typeof params>;

type Values = Map<string, string | number>;

export const finishRun = defineWrite<typeof params, RunPlace>({
  description: 'Close a run and record what it measured',
  examples: [
    'experiment finish EXPR-130 --metric recall=87% latency=120ms',
    'experiment finish EXPR-130 --failed --summary "Out of memory"',
  ],
  params,
  output: { run: 'string', path: 'string' },
  json: ({ data }) => data,
  plan({ board, actor, now }, given) {
    const study = readStudy(board);
    const experiment = board.requireWritable(study.require('experiment', given.id).id);
    const warnings: string[] = [];
    const runs = runReader(board.snapshot, (warning) => warnings.push(warning))(experiment);
    const run = given.run ? runNamed(experiment.id, runs, given.run) : openRun(experiment.id, runs, actor.name);
    const status = given.failed ? 'failed' : 'complete';
    const values = valuesOf(given);
    if (!given.force) refuseToOverwrite(run, status, values);
    if (!given.failed) warnings.push(...evidenceWarnings(study, experiment, run, Object.keys(given.metrics ?? {})));

    const config = editFile(board, { path: `${run.path}/${RUN_CONFIG}` }, (text) =>
      run.status === status ? text : editRunConfig(text, { status, finished: { quoted: formatTime(now) } }),
    );
    const files = [...config, ...resultFile(board, run, values)];
    return {
      files,
      message: `experiment finish: ${experiment.id} (${run.name})`,
      summary: `Run ${run.name} of ${experiment.id} is ${files.length === 0 ? 'already ' : ''}recorded as ${status}`,
      itemId: experiment.id,
      events: files.length > 0 ? [itemEvent('item.updated', experiment)] : [],
      warnings,
      data: { run: run.name, path: run.path },
    };
  },
});

function valuesOf({ outcome, summary, metrics = {} }: FinishRunInput): Values {
  const values: Values = new Map();
  if (outcome) values.set('outcome', outcome.trim());
  if (summary) values.set('summary', summary.trim());
  for (const [key, value] of Object.entries(metrics)) {
    const name = key.trim();
    if (name === 'outcome' || name === 'summary')
      throw new KanbanError('invalid_input', `A metric cannot be called ${name}`, { hint: `Use --${name}.` });
    const quantity = readQuantity(String(value));
    if (!quantity) {
      throw new KanbanError('invalid_input', `The metric ${name} is not a number: ${value}`, {
        hint: 'Write a value such as 0.87, 87% or 120ms. Words go into --outcome or --summary.',
      });
    }
    values.set(name, metricValue(quantity));
  }
  return values;
}

/** A finished run is evidence. It may gain values, but changing one takes intent. */
function refuseToOverwrite({ name, status, result }: Run, newStatus: string, values: Values): void {
  if (status !== 'complete' && status !== 'failed') return;
  const recorded: Values = new Map(result?.metrics.map((metric) => [metric.name, metricValue(metric)]));
  for (const key of ['outcome', 'summary'] as const) if (result?.[key]) recorded.set(key, result[key]);
  const changed = [...values.keys()].find((key) => recorded.has(key) && recorded.get(key) !== values.get(key));
  if (status === newStatus && changed === undefined) return;
  const standing =
    changed === undefined ? `is recorded as ${status}` : `has recorded ${changed}=${recorded.get(changed)}`;
  throw new KanbanError('refused', `Run ${name} ${standing}`, {
    hint: 'Start a new run, or correct this one with --force.',
  });
}

function evidenceWarnings(study: Study, experiment: Item, { result }: Run, given: string[]): string[] {
  const names = given.concat(result?.metrics.map(({ name }) => name) ?? []);
  if (names.length === 0)
    return ['The run has no metric, so it is no evidence. Add one with --run and --metric NAME=VALUE'];
  const measures = measuresOfExperiment(study, experiment);
  if (measures.length === 0 || names.some((name) => measureNamed(study, name, measures))) return [];
  const choices = measures.map(({ id, title }) => `${id} (${title})`).join(', ');
  return [`No metric is named for a measure of ${experiment.id}: ${choices}`];
}

/** A script's own file goes into the change even when nothing is added, so that it is committed with the status. */
function resultFile(board: Board, run: Run, values: Values): FileChange[] {
  const path = `${run.path}/${RUN_RESULT}`;
  const content = board.snapshot.read(path);
  if (!content) return values.size > 0 ? [textFile(path, editRunResult('{}', values))] : [];
  const edited = values.size > 0 ? editFile(board, { path }, (text) => editRunResult(text, values)) : [];
  return edited.length === 0 && run.status === 'running' ? [{ path, content }] : edited;
}
