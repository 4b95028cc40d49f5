import type { Status } from '@yurtle-kanban/board';
import type { RunsOf } from '../study/run.ts';
import type { Study } from '../study/study.ts';
import { RESEARCH_TYPES, type ResearchType } from '../study/vocabulary.ts';
import { judge, type Verdict } from '../verdict/verdict.ts';

export interface ResearchMap {
  nodes: {
    id: string;
    type: string;
    title: string;
    status: Status;
    /** Of an experiment. */
    runs?: number;
    /** Of a hypothesis. */
    verdict?: Verdict['verdict'];
  }[];
  /** Each leads the way a study goes: from idea and paper to experiment and measure. */
  edges: { from: string; to: string; label: string }[];
}

const STEPS: [from: ResearchType, to: ResearchType, label: string][] = [
  ['idea', 'literature', 'explored in'],
  ['idea', 'hypothesis', 'led to'],
  ['literature', 'hypothesis', 'informs'],
  ['paper', 'hypothesis', 'claims'],
  ['hypothesis', 'experiment', 'tested by'],
  ['hypothesis', 'measure', 'measured by'],
  ['experiment', 'measure', 'reports'],
];

/** All studies as nodes and edges, for drawing. */
export function researchMap(study: Study, runsOf: RunsOf): ResearchMap {
  const items = new Set(RESEARCH_TYPES.flatMap((type) => study.ofType(type)));
  const nodes = Array.from(items, (item) => ({
    id: item.id,
    type: item.type,
    title: item.title,
    status: item.status,
    ...(item.type === 'experiment' && { runs: runsOf(item).length }),
    ...(item.type === 'hypothesis' && { verdict: judge(study, item, runsOf).verdict }),
  }));
  const edges = STEPS.flatMap(([from, to, label]) =>
    study.ofType(from).flatMap((source) => {
      const targets = to === 'measure' ? study.linked(source, to) : study.linkedFrom(to, source);
      return targets.filter((target) => items.has(target)).map(({ id }) => ({ from: source.id, to: id, label }));
    }),
  );
  return { nodes, edges };
}
