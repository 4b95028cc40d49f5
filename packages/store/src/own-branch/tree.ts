import type { Repository } from '@yurtle-kanban/git/locate';
import { listFiles, readBlobs } from '@yurtle-kanban/git/read';
import { binarySearch } from '../cache/binary-search.ts';

/** The files of one commit. Two lists are made much more quickly than a map, and every read makes them. */
export interface Tree {
  commit: string | undefined;
  /** Sorted. */
  paths: readonly string[];
  hashes: readonly string[];
  /** By hash. */
  contents(rows: readonly number[]): Map<string, Uint8Array>;
}

export function treeAt(repository: Repository, commit: string | undefined): Tree {
  const files = commit ? listFiles(repository, commit, ['']).filter(({ isLink }) => !isLink) : [];
  files.sort((a, b) => (a.path < b.path ? -1 : 1));
  const hashes = files.map(({ hash }) => hash);
  return {
    commit,
    paths: files.map(({ path }) => path),
    hashes,
    contents: (rows) => readBlobs(repository, [...new Set(rows.map((row) => hashes[row] as string))]),
  };
}

export function rowOf({ paths }: Tree, path: string): number | undefined {
  return binarySearch(paths.length, path, (row) => paths[row] as string);
}
