import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { isScannedFolder, isScannedName } from '@yurtle-kanban/board';
import { asGitSpells } from '@yurtle-kanban/system';
import { enterFolder } from './folder.ts';

/** The Markdown files that a scan finds below a folder on disk, without a look at any one of them. */
export function markdownBelow(root: string, folder: string, visited = new Set<string>()): string[] {
  const absolute = resolve(root, folder);
  if (!enterFolder(absolute, visited)) return [];
  return readdirSync(absolute, { withFileTypes: true }).flatMap((entry) => {
    const name = asGitSpells(entry.name);
    if (!entry.isDirectory() && isScannedName(name)) return folder + name;
    return !entry.isFile() && isScannedFolder(name) ? markdownBelow(root, `${folder}${name}/`, visited) : [];
  });
}
