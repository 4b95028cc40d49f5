import { nameOf, sameBytes } from '@yurtle-kanban/board';
import { mergePreferring } from '@yurtle-kanban/board/merge';
import { idOf } from '../id-in-file.ts';
import type { Comparison, Content, FileSides } from './comparison.ts';

export interface MergedFile extends FileSides {
  /** The remote's version with this checkout's changes on top. */
  content: Content;
  /** Why the two do not fit together. `content` then has one side's text in those places. */
  conflict?: string | undefined;
}

const NOTHING = new Uint8Array();

/** Merges these files, and follows an item that one side moved to another path while the other edited it. */
export function mergeFiles(
  comparison: Comparison,
  paths: readonly string[],
  theirs: ReadonlyMap<string, string> = comparison.theirs,
): MergedFile[] {
  const merged = new Map(comparison.sidesOf(paths, theirs).map((sides) => [sides.path, mergeSides(sides)]));
  for (const old of [...merged.values()]) {
    if (!old.conflict || !old.base || (old.ours && old.theirs)) continue;
    const id = idOf(old.path, old.base);
    const isTwin = (path: string, its: string | null | undefined): boolean =>
      path !== old.path && (nameOf(path) === nameOf(old.path) || (id !== null && its === id));
    const path = old.ours
      ? [...merged.values()].find((file) => !file.base && !file.ours && isTwin(file.path, idOf(file.path, file.theirs)))
          ?.path
      : comparison.disk.source.files.find((file) => !theirs.has(file.path) && isTwin(file.path, file.facts.id))?.path;
    const [moved] = path === undefined ? [] : comparison.sidesOf([path], theirs);
    if (!moved) continue;
    const { content, conflict } = mergeSides({
      ...old,
      conflict: undefined,
      ours: old.ours ?? moved.ours,
      theirs: old.theirs ?? moved.theirs,
    });
    merged.set(moved.path, { ...moved, content, ...(conflict && { conflict }) });
    merged.set(old.path, { ...old, content: undefined, conflict });
  }
  return [...merged.values()];
}

function mergeSides(sides: FileSides & Pick<MergedFile, 'conflict'>): MergedFile {
  const { path, base, ours, theirs, isPushedLast } = sides;
  if (sameBytes(ours, base) || sameBytes(ours, theirs)) return { ...sides, content: theirs };
  if (sameBytes(theirs, base)) return { ...sides, content: ours };
  if (!ours) return { ...sides, content: theirs, conflict: 'You removed it, and the team has changed it since' };
  if (!theirs) return { ...sides, content: ours, conflict: 'You changed it, and the team has removed it' };
  const newer = isPushedLast ? 'theirs' : 'ours';
  const { content, conflicts } = mergePreferring(path, { base: base ?? NOTHING, ours, theirs }, newer);
  if (conflicts.length === 0) return { ...sides, content };
  return { ...sides, content, conflict: `This checkout and the remote both changed: ${conflicts.join(', ')}` };
}
