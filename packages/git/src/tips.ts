import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readTextIfPresent, unlessMissing } from '@yurtle-kanban/system';
import { query } from './query.ts';
import { currentBranch, readRef, usesReftable } from './refs.ts';
import type { Repository } from './repository.ts';

const BRANCH_FOLDERS = ['refs/heads', 'refs/remotes'];
const TIP_LINE = /^([\da-f]{40,64}) (refs\/(?:heads|remotes)\/.+)$/gm;

/** The commit of each local and fetched branch by its full ref, and of a detached `HEAD`. Usually starts no process. */
export function branchTips(repository: Repository): Map<string, string> {
  const { commonDir } = repository;
  const tips = new Map<string, string>();
  // Loose refs are read first: packing writes packed-refs before it deletes them.
  const loose = walk(commonDir).files.map((ref) => `${readTextIfPresent(join(commonDir, ref))?.trim()} ${ref}`);
  const packed = usesReftable(repository)
    ? query(repository, ['for-each-ref', '--format=%(objectname) %(refname)', ...BRANCH_FOLDERS]).toString()
    : readTextIfPresent(join(commonDir, 'packed-refs'));
  for (const [, commit = '', ref = ''] of [packed, ...loose].join('\n').matchAll(TIP_LINE)) {
    if (!ref.endsWith('/HEAD')) tips.set(ref, commit);
  }
  const detached = currentBranch(repository) === undefined && readRef(repository, 'HEAD');
  return detached ? tips.set('HEAD', detached) : tips;
}

/** Files and folders, of which one changes whenever a branch moves. Git replaces a ref, so its folder changes too. */
export function tipPlaces({ commonDir, gitDir }: Repository): string[] {
  const shared = ['packed-refs', 'reftable', 'shallow', ...walk(commonDir).folders];
  return [join(gitDir, 'HEAD'), join(gitDir, 'reftable'), ...shared.map((path) => join(commonDir, path))];
}

/** Where a shallow clone's history ends. Empty for a whole one. */
export function shallowEnds({ commonDir }: Repository): string {
  return readTextIfPresent(join(commonDir, 'shallow')) ?? '';
}

/** `topic` for a local branch, and `origin/topic` for a fetched one. */
export function shortRef(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes)\//, '');
}

/** `topic` for both. */
export function branchOfRef(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, '');
}

function walk(commonDir: string): { folders: string[]; files: string[] } {
  const [folders, files] = [[...BRANCH_FOLDERS], [] as string[]];
  for (const folder of folders) {
    for (const entry of unlessMissing(() => readdirSync(join(commonDir, folder), { withFileTypes: true })) ?? []) {
      if (!entry.name.endsWith('.lock')) (entry.isDirectory() ? folders : files).push(`${folder}/${entry.name}`);
    }
  }
  return { folders, files };
}
