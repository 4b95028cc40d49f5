import { KanbanError, type KanbanService } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { pageFacts, pageOf, writeAnswer } from '../answers.ts';
import { anyObject, pageInput, pageOutput, writeInput, writeOutput } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

const VIEWS = ['verdicts', 'runs', 'links', 'critical_path', 'problems'] as const;

const ACTIONS = {
  idea: 'createIdea',
  literature: 'createLiterature',
  paper: 'createPaper',
  measure: 'createMeasure',
  hypothesis: 'createHypothesis',
  experiment: 'createExperiment',
  start_run: 'startRun',
  finish_run: 'finishRun',
} as const;

export const research = defineTool({
  name: 'kanban_research',
  title: 'Read the research',
  description:
    "See where hypothesis-driven research stands. `verdicts`: whether the runs support a hypothesis, those of a paper, or all. `runs`: an experiment's. `links`: an item's paper, hypotheses, experiments and measures. `critical_path`: the experiments that matter most, and what each waits for. `problems`: broken or missing links.",
  effect: 'reads',
  input: { view: z.enum(VIEWS), item_id: option(z.string(), 'For verdicts, runs and links'), ...pageInput },
  output: { rows: z.array(anyObject), ...pageOutput },
  async run(service, { view, item_id: id, ...paging }) {
    const page = pageOf(await rowsOf(service, view, id), paging);
    return { rows: page.items, ...pageFacts(page) };
  },
});

export const recordResearch = defineTool({
  name: 'kanban_record_research',
  title: 'Record research',
  description:
    'Create a research item with its ID and links, or record a run. The `fields` of each action, ? marking the optional: idea {title, kind?}; literature {title, idea?}; paper {number, title, authors?[]}; measure {title, unit, category}; hypothesis {statement, paper, target? such as ">=85%", measures?[], sourceIdea?, literature?[]}; experiment {title, hypothesis, measures?[]}; start_run {id of the experiment, being (the system under test), params?{}}; finish_run {id, metrics?{measure ID: number}, run?, summary?, failed?}.',
  // `force` in finish_run replaces a recorded result.
  effect: 'changes',
  input: { action: z.enum(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]), fields: anyObject, ...writeInput },
  output: { ...writeOutput, run: z.optional(z.string()) },
  async run({ research }, { action, fields, ...options }) {
    // Each operation checks its own input.
    const result = await research[ACTIONS[action]](fields as never, options);
    return { ...writeAnswer(result), ...result.data };
  },
});

async function rowsOf(service: KanbanService, view: (typeof VIEWS)[number], id?: string): Promise<readonly object[]> {
  const { research } = service;
  if (view === 'critical_path') return research.getCriticalPath();
  if (view === 'problems') {
    const { errors, warnings, orphaned } = await research.validate();
    const kinds = Object.entries({ error: errors, warning: warnings, orphan: orphaned });
    return kinds.flatMap(([kind, problems]) => problems.map((problem) => ({ kind, ...problem })));
  }
  if (view === 'verdicts') {
    const isHypothesis = id && (await service.load()).find(id)?.type === 'hypothesis';
    return isHypothesis ? [await research.getVerdict(id)] : research.getVerdicts(id);
  }
  if (!id) throw new KanbanError('invalid_input', `The view ${view} needs an item_id`);
  return view === 'runs' ? research.getRuns(id) : [await research.getLinks(id)];
}
