import { ANY_TEXT, arrayOf, objectWith, oneOf, optional, required } from '@yurtle-kanban/board/catalogue';
import { KanbanError, type KanbanService } from '@yurtle-kanban/core';
import { pageFacts, pageOf, writeAnswer } from '../answers.ts';
import { CURSOR, ITEM_ID, OBJECT, pageInput, pageOutput, writeInput, writeOutput } from '../schemas.ts';
import { defineTool } from '../tool.ts';
import { inToolWords } from '../tool-words.ts';

const VIEWS = ['verdicts', 'runs', 'links', 'critical_path', 'problems'] as const;

const ACTIONS = {
  idea: 'idea.create',
  literature: 'literature.create',
  paper: 'paper.create',
  measure: 'measure.create',
  hypothesis: 'hypothesis.create',
  experiment: 'experiment.create',
  start_run: 'experiment.run',
  finish_run: 'experiment.finish',
} as const;

export const research = defineTool({
  name: 'kanban_research',
  title: 'Read the research',
  description:
    "See where hypothesis-driven research stands. `verdicts`: whether the runs support a hypothesis, those of a paper, or all. `runs`: an experiment's. `links`: an item's paper, hypotheses, experiments and measures. `critical_path`: the experiments that matter most, and what each waits for. `problems`: broken or missing links.",
  effect: 'reads',
  alsoRuns: ['hdd.verdict', 'experiment.status', 'hdd.links', 'hdd.critical-path', 'hdd.validate'],
  spellings: { ...ITEM_ID, ...CURSOR },
  own: {
    view: required(oneOf(VIEWS), 'What to see'),
    id: optional(ANY_TEXT, 'For verdicts, runs and links'),
    ...pageInput,
  },
  output: objectWith({ rows: arrayOf('object'), ...pageOutput }),
  async run({ service }, { view, id, ...paging }) {
    const page = pageOf(await rowsOf(service, view, id), paging);
    const rows = view === 'verdicts' ? await Promise.all(page.items.map(withAdviceReworded)) : page.items;
    return { rows, ...pageFacts(page) };
  },
});

export const recordResearch = defineTool({
  name: 'kanban_record_research',
  title: 'Record research',
  description:
    'Create a research item with its ID and links, or record a run. The `fields` of each action, ? marking the optional: idea {title, kind?}; literature {title, idea?}; paper {number, title, authors?[]}; measure {title, unit, category}; hypothesis {statement, paper?, target? such as ">=85%", measures?[], sourceIdea?, literature?[]}; experiment {title, hypothesis?, measures?[]}; start_run {id of the experiment, being (the system under test), params?{}}; finish_run {id, metrics?{measure ID: number}, run?, summary?, failed?}.',
  // `force` in finish_run replaces a recorded result.
  effect: 'changes',
  alsoRuns: Object.values(ACTIONS),
  own: {
    action: required(oneOf(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]), 'What to record'),
    fields: required(OBJECT, "The action's input"),
    ...writeInput,
  },
  output: objectWith({ ...writeOutput, 'run?': 'string' }),
  run: async ({ service }, { action, fields, ...options }) =>
    writeAnswer(await service.run(ACTIONS[action], fields as never, options)),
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

/** A verdict's reason and notes may advise a narrower question, which only kanban_run can ask. */
async function withAdviceReworded(row: object): Promise<object> {
  const verdict = row as { reason: string; checks: { notes: string[] }[] };
  const reword = (text: string): Promise<string> =>
    inToolWords(text, { offered: [], tool: undefined, ran: ['hdd.verdict'] });
  const checks = verdict.checks.map(async (check) => ({ ...check, notes: await Promise.all(check.notes.map(reword)) }));
  return { ...verdict, reason: await reword(verdict.reason), checks: await Promise.all(checks) };
}
