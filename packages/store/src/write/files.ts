import { randomUUID } from 'node:crypto';
import { accessSync, chmodSync, constants, mkdirSync, readdirSync, rmdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { discard, isOneFile, realPath, remove } from '@yurtle-kanban/system';
import { folded } from '@yurtle-kanban/system/names';
import { ignoringSystemErrors } from '../cache/cache-file.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';
import { draftFolderOf, type Step, takeStep, writeJournal } from './journal.ts';

type WriteStep = Step & { draft: string };

/**
 * Writes every file as a draft, then renames the drafts into place. So a full disk changes nothing, and a crash leaves
 * each file whole, with a journal from which the next write finishes the change. The caller holds the write lock.
 */
export function applyFiles(project: Project, change: Change<unknown>): void {
  const { files, folders = [], message } = change;
  const draftFolder = draftFolderOf(project);
  const steps: Step[] = [];
  const draftsFor = draftPlaces(draftFolder);
  const removesFiles = files.some(({ content }) => !content);
  try {
    writing(draftFolder, () => {
      remove(draftFolder, { recursive: true });
      mkdirSync(draftFolder, { recursive: true });
    });
    for (const folder of folders) writing(folder, () => makeFolder(resolve(project.root, folder)));
    for (const { path, content } of files) {
      if (!content) continue;
      const step = writing(path, () => planWrite(resolve(project.root, path), draftsFor));
      steps.push(step);
      writing(path, () => writeDraft(step, content, removesFiles));
    }
    // Removals come last, so that a file that moves is never missing.
    const written = new Map(files.flatMap(({ path, content }) => (content ? [[folded(path), path]] : [])));
    for (const { path, content } of files) {
      const [target, twin] = [resolve(project.root, path), written.get(folded(path))];
      // Where the disk ignores case, a move to other capitals has just written the very file that it would remove.
      if (content || (twin && twin !== path && isOneFile(target, resolve(project.root, twin)))) continue;
      steps.push(writing(path, () => planRemoval(target)));
    }
    if (steps.length > 1) writing(draftFolder, () => writeJournal(project, message, steps));
  } catch (error) {
    for (const { draft } of steps) if (draft) discard(draft);
    throw error;
  }
  for (const step of steps) writing(step.target, () => takeStep(step));
  discard(draftFolder);
  if (change.removesEmptiedFolders) for (const { path } of files) removeEmptyFolders(project.root, dirname(path));
}

export function removeEmptyFolders(root: string, start: string): void {
  for (let folder = start; folder !== '.'; folder = dirname(folder)) {
    if (ignoringSystemErrors(() => readdirSync(join(root, folder)).length) === 0)
      ignoringSystemErrors(() => rmdirSync(join(root, folder)));
  }
}

function planRemoval(target: string): Step {
  if (statIfPresent(target)) accessSync(dirname(target), constants.W_OK);
  return { target, draft: null };
}

/** Checks now whatever could stop the rename later. */
function planWrite(path: string, draftsFor: (folder: string) => string): WriteStep {
  const existing = statIfPresent(path);
  if (existing?.isDirectory()) throw new KanbanError('io_failed', `Cannot write ${path}: it is a folder`);
  const target = existing ? realPath(path) : path;
  const drafts = draftsFor(dirname(target));
  if (existing) accessSync(target, constants.W_OK);
  return { target, draft: join(drafts, `.${randomUUID()}.tmp`) };
}

/** Makes and checks each folder once, and gives the place for the drafts of its files. */
function draftPlaces(draftFolder: string): (folder: string) => string {
  const places = new Map<string, string>();
  return (folder) => {
    if (!places.has(folder)) {
      makeFolder(folder);
      accessSync(folder, constants.W_OK);
      // A draft outside the working tree leaves no litter after a crash, but a rename cannot cross file systems.
      places.set(folder, statSync(draftFolder).dev === statSync(folder).dev ? draftFolder : folder);
    }
    return places.get(folder) as string;
  };
}

/** Waits for the disk only where a power cut could lose old text: in a file that is replaced or moved. */
function writeDraft({ target, draft }: WriteStep, content: Uint8Array, mayBeMove: boolean): void {
  const existing = statIfPresent(target);
  writeFileSync(draft, content, { flush: mayBeMove || existing !== undefined });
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

/** Names the user's file in a failure, where the system would name a draft. */
function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!isSystemError(cause)) throw cause;
    throw new KanbanError('io_failed', `Cannot write ${path}: ${describeSystemError(cause)}`, { cause });
  }
}
