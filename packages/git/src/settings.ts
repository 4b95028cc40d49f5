import { queryLine } from './query.ts';
import type { Repository } from './repository.ts';
import { git } from './run.ts';

export function readSetting(repository: Repository, key: string): string | undefined {
  return queryLine(repository, ['config', '--get', key]);
}

/** Sets one key for this clone and its linked worktrees. */
export async function writeSetting(repository: Repository, key: string, value: string): Promise<void> {
  await git(repository.topLevel, ['config', '--local', '--replace-all', key, value]);
}
