import { compareKeys, fieldList, findTarget, groupBy, type Item, sameName } from '@yurtle-kanban/board';
import type { Run, RunsOf } from '../study/run.ts';
import type { Study } from '../study/study.ts';

/** In the order of the critical path. */
const READINESS = [
  'ready_for_training',
  'training_in_progress',
  'blocked_by_dev',
  'needs_analysis',
  'training_complete',
  'no_dev_dependency',
] as const;

export type Readiness = (typeof READINESS)[number];

/** An experiment on the critical path. Missing text is empty. */
export interface PathEntry {
  experiment_id: string;
  title: string;
  status: string;
  hypothesis_id: string;
  paper_id: string;
  implements: string[];
  implements_status: Record<string, string>;
  readiness: Readiness;
  runs: number;
  last_run_status: string;
  last_outcome: string;
  /** The other experiments of its hypothesis, plus the other hypotheses of its paper. */
  downstream_impact: number;
  blocking_chain: string[];
  compute_requirement: string;
  assignee: string;
}

export interface PathOptions {
  /** Only experiments assigned to this name. */
  agent?: string | undefined;
  readyForTraining?: boolean | undefined;
}

/** A development item that experiments wait for. */
export interface DevBlocker {
  expedition_id: string;
  title: string;
  status: string;
  assignee: string;
  unblocks_experiments: string[];
  impact: number;
}

/** Every experiment, those that can start first. */
export function criticalPath(study: Study, runsOf: RunsOf, { agent, readyForTraining }: PathOptions = {}): PathEntry[] {
  const keyOf = (entry: PathEntry): number[] => [READINESS.indexOf(entry.readiness), -entry.downstream_impact];
  return study
    .ofType('experiment')
    .filter(({ assignee }) => agent === undefined || sameName(assignee, agent))
    .map((experiment) => entryOf(study, experiment, runsOf(experiment)))
    .filter(({ readiness }) => !readyForTraining || readiness === 'ready_for_training')
    .sort((a, b) => compareKeys(keyOf(a), keyOf(b)));
}

/** The unfinished work that experiments wait for, that which frees most first. */
export function devBlockers(study: Study, runsOf: RunsOf): DevBlocker[] {
  const waits = criticalPath(study, runsOf).flatMap((entry) =>
    entry.implements.flatMap((id) => {
      const work = findTarget(study.board, id);
      return work && work.status !== 'done' ? { work, experiment: entry.experiment_id } : [];
    }),
  );
  const blockers = Array.from(
    groupBy(waits, ({ work }) => work),
    ([work, group]) => ({
      expedition_id: work.id,
      title: work.title,
      status: work.status,
      assignee: work.assignee ?? '',
      unblocks_experiments: group.map(({ experiment }) => experiment),
      impact: group.length,
    }),
  );
  return blockers.sort((a, b) => compareKeys([-a.impact, a.expedition_id], [-b.impact, b.expedition_id]));
}

/** The development items that an experiment needs, as the board spells them. */
export function implementedBy({ board }: Study, experiment: Item): string[] {
  return [...new Set(fieldList(experiment.metadata.implements).map((id) => findTarget(board, id)?.id ?? id))];
}

function entryOf(study: Study, experiment: Item, runs: readonly Run[]): PathEntry {
  const [hypothesis] = study.links(experiment, 'hypothesis');
  const [paper] = hypothesis?.item ? study.links(hypothesis.item, 'paper') : [];
  const others = (children: readonly Item[] | undefined): number => Math.max(0, (children?.length ?? 0) - 1);
  const needs = implementedBy(study, experiment);
  const statuses = needs.map((id) => findTarget(study.board, id)?.status ?? 'not_found');
  return {
    experiment_id: experiment.id,
    title: experiment.title,
    status: experiment.status,
    hypothesis_id: hypothesis?.id ?? '',
    paper_id: paper?.id ?? '',
    implements: needs,
    implements_status: Object.fromEntries(needs.map((id, index) => [id, statuses[index] as string])),
    readiness: readinessOf(statuses, runs),
    runs: runs.length,
    last_run_status: runs[0]?.status ?? '',
    last_outcome: runs[0]?.result?.outcome ?? '',
    downstream_impact:
      others(hypothesis?.item && study.linkedFrom('experiment', hypothesis.item)) +
      others(paper?.item && study.linkedFrom('hypothesis', paper.item)),
    blocking_chain: [hypothesis, paper].flatMap((link) => link?.id ?? []),
    compute_requirement: experiment.computeRequirement ?? '',
    assignee: experiment.assignee ?? '',
  };
}

function readinessOf(devStatuses: string[], runs: readonly Run[]): Readiness {
  if (devStatuses.length === 0) return 'no_dev_dependency';
  if (devStatuses.some((status) => status !== 'done')) return 'blocked_by_dev';
  if (runs.some(({ status }) => status === 'complete'))
    return runs.some(({ result }) => result?.outcome || result?.summary) ? 'needs_analysis' : 'training_complete';
  return runs.some(({ status }) => status === 'running') ? 'training_in_progress' : 'ready_for_training';
}
