// Files that git knows and the checkout lacks, and the other way round.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readTextIfPresent } from '@yurtle-kanban/system';
import { query, queryBelow } from './query.ts';
import { settingsText } from './remotes.ts';
import type { Repository } from './repository.ts';
import { nameList, namesIn } from './syntax.ts';

/** Starts no process. */
export function isSparse(repository: Repository): boolean {
  if (!existsSync(join(repository.gitDir, 'info/sparse-checkout'))) return false;
  const settings = `${settingsText(repository)}\n${readTextIfPresent(join(repository.gitDir, 'config.worktree'))}`;
  const value = [...settings.matchAll(/^\s*sparsecheckout\s*=\s*(\w+)/gim)].at(-1)?.[1];
  return /^(true|yes|on|1)$/i.test(value ?? '');
}

/** The files at or below these paths that a sparse checkout leaves out. All paths are from the top level. */
export function sparseFiles(repository: Repository, paths: readonly string[]): string[] {
  if (paths.length === 0 || !isSparse(repository)) return [];
  const entries = queryBelow(repository, ['ls-files', '-t', '-z'], paths);
  const skipped = namesIn(entries).flatMap((entry) => (entry.startsWith('S ') ? entry.slice(2) : []));
  return skipped.filter((path) => !existsSync(join(repository.topLevel, path)));
}

/** Those of the paths that git ignores. A tracked file is never ignored, nor is a folder that holds one. */
export function ignoredPaths(repository: Repository, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  // This command takes no --literal-pathspecs, and `./` keeps a leading colon plain.
  const input = nameList(paths.map((path) => `./${path}`));
  const output = query(repository, ['--no-literal-pathspecs', 'check-ignore', '-z', '--stdin'], input);
  return namesIn(output).map((path) => path.slice('./'.length));
}
