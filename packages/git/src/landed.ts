import { query, queryLine } from './query.ts';
import type { Repository } from './repository.ts';

export const WRITE_ID = 'Write-Id';

/**
 * The commit at or before `tip` that a draft with this `writeId` made. It tells whether a push landed when its answer
 * was lost. `since`, a commit from before the write, shortens the search.
 */
export function findWrite(repository: Repository, tip: string, writeId: string, since?: string): string | undefined {
  const line = `^${WRITE_ID}: ${writeId.replace(/[^\w-]/g, '[$&]')}$`;
  const range = since ? [tip, `^${since}`] : [tip];
  return queryLine(repository, ['rev-list', '-1', '--ignore-missing', '--basic-regexp', `--grep=${line}`, ...range]);
}

/** The write IDs with this start since `known`, or else in the last hours' commits at least. Roughly the oldest first. */
export function recentWrites(
  repository: Repository,
  tip: string,
  { prefix, hours, known }: { prefix: string; hours: number; known: string | undefined },
): string[] {
  const range = known ? [tip, `^${known}`] : [tip];
  const format = `--format=%(trailers:key=${WRITE_ID},valueonly)`;
  // A search by time ends at the first commit that a wrong clock has dated too early.
  const bounds = known ? ['--max-count=100000'] : ['--max-count=1000', `--since=${hours}.hours`];
  return bounds.flatMap((bound) =>
    query(repository, ['rev-list', '--reverse', '--ignore-missing', bound, format, ...range])
      .toString()
      .split('\n')
      .filter((line) => line.startsWith(prefix)),
  );
}

/** The last commits up to `tip`, oldest first. */
export function lastCommits(repository: Repository, tip: string, count: number): string[] {
  if (count === 1) return [tip];
  return queryLine(repository, ['rev-list', '--reverse', `--max-count=${count}`, tip])?.split('\n') ?? [];
}
