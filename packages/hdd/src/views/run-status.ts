import { resolve } from 'node:path';
import { metricValue, type Run } from '../study/run.ts';

export interface RunJson {
  timestamp: string;
  being: string;
  status: string;
  run_by: string;
  params: Record<string, string>;
  /** Absolute. */
  run_path: string;
  /** The name that `finish --run` takes. */
  run: string;
  finished: string | null;
  /** The last three are there only when the run has a `metrics.json`. */
  outcome?: string;
  summary?: string;
  /** A value with a unit is text. */
  metrics?: Record<string, number | string>;
}

export function runJson({ name, path, result, ...run }: Run, root: string): RunJson {
  return {
    timestamp: run.created ?? name,
    being: run.being,
    status: run.status,
    run_by: run.runBy,
    params: run.params,
    run_path: resolve(root, path),
    run: name,
    finished: run.finished ?? null,
    ...(result && {
      outcome: result.outcome,
      summary: result.summary,
      metrics: Object.fromEntries(result.metrics.map((metric) => [metric.name, metricValue(metric)])),
    }),
  };
}
