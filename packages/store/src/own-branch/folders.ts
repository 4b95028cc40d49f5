// The board as plain files, for editors. A folder follows what reads show, except in the files that were edited.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import { patiently, realPath, remove } from '@yurtle-kanban/system';
import { describeSystemError, isSystemError } from '../errors.ts';
import { statIfPresent } from '../sources/folder.ts';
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
  const known = Object.entries(branch.readState<Folders>('folders.json') ?? {});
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
      update(folder, state.bases, source);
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

function update(folder: string, bases: Record<string, string>, source: BranchSource): void {
  const isSafe = (path: string): boolean =>
    path !== IGNORE && !path.split(/[\\/]/).some((part) => /^(\.\.|\.git)$/i.test(part));
  const paths = [...new Set([...Object.keys(bases), ...source.paths])];
  const changed = paths.filter((path) => bases[path] !== source.hashOf(path) && isSafe(path));
  source.prefetch(changed);
  for (const path of changed) {
    const bytes = readIn(folder, path);
    const [found, wanted] = [bytes && blobHash(bytes), source.hashOf(path)];
    if (found !== bases[path] && found !== wanted) continue;
    if (found !== wanted) writeIn(folder, path, source.read(path));
    if (wanted) bases[path] = wanted;
    else delete bases[path];
  }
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
