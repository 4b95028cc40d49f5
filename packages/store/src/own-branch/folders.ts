// The board as plain files, for editors. A folder follows what reads show, except in the files that were edited.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import { readBlobs } from '@yurtle-kanban/git/read';
import { patiently, realPath, remove } from '@yurtle-kanban/system';
import { filesBelow } from '../board-files.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import { idOf } from '../id-in-file.ts';
import { folderSnapshot, statIfPresent } from '../sources/folder.ts';
import type { OwnBranch } from './branch.ts';
import type { BranchSource } from './source.ts';
import { shownFiles } from './view.ts';

export interface FolderState {
  /** Stands for the commit and the pending writes that it shows. */
  commit: string;
  /** The hash of the version that each file started from. */
  bases: Record<string, string>;
  /** Those of them that came from a pending write, and so may never be in git: by hash, in base64. */
  drafts?: Record<string, string>;
}

export type Folders = Record<string, FolderState>;

/** Keeps git from seeing the folder. A folder without it is no longer ours. */
const IGNORE = '.gitignore';

export function readFolders(branch: OwnBranch): Folders {
  const isSound = (folders: Folders): boolean => Object.values(folders).every((state) => state?.bases);
  const known = Object.entries(branch.readState('folders.json', isSound) ?? {});
  return Object.fromEntries(known.filter(([folder]) => statIfPresent(join(folder, IGNORE))));
}

/** Gives the folder's real path. The caller holds the write lock, as for all that follows. */
export function addFolder(branch: OwnBranch, path: string): string {
  const stats = statIfPresent(path);
  const folders = readFolders(branch);
  if (stats && folders[realPath(path)]) return realPath(path);
  // An editor's own settings, such as .obsidian, may be there already.
  const isFree = (name: string): boolean => name.startsWith('.') && !/^\.(git|kanban|yurtle)/.test(name);
  if (stats && !(stats.isDirectory() && readdirSync(path).every(isFree))) {
    throw new KanbanError('refused', `${path} is not an empty folder`, {
      hint: 'Name a new folder: yurtle-kanban checkout DIR',
    });
  }
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, IGNORE), '*\n');
  branch.writeState('folders.json', { ...folders, [realPath(path)]: { commit: '', bases: {} } });
  return realPath(path);
}

export async function updateFolders(branch: OwnBranch): Promise<void> {
  const folders = readFolders(branch);
  if (Object.keys(folders).length === 0 || !branch.findTip()) return;
  const { key, source, pending } = await shownFiles(branch);
  const behind = Object.entries(folders).filter(([, { commit }]) => commit !== key);
  if (behind.length === 0) return;
  for (const [folder, state] of behind) {
    try {
      update(branch, folder, state, source);
      state.commit = key;
    } catch (error) {
      if (!isSystemError(error)) throw error;
      branch.store.warn(`Cannot bring ${folder} up to date: ${describeSystemError(error)}`);
    }
    const drafts = {
      ...state.drafts,
      ...Object.fromEntries(pending.map(({ hash, content }) => [hash, content ?? ''])),
    };
    const used = new Set(Object.values(state.bases));
    state.drafts = Object.fromEntries(Object.entries(drafts).filter(([hash]) => used.has(hash)));
  }
  branch.writeState('folders.json', folders);
}

function update(branch: OwnBranch, folder: string, state: FolderState, source: BranchSource): void {
  const { bases } = state;
  let added: Set<string> | undefined;
  const isSafe = (path: string): boolean =>
    path !== IGNORE && !path.split(/[\\/]/).some((part) => /^(\.\.|\.git)$/i.test(part));
  const paths = [...new Set([...Object.keys(bases), ...source.paths])];
  const changed = paths.filter((path) => bases[path] !== source.hashOf(path) && isSafe(path));
  source.prefetch(changed);
  for (const path of changed) {
    const bytes = readIn(folder, path);
    const [found, wanted] = [bytes && blobHash(bytes), source.hashOf(path)];
    if (found !== bases[path] && found !== wanted) continue;
    if (!found && !wanted) {
      // A file that was moved here, and is gone from that path on the branch too, would pass for a new item without its base.
      added ??= addedIds(folder, bases, source);
      const base = added.size > 0 ? basesOf(branch, state, [path]).get(path) : undefined;
      if (added.has(idOf(path, base) ?? '')) continue;
    }
    if (found !== wanted) writeIn(folder, path, source.read(path));
    if (wanted) bases[path] = wanted;
    else delete bases[path];
  }
}

/** The IDs in the files that only the folder has. */
function addedIds(folder: string, bases: FolderState['bases'], source: BranchSource): Set<string> {
  const paths = filesBelow(folderSnapshot(folder), '').filter((path) => !bases[path] && !source.hashOf(path));
  return new Set(paths.flatMap((path) => idOf(path, readIn(folder, path)) ?? []));
}

/** The versions that these files started from, by path. */
export function basesOf(
  { repository }: OwnBranch,
  { bases, drafts = {} }: FolderState,
  paths: readonly string[],
): Map<string, Uint8Array | undefined> {
  const inGit = paths.flatMap((path) => bases[path] ?? []).filter((hash) => !(hash in drafts));
  const blobs = readBlobs(repository, inGit);
  const contentOf = (hash = ''): Uint8Array | undefined =>
    hash in drafts ? Buffer.from(drafts[hash] as string, 'base64') : blobs.get(hash);
  return new Map(paths.map((path) => [path, contentOf(bases[path])]));
}

export function readIn(folder: string, path: string): Uint8Array | undefined {
  return statIfPresent(join(folder, path))?.isFile() ? readFileSync(join(folder, path)) : undefined;
}

export function writeIn(folder: string, path: string, content: Uint8Array | undefined): void {
  const file = join(folder, path);
  if (content) mkdirSync(dirname(file), { recursive: true });
  if (content) patiently(() => writeFileSync(file, content));
  else remove(file);
}
