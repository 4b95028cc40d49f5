import { query } from './query.ts';
import type { Repository } from './repository.ts';

/** The commits that `tip` holds and `since` does not, newest first. */
export function commitsBetween(repository: Repository, since: string | undefined, tip: string): string[] {
  return query(repository, ['rev-list', '--topo-order', ...range(since, tip)])
    .toString()
    .split('\n')
    .filter(Boolean);
}

/** The hashes that those commits gave each file below these paths, newest first. A removal gives ''. */
export function versionsBetween(
  repository: Repository,
  since: string | undefined,
  tip: string,
  paths: readonly string[],
): Map<string, string[]> {
  const format = ['--format=', '-z', '--raw', '--no-abbrev', '--no-renames', '--root', '--no-show-signature'];
  const args = ['log', ...format, '--topo-order', '--diff-merges=first-parent', ...range(since, tip)];
  const log = query(repository, [...args, '--', ...paths.map((path) => path || '.')]).toString();
  const versions = new Map<string, string[]>();
  for (const [, hash = '', path = ''] of log.matchAll(/:\d+ \d+ \w+ (\w+) \w+\0([^\0]+)\0/g)) {
    if (!versions.has(path)) versions.set(path, []);
    versions.get(path)?.push(/^0+$/.test(hash) ? '' : hash);
  }
  return versions;
}

function range(since: string | undefined, tip: string): string[] {
  return since ? [tip, `^${since}`] : [tip];
}
