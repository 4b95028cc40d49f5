import {
  closeSync,
  constants,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  type Stats,
  statSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { isOutsideRoot, type Snapshot } from '@yurtle-kanban/board';
import { asGitSpells, folderIdentity } from '@yurtle-kanban/system';
import { isSystemError } from '../errors.ts';
import { SCRATCH_BYTES, scratch } from './scratch.ts';
import { spellFolders } from './spelling.ts';

/** In bytes. Such a folder holds thousands of items, and every read would pay for a look at their names. */
const LARGE_LISTING = 32_768;

/** No file system gives fewer bytes than a page unless the file ends there, so most files take one read. */
const UNSPLIT_BYTES = 4096;

/** A folder on disk, read as it is at each call. */
export function folderSnapshot(root: string): Snapshot {
  const snapshot: Snapshot = {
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
        .map((entry) => asGitSpells(entry.name) + (isFolder(entry) ? '/' : ''))
        .sort();
    },
    spell(folders) {
      const statOf = (folder: string): Stats | undefined => statIfPresent(resolve(root, folder));
      const foldersIn = (parent: string): string[] =>
        (statOf(parent)?.size ?? 0) > LARGE_LISTING ? [] : snapshot.list(parent);
      try {
        return spellFolders(folders, foldersIn, (folder) => statOf(folder) !== undefined);
      } catch (error) {
        // The scan reports a folder that cannot be read.
        if (isSystemError(error, 'EACCES', 'EPERM')) return [...folders];
        throw error;
      }
    },
  };
  const peek: Snapshot['peek'] = (path) => readIfSmall(isOutsideRoot(path) ? resolve(root, path) : `${root}/${path}`);
  // Not enumerable, so that a copy with a `read` of its own is not bypassed.
  return Object.defineProperty(snapshot, 'peek', { value: peek });
}

function readIfSmall(path: string): Uint8Array | undefined {
  const bytes = scratch(SCRATCH_BYTES);
  let file: number | undefined;
  try {
    // A named pipe neither holds up this open nor allows a read at a position.
    file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    for (let length = 0; length < bytes.length; ) {
      const count = readSync(file, bytes, length, bytes.length - length, length);
      length += count;
      if (count === 0 || length < UNSPLIT_BYTES) return bytes.subarray(0, length);
    }
  } catch (error) {
    if (!isSystemError(error)) throw error;
  } finally {
    if (file !== undefined) closeSync(file);
  }
  return undefined;
}

/** The folder's stats, the first time that a walk comes to it. Links can lead back to one that was already searched. */
export function enterFolder(absolute: string, visited: Set<string>): Stats | undefined {
  const stats = statIfPresent(absolute);
  if (!stats?.isDirectory()) return undefined;
  const identity = folderIdentity(absolute, stats);
  if (visited.has(identity)) return undefined;
  visited.add(identity);
  return stats;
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
