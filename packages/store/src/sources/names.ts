import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { isScannedFolder, isScannedName } from '@yurtle-kanban/board';
import { enterFolder } from './folder.ts';

/** The Markdown files that a scan finds below a folder on disk, without a look at any one of them. */
export function markdownBelow(root: string, folder: string, visited = new Set<string>()): string[] {
  const absolute = resolve(root, folder);
  if (!enterFolder(absolute, visited)) return [];
  return readdirSync(absolute, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory() && isScannedName(entry.name)) return folder + entry.name;
    return !entry.isFile() && isScannedFolder(entry.name)
      ? markdownBelow(root, `${folder}${entry.name}/`, visited)
      : [];
  });
}
