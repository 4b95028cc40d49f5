import { folderOf } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import { listFiles, readBlobs } from '@yurtle-kanban/git/read';
import { binarySearch, lowerBound } from '../cache/binary-search.ts';
import type { Allocate } from '../sources/scratch.ts';

export interface TreeEntry {
  path: string;
  hash: string;
}

/** The files of one commit. Only `below` costs more as they grow in number. */
export interface Tree {
  commit: string | undefined;
  hashOf(path: string): string | undefined;
  /** Sorted by path. */
  below(folder: string, limit?: number): TreeEntry[];
  /** Every folder that holds a file, at any depth. */
  folders(): readonly string[];
  /** A file's content, if it can be had without git. */
  atHand?(path: string, allocate?: Allocate): Uint8Array | undefined;
  /** By hash. */
  contents(files: readonly TreeEntry[]): Map<string, Uint8Array>;
}

export function treeAt(repository: Repository, commit: string | undefined): Tree {
  const files = commit ? listFiles(repository, commit, ['']).filter(({ isLink }) => !isLink) : [];
  files.sort(byPath);
  let folders: string[] | undefined;
  return {
    commit,
    ...searchable(files.length, (row) => files[row] as TreeEntry),
    folders: () => (folders ??= foldersOf(files)),
    contents: (wanted) => readBlobs(repository, [...new Set(wanted.map(({ hash }) => hash))]),
  };
}

/** For files that are sorted by path. */
export function searchable(
  count: number,
  at: (row: number) => TreeEntry,
  rowOf = (path: string) => binarySearch(count, path, (row) => at(row).path),
): Pick<Tree, 'hashOf' | 'below'> {
  const pathAt = (row: number): string => at(row).path;
  return {
    hashOf(path) {
      const row = rowOf(path);
      return row === undefined ? undefined : at(row).hash;
    },
    below(folder, limit = count) {
      const files: TreeEntry[] = [];
      for (let row = lowerBound(count, folder, pathAt); row < count && files.length < limit; row++) {
        const { path, hash } = at(row);
        if (!path.startsWith(folder)) break;
        files.push({ path, hash });
      }
      return files;
    },
  };
}

/** A tree with some files changed. One whose hash is '' is removed. */
export function changedTree(tree: Tree, changes: readonly TreeEntry[], contents: Tree['contents']): Tree {
  const hashes = new Map(changes.map(({ path, hash }) => [path, hash]));
  const present = changes.filter(({ hash }) => hash !== '');
  const below: Tree['below'] = (folder, limit = Number.POSITIVE_INFINITY) =>
    tree
      .below(folder, limit + changes.length - present.length)
      .filter(({ path }) => !hashes.has(path))
      .concat(present.filter(({ path }) => path.startsWith(folder)))
      .sort(byPath)
      .slice(0, limit);
  return {
    commit: tree.commit,
    hashOf: (path) => (hashes.has(path) ? hashes.get(path) || undefined : tree.hashOf(path)),
    below,
    atHand: (path, allocate) => (hashes.has(path) ? undefined : tree.atHand?.(path, allocate)),
    folders() {
      const thinned = foldersOf(changes.filter(({ hash }) => hash === ''));
      const kept = tree.folders().filter((folder) => !thinned.includes(folder) || below(folder, 1).length > 0);
      return [...new Set(kept.concat(foldersOf(present)))].sort();
    },
    contents(files) {
      const found = tree.contents(files.filter(({ path }) => !hashes.has(path)));
      for (const [hash, bytes] of contents(files.filter(({ path }) => hashes.has(path)))) found.set(hash, bytes);
      return found;
    },
  };
}

function foldersOf(files: readonly TreeEntry[]): string[] {
  const folders = new Set<string>();
  for (const { path } of files) {
    for (let folder = folderOf(path); folder && !folders.has(folder); folder = folderOf(folder.slice(0, -1))) {
      folders.add(folder);
    }
  }
  return [...folders].sort();
}

function byPath(a: TreeEntry, b: TreeEntry): number {
  return a.path < b.path ? -1 : 1;
}
