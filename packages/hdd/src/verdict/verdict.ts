import { type Item, KanbanError, sameName } from '@yurtle-kanban/board';
import type { RunsOf } from '../study/run.ts';
import type { Study } from '../study/study.ts';
import { type Check, check, type Trial } from './check.ts';
import { measuresOfExperiment } from './measures.ts';
import { formatQuantity } from './quantity.ts';
import { type Choices, subjectsOf } from './subject.ts';
import { type Condition, holds, readTarget } from './target.ts';

export interface Verdict {
  hypothesis: string;
  title: string;
  target: string | null;
  verdict: 'supported' | 'refuted' | 'no_evidence' | 'unreadable_target';
  /** The verdict in one sentence. */
  reason: string;
  /** One for each condition of the target. */
  checks: Check[];
  /** How many runs there are of each status. Only complete ones are evidence. */
  runs: Record<string, number>;
}

export interface VerdictOptions {
  /** The metric or measure that a target of one condition is about. */
  metric?: string | undefined;
  /** Only the runs of this experiment. */
  experiment?: string | undefined;
  /** Only the runs of this being. */
  being?: string | undefined;
}

type Finding = Pick<Verdict, 'verdict' | 'reason' | 'checks'>;

export const TARGET_EXAMPLES = 'Write a comparison such as ">=85%" or "latency < 200 ms".';

/** Holds the mean of a hypothesis's complete runs against its target. */
export function judge(study: Study, hypothesis: Item, runsOf: RunsOf, options: VerdictOptions = {}): Verdict {
  const experiments = experimentsOf(study, hypothesis, options.experiment);
  const trials = experiments
    .flatMap((experiment) => runsOf(experiment).map((run) => ({ experiment, run })))
    .filter(({ run }) => options.being === undefined || sameName(run.being, options.being));
  const counts = new Map<string, number>();
  for (const { run } of trials) counts.set(run.status, (counts.get(run.status) ?? 0) + 1);

  const target = study.text(hypothesis, 'target') ?? null;
  const conditions = target === null ? undefined : readTarget(target);
  const complete = trials.filter(({ run }) => run.status === 'complete');
  const finding = conditions
    ? weigh(study, about(conditions, options.metric), choicesOf(study, hypothesis, experiments, complete), complete)
    : unreadable(
        `${target === null ? 'It has no target.' : `The target cannot be read: ${target}.`} ${TARGET_EXAMPLES}`,
      );
  return { hypothesis: hypothesis.id, title: hypothesis.title, target, ...finding, runs: Object.fromEntries(counts) };
}

function weigh(study: Study, conditions: Condition[], choices: Choices, trials: Trial[]): Finding {
  if (choices.recorded.length === 0) {
    const reason = trials.length === 0 ? 'There is no complete run.' : 'No complete run has recorded a metric.';
    return { verdict: 'no_evidence', reason, checks: [] };
  }
  const checks: Check[] = [];
  for (const condition of conditions) {
    const [subject, ...others] = subjectsOf(study, condition, choices);
    if (!subject || others.length > 0) {
      const labels = [subject, ...others].map((each) => each?.label);
      const way = `Write it as "${labels[0]} ${condition.text}", or choose with --metric.`;
      return unreadable(`The target does not say which of these it is about: ${labels.join(', ')}. ${way}`);
    }
    checks.push(check(condition, subject, (subject.measure && study.text(subject.measure, 'unit')) ?? '', trials));
  }

  const sentences = checks.map((each, index) => describe(each, conditions[index] as Condition, choices));
  const having = (met: boolean | null): string => sentences.filter((_, index) => checks[index]?.met === met).join(' ');
  if (having(false)) return { verdict: 'refuted', reason: having(false), checks };
  if (having(null)) return { verdict: 'no_evidence', reason: having(null), checks };
  return { verdict: 'supported', reason: having(true), checks };
}

function describe(
  { subject, statistics, unit, met, notes }: Check,
  condition: Condition,
  { recorded }: Choices,
): string {
  if (!statistics && notes.length > 0) return `No value of ${subject} can be compared with ${condition.text}.`;
  if (!statistics) return `No complete run has recorded ${subject}. Choose with --metric from: ${recorded.join(', ')}.`;
  const rounded = Number(statistics.mean.toPrecision(5));
  // Rounding must not make 84.9999 look as if it met 85.
  const mean = formatQuantity(holds(condition, rounded) === met ? rounded : statistics.mean, unit);
  const source = statistics.count === 1 ? 'in its one run' : `on average over ${statistics.count} runs`;
  return `${subject} is ${mean} ${source}, which ${met ? 'meets' : 'misses'} ${condition.text}.`;
}

function experimentsOf(study: Study, hypothesis: Item, id: string | undefined): Item[] {
  const all = study.linked(hypothesis, 'experiment');
  if (id === undefined) return all;
  const experiment = study.require('experiment', id);
  if (all.includes(experiment)) return [experiment];
  throw new KanbanError('invalid_input', `${experiment.id} does not test ${hypothesis.id}`);
}

function choicesOf(study: Study, hypothesis: Item, experiments: Item[], trials: Trial[]): Choices {
  const own = study.linked(hypothesis, 'measure');
  const all = [...new Set(own.concat(experiments.flatMap((experiment) => measuresOfExperiment(study, experiment))))];
  const recorded = new Set(trials.flatMap(({ run }) => run.result?.metrics.map(({ name }) => name) ?? []));
  return { own: own.length > 0 ? own : all, all, recorded: [...recorded] };
}

function about(conditions: Condition[], metric: string | undefined): Condition[] {
  if (metric === undefined) return conditions;
  if (conditions.filter(({ subject }) => subject).length > 1) {
    throw new KanbanError('invalid_input', 'The target names several metrics, so --metric cannot stand for them');
  }
  const isOpen = conditions.some(({ subject }) => !subject);
  return conditions.map((condition) => (isOpen && condition.subject ? condition : { ...condition, subject: metric }));
}

function unreadable(reason: string): Finding {
  return { verdict: 'unreadable_target', reason, checks: [] };
}
