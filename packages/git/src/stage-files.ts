import { copyFileSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { link, unlessMissing } from '@yurtle-kanban/system';
import { folded } from '@yurtle-kanban/system/names';

/** A folder with more entries than this holds items, and no tool's settings. */
const MANY_ENTRIES = 200;
const LARGEST_COPY = 1024 * 1024;

/**
 * Gives a stage everything of the checkout but these paths: the tools, their settings and the other files. Most is
 * linked. Tracked files on the way to the paths are copied, since some tools take no settings from a link.
 */
export function borrowFiles(
  checkout: string,
  stage: string,
  except: readonly string[],
  tracked: ReadonlySet<string>,
): { copied: string[]; linked: string[] } {
  const opened = new Set(['.']);
  for (const path of except) {
    for (let folder = posix.dirname(path); !opened.has(folder); folder = posix.dirname(folder)) opened.add(folder);
  }
  const leftOut = new Set([...except, ...opened, '.git']);
  const [copied, linked]: [string[], string[]] = [[], []];
  // Before any link, so that nothing is made through one where the disk takes two spellings for the same name.
  for (const folder of opened) mkdirSync(join(stage, folder), { recursive: true });
  const alike = new Set([...leftOut].map(folded));
  for (const folder of opened) {
    const entries = unlessMissing(() => readdirSync(join(checkout, folder), { withFileTypes: true })) ?? [];
    for (const entry of entries) {
      const path = posix.join(folder, entry.name);
      if (alike.has(folded(path))) continue;
      const [from, to] = [join(checkout, path), join(stage, path)];
      const mayCopy = entry.isFile() && entries.length <= MANY_ENTRIES && tracked.has(path);
      const copies = mayCopy && statSync(from).size <= LARGEST_COPY;
      (copies ? copyFileSync : link)(from, to);
      (copies ? copied : linked).push(path);
    }
  }
  return { copied, linked };
}
