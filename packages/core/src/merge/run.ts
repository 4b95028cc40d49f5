import { readFileSync } from 'node:fs';
import { mergeFile } from '@yurtle-kanban/board/merge';
import { replaceFile } from '@yurtle-kanban/system';
import { mapSides, type Sides } from '@yurtle-kanban/yurtle/merge';

/**
 * Merges the three temporary files that git made for `path` into the file `ours`, and names the parts in conflict.
 * Undefined means that nothing was written and git's own merge should run.
 */
export function runMergeDriver(path: string, files: Sides<string>, markerSize: number): string[] | undefined {
  const merged = mergeFile(
    path,
    mapSides(files, (file) => readFileSync(file)),
    markerSize,
  );
  if (!merged) return undefined;
  // After a failure git's own merge reads `ours`, so it must never be half written.
  replaceFile(files.ours, merged.content);
  return merged.conflicts;
}
