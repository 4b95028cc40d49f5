import type { Item } from '@yurtle-kanban/board';
import { formatQuantity, type Quantity } from '../verdict/quantity.ts';
import { isPlainId } from './plain-id.ts';

/** The same for every project, whatever its boards' paths are. */
export const RUNS_FOLDER = 'research/runs/';

export interface Run {
  /** The name of its folder, which starts with the time at which it began. */
  name: string;
  /** Its folder from the project's root, without a final slash. */
  path: string;
  /** `running`, `complete` or `failed`, unless a script wrote something else. */
  status: string;
  being: string;
  runBy: string;
  created: string | undefined;
  finished: string | undefined;
  params: Record<string, string>;
  /** What its `metrics.json` says. */
  result: RunResult | undefined;
}

export interface RunResult {
  outcome: string;
  summary: string;
  metrics: Metric[];
}

export interface Metric extends Quantity {
  name: string;
}

/** The runs of an experiment, newest first. */
export type RunsOf = (experiment: Item) => readonly Run[];

/** As JSON holds it: a number, or text when it has a unit. */
export function metricValue({ value, unit }: Quantity): number | string {
  return unit ? formatQuantity(value, unit) : value;
}

/** Undefined for an ID that cannot be the name of a folder. */
export function runsFolder({ id }: Pick<Item, 'id'>): string | undefined {
  return isPlainId(id) ? `${RUNS_FOLDER}${id}/` : undefined;
}
