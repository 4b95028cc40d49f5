import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** One process to time. `round` counts the runs, so that a write can differ each time. */
export interface Job {
  name: string;
  cwd: string;
  command(round: number): string[];
  /** What it reads on stdin. */
  input?: string;
  /** Untimed, before each run. */
  prepare?(round: number): void;
  /** Runs in every nth round only, for a job that takes seconds. */
  every?: number;
  /** Runs this often in each round, for a job so short that one slow spell can move its median. */
  repeats?: number;
  /** It keeps no cache, so it needs no run to warm one. */
  isAlwaysCold?: boolean;
}

export interface Figure {
  /** The median wall time. */
  ms: number;
  /** Peak resident memory. NaN where GNU time is not installed. */
  mb: number;
}

export type Figures = Map<string, Figure>;

export const DIST: string = join(import.meta.dirname, '../../../../dist');

export const bareNode: Job = { name: 'bare Node', cwd: DIST, command: () => [process.execPath, '-e', '0'], repeats: 3 };

export function ours(...args: string[]): string[] {
  return [process.execPath, join(DIST, 'cli.cjs'), ...args];
}

/** Runs the jobs in turn, round after round, so that a slow spell of the machine falls on all alike. */
export function measure(jobs: readonly Job[], rounds: number): Figures {
  // The first run warms the caches and is not counted. The second gives the memory.
  for (const job of jobs) if (!job.isAlwaysCold) runOnce(job, 0);
  const memory = jobs.map((job) => peakMemory(job, 1));
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    // A process runs slower straight after a large one, so the order differs from round to round.
    const order = [...jobs.entries()]
      .flatMap((entry) => Array.from({ length: entry[1].repeats ?? 1 }, () => ({ entry, place: Math.random() })))
      .sort((a, b) => a.place - b.place);
    for (const [index, job] of order.map(({ entry }) => entry)) {
      const taken = times[index] as number[];
      if (round % (job.every ?? 1) === 0) taken.push(runOnce(job, taken.length + 2).ms);
    }
  }
  return new Map(
    jobs.map(({ name }, index) => [name, { ms: median(times[index] ?? []), mb: memory[index] as number }]),
  );
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

function peakMemory(job: Job, round: number): number {
  const hasTime = spawnSync('/usr/bin/time', ['-f', '%M', 'true']).status === 0;
  const { stderr } = runOnce(job, round, hasTime ? ['/usr/bin/time', '-f', '%M'] : []);
  return hasTime ? Number(stderr.trim().split('\n').at(-1)) / 1024 : Number.NaN;
}

function runOnce(job: Job, round: number, wrapper: string[] = []): { ms: number; stderr: string } {
  job.prepare?.(round);
  const [program = '', ...args] = [...wrapper, ...job.command(round)];
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: job.cwd,
    maxBuffer: 2 ** 30,
    input: job.input,
    stdio: [job.input ? 'pipe' : 'ignore', 'pipe', 'pipe'],
  });
  const ms = performance.now() - started;
  if (status !== 0) throw new Error(`${job.name} exited with ${status}: ${stderr}`);
  return { ms, stderr: stderr.toString() };
}
