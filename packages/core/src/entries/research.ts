import { type Board, KanbanError } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  anyOf,
  arrayOf,
  COMMAND_LINE_ONLY,
  FLAG,
  ID,
  ITEM,
  LINE,
  NAME,
  objectWith,
  optional,
  required,
  shownAs,
} from '@yurtle-kanban/board/catalogue';
import * as hdd from '@yurtle-kanban/hdd';
import { type Call, defineView } from '../catalogue/entry.ts';
import { fromRoot } from '../research/from-root.ts';
import { withRuns } from '../research/runs.ts';
import { loadStudy } from '../research/study.ts';

const VERDICT = objectWith({ hypothesis: 'string', verdict: 'string', checks: 'array' });

export const runs = defineView({
  description: "List an experiment's runs, newest first",
  examples: ['experiment status EXPR-130'],
  params: { id: required(ID, 'The experiment', { argument: true }) },
  output: arrayOf(objectWith({ run: 'string', status: 'string' })),
  answer: (call, { id }) =>
    inStudy(call, (study, runsOf) =>
      runsOf(study.require('experiment', id)).map((run) => hdd.runJson(run, study.board.root)),
    ),
});

export const verdict = defineView({
  description: "Compare a hypothesis's runs with its target",
  examples: ['hdd verdict H130.1', 'hdd verdict --paper 130'],
  params: {
    id: optional(ID, 'The hypothesis. Without it, a line for each', { argument: true }),
    paper: optional(shownAs('number', ANY_TEXT), 'Only the hypotheses of this paper', { conflicts: ['id'] }),
    metric: optional(NAME, 'The metric or measure that the target is about'),
    experiment: optional(ID, 'Only the runs of this experiment'),
    being: optional(NAME, 'Only the runs of this being'),
  },
  output: anyOf(VERDICT, arrayOf(VERDICT)),
  answer: (call, { id, paper, ...options }) =>
    inStudy(call, (study, runsOf): hdd.Verdict | hdd.Verdict[] => {
      if (id !== undefined) return hdd.judge(study, study.require('hypothesis', id), runsOf, options);
      if (options.metric || options.experiment)
        throw new KanbanError('usage', '--metric and --experiment need a hypothesis');
      const hypotheses = paper ? study.linked(study.require('paper', paper), 'hypothesis') : study.ofType('hypothesis');
      return hypotheses.map((hypothesis) => hdd.judge(study, hypothesis, runsOf, options));
    }),
});

export const criticalPath = defineView({
  description: 'Order the experiments by what can start and what depends on them',
  examples: ['hdd critical-path --ready-for-training', 'hdd critical-path --dev-blockers'],
  params: {
    agent: optional(NAME, 'Only experiments assigned to this name'),
    readyForTraining: optional(FLAG, 'Only experiments whose development work is done and that have yet to run'),
  },
  output: arrayOf(objectWith({ experiment_id: 'string', readiness: 'string' })),
  answer: (call, options) => inStudy(call, (study, runsOf) => hdd.criticalPath(study, runsOf, options)),
});

export const blockers = defineView({
  description: 'List the development items that experiments wait for',
  command: 'hdd critical-path --dev-blockers',
  params: {},
  output: arrayOf(objectWith({ expedition_id: 'string', unblocks_experiments: 'array' })),
  answer: (call) => inStudy(call, hdd.devBlockers),
});

export const validate = defineView({
  description: 'Find broken, missing and one-sided links',
  examples: ['hdd validate --strict'],
  params: {},
  output: objectWith({ errors: 'array', warnings: 'array', orphaned: 'array', summary: 'object' }),
  answer: (call) => inStudy(call, (study) => hdd.validateStudy(study)),
});

export const links = defineView({
  description: "Give a research item's paper, hypotheses, experiments and measures",
  withheld: { cli: '`graph show` draws them' },
  params: { id: ITEM },
  output: { type: 'object' },
  answer: (call, { id }) => inStudy(call, (study) => hdd.researchLinks(study, study.board.require(id))),
});

export const map = defineView({
  description: 'Give all studies as nodes and edges',
  withheld: { cli: 'It is the data of a chart. `hdd registry` writes it as a page' },
  params: {},
  output: objectWith({ nodes: 'array', edges: 'array' }),
  answer: (call) => inStudy(call, hdd.researchMap),
});

export const index = defineView({
  description: 'Give the index of all studies, and say whether its file holds it',
  command: 'hdd registry --check',
  params: { output: optional(LINE, `Instead of ${hdd.REGISTRY_FILE}`, { withheld: COMMAND_LINE_ONLY }) },
  output: objectWith({ path: 'string', stale: 'boolean', text: 'string' }),
  answer: (call, { output }) =>
    inStudy(call, (study, runsOf) => {
      const path = fromRoot(study.board.root, output) ?? hdd.REGISTRY_FILE;
      const text = hdd.registryText(study, runsOf);
      return { path, stale: !hdd.fileSays(study, path, text), text };
    }),
});

async function inStudy<Answer>(
  { store, board }: Call & { board: Board },
  view: (study: hdd.Study, runsOf: hdd.RunsOf) => Answer,
): Promise<Answer> {
  const study = await loadStudy(store, board);
  return withRuns(store, board, (runsOf) => view(study, runsOf));
}
