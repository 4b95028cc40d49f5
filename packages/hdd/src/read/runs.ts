import { fieldText, type Item, type Snapshot } from '@yurtle-kanban/board';
import { decode, type FieldValue, YurtleError } from '@yurtle-kanban/yurtle/text';
import { type Run, type RunsOf, runsFolder } from '../study/run.ts';
import { readRunConfig } from './run-config.ts';
import { readRunResult } from './run-result.ts';

export const RUN_CONFIG = 'config.yaml';
export const RUN_RESULT = 'metrics.json';

type Warn = (message: string) => void;

/** Parsed configs by their text. */
export interface ConfigCache {
  get(text: string): Record<string, FieldValue> | undefined;
  set(text: string, config: Record<string, FieldValue>): void;
}

/** Reads the runs of each experiment once, when they are first asked for. `warn` hears of files that cannot be read. */
export function runReader(snapshot: Snapshot, warn: Warn, cache?: ConfigCache): RunsOf {
  const readConfig = (text: string): Record<string, FieldValue> => {
    const known = cache?.get(text);
    const config = known ?? readRunConfig(text);
    if (!known) cache?.set(text, config);
    return config;
  };
  const known = new Map<Item, Run[]>();
  return (experiment) => {
    const runs = known.get(experiment) ?? readRuns(snapshot, experiment, readConfig, warn);
    known.set(experiment, runs);
    return runs;
  };
}

function readRuns(snapshot: Snapshot, experiment: Item, readConfig: typeof readRunConfig, warn: Warn): Run[] {
  const folder = runsFolder(experiment);
  const names = folder ? snapshot.list(folder).filter((name) => name.endsWith('/')) : [];
  snapshot.prefetch?.(names.flatMap((name) => [folder + name + RUN_CONFIG, folder + name + RUN_RESULT]));

  const readFile = <Value>(path: string, parse: (text: string) => Value): Value | undefined => {
    const bytes = snapshot.read(path);
    try {
      return bytes && parse(decode(bytes).text);
    } catch (error) {
      if (!(error instanceof YurtleError)) throw error;
      warn(`${path}: Cannot be read: ${error.message}`);
      return undefined;
    }
  };

  const newestFirst = names
    .map((name) => name.slice(0, -1))
    .sort()
    .reverse();
  return newestFirst.flatMap((name) => {
    const path = folder + name;
    const config = readFile(`${path}/${RUN_CONFIG}`, readConfig);
    if (!config) return [];
    return {
      name,
      path,
      status: statusOf(fieldText(config.status)),
      being: fieldText(config.being) ?? '',
      runBy: fieldText(config.run_by) ?? '',
      created: fieldText(config.created),
      finished: fieldText(config.finished),
      params: paramsOf(config.params),
      result: readFile(`${path}/${RUN_RESULT}`, readRunResult),
    };
  });
}

function statusOf(written = 'unknown'): string {
  const status = written.trim().toLowerCase();
  return status === 'completed' ? 'complete' : status;
}

function paramsOf(params: FieldValue | undefined): Record<string, string> {
  if (!params || typeof params === 'string' || Array.isArray(params)) return {};
  return Object.fromEntries(
    Object.entries(params).map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
}
