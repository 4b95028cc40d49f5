import { queryLine } from './query.ts';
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
