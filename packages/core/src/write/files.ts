import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { describeSystemError, isSystemError } from '../errors.ts';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';

/**
 * Writes every file as a draft, then renames the drafts into place. So a full disk changes nothing, and a crash leaves
 * each file whole, old or new. The caller holds the write lock.
 */
export function applyFiles(
  { root, stateFolder }: Project,
  { files, folders = [] }: Pick<Change<unknown>, 'files' | 'folders'>,
): void {
  const draftFolder = join(stateFolder, 'drafts');
  const drafts = new Map<string, string>();
  let current = draftFolder;
  try {
    rmSync(draftFolder, { recursive: true, force: true });
    mkdirSync(draftFolder, { recursive: true });
    for (const folder of folders) {
      current = folder;
      makeFolder(resolve(root, folder));
    }
    for (const { path, content } of files) {
      current = path;
      if (content) writeDraft(resolve(root, path), content, draftFolder, drafts);
    }
    for (const [target, draft] of drafts) {
      current = target;
      renameSync(draft, target);
      drafts.delete(target);
    }
    // Removals come last, so that a file that moves is never missing.
    for (const { path, content } of files) {
      current = path;
      if (!content) rmSync(resolve(root, path), { force: true });
    }
  } catch (cause) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw isSystemError(cause)
      ? new KanbanError('io_failed', `Cannot write ${current}: ${describeSystemError(cause)}`, { cause })
      : cause;
  }
}

function writeDraft(path: string, content: Uint8Array, draftFolder: string, drafts: Map<string, string>): void {
  const existing = statIfPresent(path);
  if (existing?.isDirectory()) throw new KanbanError('io_failed', `Cannot write ${path}: it is a folder`);
  const target = existing ? realpathSync(path) : path;
  makeFolder(dirname(target));
  accessSync(dirname(target), constants.W_OK);
  if (existing) accessSync(target, constants.W_OK);
  // A draft outside the working tree leaves no litter after a crash, but a rename cannot cross file systems.
  const isSameDisk = statSync(draftFolder).dev === statSync(dirname(target)).dev;
  const draft = join(isSameDisk ? draftFolder : dirname(target), `.${randomUUID()}.tmp`);
  drafts.set(target, draft);
  writeFileSync(draft, content, { flush: existing !== undefined });
  if (existing) chmodSync(draft, existing.mode);
}

function makeFolder(path: string): void {
  let nearest = path;
  while (!statIfPresent(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  if (statIfPresent(nearest)?.isFile()) {
    throw new KanbanError('io_failed', `${nearest} is a file, but it has to be a folder`, {
      hint: 'Rename or remove it.',
    });
  }
  mkdirSync(path, { recursive: true });
}
