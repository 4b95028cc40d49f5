import { blobsDirectly, filesDirectly, lineageDirectly } from './direct/walks.ts';
import { catBlobs } from './objects.ts';
import { query, queryLine } from './query.ts';
import type { Repository } from './repository.ts';

/** The one that holds the others in its history, or else the one that was committed last. */
export function newestCommit(repository: Repository, commits: readonly string[]): string | undefined {
  const [a = '', b = ''] = commits;
  const newer = commits.length === 2 ? lineageDirectly(repository, a, b)?.[1] : undefined;
  return newer ?? queryLine(repository, ['rev-list', '-1', '--date-order', '--ignore-missing', ...commits]);
}

/** As git reads it back in `lastCommitBy`. */
export function commitTime(repository: Repository, commit: string): string | undefined {
  return queryLine(repository, ['rev-list', '-1', '--no-commit-header', '--format=%cI', commit]);
}

export function lastCommitBy(repository: Repository, tip: string, time: string): string | undefined {
  return queryLine(repository, ['rev-list', '-1', '--first-parent', `--before=${time}`, tip]);
}

/** The first of these files that the commit has. */
export function readFirstAt(repository: Repository, commit: string, paths: readonly string[]): Uint8Array | undefined {
  const files = filesDirectly(repository, commit, paths);
  const [first] = paths.flatMap((path) => files?.find((file) => file.path === path)?.hash ?? []);
  const known = first && blobsDirectly(repository, [first])?.get(first);
  if (known) return known;
  return catBlobs(
    repository,
    paths.map((path) => `${commit}:${path}`),
  ).find((bytes) => bytes !== undefined);
}

/** The hash of every content that a file has had, up to this commit. */
export function blobsInHistory(repository: Repository, commit: string): Set<string> {
  const args = ['log', '--format=', '--raw', '--no-abbrev', '--no-renames', '--root', '-m', '--no-show-signature'];
  const log = query(repository, [...args, commit]).toString('latin1');
  return new Set(Array.from(log.matchAll(/^:\d+ \d+ \w+ (\w+) /gm), ([, hash = '']) => hash));
}

/** Stricter than git, so that the name is also safe in a path, in YAML and on a command line. */
export function isBranchName(name: string): boolean {
  const isPart = (part: string): boolean => /^\w[\w.-]*$/.test(part) && !/\.\.|\.(lock)?$/.test(part);
  return name !== 'HEAD' && name.split('/').every(isPart);
}
