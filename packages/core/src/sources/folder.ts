import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Snapshot } from '@yurtle-kanban/board';
import { isSystemError } from '../errors.ts';

/** A folder on disk, read as it is at each call. */
export function folderSnapshot(root: string): Snapshot {
  return {
    read(path) {
      const file = resolve(root, path);
      return statIfPresent(file)?.isFile() ? readFileSync(file) : undefined;
    },
    list(folder) {
      const path = resolve(root, folder);
      if (!statIfPresent(path)?.isDirectory()) return [];
      const isFolder = (entry: Dirent): boolean =>
        (entry.isSymbolicLink() ? statIfPresent(resolve(path, entry.name)) : entry)?.isDirectory() ?? false;
      return readdirSync(path, { withFileTypes: true })
        .map((entry) => entry.name + (isFolder(entry) ? '/' : ''))
        .sort();
    },
  };
}

export const NO_THROW = { throwIfNoEntry: false } as const;

/** Follows links. A broken or looping one leads to nothing. */
export function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, NO_THROW);
  } catch (error) {
    if (isSystemError(error, 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG')) return undefined;
    throw error;
  }
}
