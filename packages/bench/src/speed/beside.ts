// The same jobs run by another build, to show what a release has gained or lost.
import { join, resolve } from 'node:path';
import { DIST, type Job } from './measure.ts';
import type { Results } from './report.ts';

const MARK = ', by the other build';

/** `dist` is the other build's folder of that name. */
export function byOtherBuild(dist: string, job: Job): Job {
  const swapped = (word: string): string => (word === join(DIST, 'cli.cjs') ? resolve(dist, 'cli.js') : word);
  return { ...job, name: job.name + MARK, command: (round) => job.command(round).map(swapped) };
}

/** Takes the other build's figures out of the results, and gives ours divided by them. */
export function takeComparison(results: Results): string {
  const rows = [...results].flatMap(([size, figures]) =>
    [...figures].flatMap(([name, ours]) => {
      const other = figures.get(name + MARK);
      figures.delete(name + MARK);
      return other
        ? `| ${name} | ${size} | ${(ours.ms / other.ms).toFixed(2)} | ${(ours.mb / other.mb).toFixed(2)} |`
        : [];
    }),
  );
  return ['| This build ÷ the other | Items | Time | Memory |', '|---|---|---|---|', ...rows].join('\n');
}
