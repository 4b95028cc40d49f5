import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { firstFew } from '@yurtle-kanban/board';
import { blobHash } from '@yurtle-kanban/git/hash';
import { remove, renameOver, replaceFile } from '@yurtle-kanban/system';
import { isSystemError } from '../errors.ts';
import type { Project } from '../project.ts';
import { statIfPresent } from '../sources/folder.ts';

/** One rename of a draft onto its target. Without a draft, the target is removed. */
export interface Step {
  target: string;
  draft: string | null;
}

interface RecordedStep extends Step {
  /** The hash of what the target held when the change was planned. Null if it did not exist. */
  before: string | null;
}

interface Journal {
  message: string;
  steps: RecordedStep[];
}

/** Holds the drafts and the journal of the write in progress. */
export function draftFolderOf({ stateFolder }: Project): string {
  return join(stateFolder, 'drafts');
}

export function takeStep({ target, draft }: Step): void {
  if (draft) renameOver(draft, target);
  else remove(target);
}

/** Records a change to several files, once all of its drafts are written and before the first step is taken. */
export function writeJournal(project: Project, message: string, steps: readonly Step[]): void {
  // Paths are relative, so that the journal in a copy of the repository is about that copy.
  const recorded = steps.map((step) => ({
    ...mapPaths(step, (path) => relative(project.stateFolder, path)),
    before: hashOf(step.target),
  }));
  replaceFile(journalFile(project), JSON.stringify({ message, steps: recorded } satisfies Journal), { flush: true });
}

/** Takes the steps that a killed write did not get to, and says what became of its change. */
export function finishInterruptedChange(project: Project): string | undefined {
  const file = journalFile(project);
  if (!statIfPresent(file)) return undefined;
  const { message, steps: recorded }: Journal = JSON.parse(readFileSync(file, 'utf8'));
  const steps = recorded.map((step) => mapPaths(step, (path) => resolve(project.stateFolder, path)));
  const [taken, left] = [steps.filter(isTaken), steps.filter((step) => !isTaken(step))];
  // What the user has begun to undo, by hand or with git, is not done again.
  const isWanted = taken.length > 0 && !taken.some(isUndone);
  const skipped = isWanted ? takeSafeSteps(left) : left;

  remove(file);
  for (const { draft } of skipped) if (draft) remove(draft);
  if (taken.length === 0) return undefined;
  const lead = `An earlier write was cut short: ${message}.`;
  if (!isWanted) return `${lead} Some of it has been undone since, so it is not finished. See: git status`;
  if (skipped.length === 0) return `${lead} It is now finished, but not committed`;
  const names = skipped.map(({ target }) => relative(project.root, target));

  return `${lead} Files have changed since, so it is finished except for ${firstFew(names)}`;
}

/** Gives back the steps that would have lost someone's text. */
function takeSafeSteps(steps: readonly RecordedStep[]): RecordedStep[] {
  const skipped: RecordedStep[] = [];
  for (const step of steps) {
    // A removal may be the second half of a move whose first half was skipped.
    const mayLoseText = !step.draft && skipped.some(({ draft, before }) => draft && before === null);
    if (mayLoseText || !tryStep(step)) skipped.push(step);
  }
  return skipped;
}

/** A step that cannot be taken is given up, or it would stop every later write. */
function tryStep(step: RecordedStep): boolean {
  try {
    if (hashOf(step.target) !== step.before) return false;
    takeStep(step);
    return true;
  } catch (error) {
    if (isSystemError(error)) return false;
    throw error;
  }
}

function isTaken({ target, draft }: Step): boolean {
  return !existsSync(draft ?? target);
}

function isUndone({ target, draft, before }: RecordedStep): boolean {
  return draft !== null && hashOf(target) === before;
}

function hashOf(path: string): string | null {
  return statIfPresent(path)?.isFile() ? blobHash(readFileSync(path)) : null;
}

function mapPaths<Kind extends Step>(step: Kind, map: (path: string) => string): Kind {
  return { ...step, target: map(step.target), draft: step.draft && map(step.draft) };
}

function journalFile(project: Project): string {
  return join(draftFolderOf(project), 'journal.json');
}
