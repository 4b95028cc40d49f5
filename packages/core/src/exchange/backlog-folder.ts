import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isScannedName, KanbanError } from '@yurtle-kanban/board';
import type { SourceFile } from '@yurtle-kanban/importers';
import { statIfPresent } from '@yurtle-kanban/store';

const FOLDERS = ['tasks', 'completed', 'drafts', 'milestones', 'archive', 'docs', 'decisions'];

/** The Markdown files and the config of a Backlog.md folder, which may also be named by the project around it. */
export function backlogFiles(given: string): SourceFile[] {
  const isFolder = (...parts: string[]): boolean => statIfPresent(join(...parts))?.isDirectory() ?? false;
  const root = [join(given, 'backlog'), join(given, '.backlog'), given].find(
    (folder) => isFolder(folder, 'tasks') || isFolder(folder, 'completed'),
  );
  if (!root) {
    throw new KanbanError('invalid_input', `${given} is not a Backlog.md folder`, {
      hint: 'Name the folder that holds tasks/, which is usually called backlog.',
    });
  }
  return FOLDERS.filter((folder) => isFolder(root, folder))
    .flatMap((folder) => markdownUnder(root, folder))
    .concat(statIfPresent(join(root, 'config.yml'))?.isFile() ? 'config.yml' : [])
    .sort()
    .map((path) => ({ path, bytes: readFileSync(join(root, path)) }));
}

/** Links to folders are not followed, since they may loop. */
function markdownUnder(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return markdownUnder(root, path);
    return isScannedName(entry.name) && statIfPresent(join(root, path))?.isFile() ? path : [];
  });
}
