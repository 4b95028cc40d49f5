import type { Item } from '@yurtle-kanban/board';
import type { Run } from '../study/run.ts';
import { formatQuantity } from './quantity.ts';
import { scaleFor } from './scale.ts';
import { type Statistics, statisticsOf } from './statistics.ts';
import type { Subject } from './subject.ts';
import { type Condition, holds } from './target.ts';

/** One condition of a target, held against the runs. */
export interface Check {
  condition: string;
  /** The measure's ID, else the metric's name. */
  subject: string;
  /** Of all values here. */
  unit: string;
  /** Whether the mean meets the condition. Null without a value. */
  met: boolean | null;
  statistics: Statistics | null;
  runs: { experiment: string; run: string; being: string; metric: string; value: number; met: boolean }[];
  /** What a reader should know before trusting it. */
  notes: string[];
}

export interface Trial {
  experiment: Item;
  run: Run;
}

export function check(condition: Condition, subject: Subject, measureUnit: string, trials: readonly Trial[]): Check {
  const recorded = trials.flatMap((trial) => {
    const metric = trial.run.result?.metrics.find(({ name }) => subject.names.includes(name));
    return metric ? { ...trial, metric } : [];
  });
  const scale = scaleFor(
    condition,
    measureUnit,
    recorded.map(({ metric }) => metric),
  );
  const notes = new Set<string>();
  const runs = recorded.flatMap(({ experiment, run, metric }) => {
    const converted = scale.convert(metric);
    if (!converted) {
      const written = formatQuantity(metric.value, metric.unit || measureUnit);
      notes.add(`Run ${run.name} is left out: ${written} cannot be compared with ${scale.unit}.`);
      return [];
    }
    const { value, asFraction } = converted;
    if (asFraction) notes.add('Bare values up to 1 are read as fractions: 0.8 is 80%. Record 0.8% to mean that.');
    const met = holds(condition, value);
    return { experiment: experiment.id, run: run.name, being: run.being, metric: metric.name, value, met };
  });

  const statistics = statisticsOf(runs.map(({ value }) => value));
  const meeting = runs.filter(({ met }) => met).length;
  const beings = new Set(runs.map(({ being }) => being)).size;
  if (runs.length === 1) notes.add('One run shows no spread.');
  if (meeting > 0 && meeting < runs.length)
    notes.add(`The runs disagree: ${meeting} of ${runs.length} meet the target.`);
  if (beings > 1) notes.add(`The mean mixes ${beings} beings. Choose one with --being.`);
  return {
    condition: condition.text,
    subject: subject.label,
    unit: scale.unit,
    met: statistics && holds(condition, statistics.mean),
    statistics,
    runs,
    notes: [...notes],
  };
}
