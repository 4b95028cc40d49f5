import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { CONFIG_FILES, KanbanError } from '@yurtle-kanban/board';
import { findRepository, ownFolderOf, type Repository } from '@yurtle-kanban/git/locate';
import { realPath } from '@yurtle-kanban/system';
import { fileNameFor, userCacheFolder } from './cache/places.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where a project's files are. All paths are absolute. */
export interface Project {
  root: string;
  /** The folder that the search for the root began in. */
  start: string;
  repository: Repository | undefined;
  /** Holds what this clone knows and never shares: locks and trusted hooks. Linked worktrees have the same one. */
  stateFolder: string;
  /** May be deleted at any time. */
  cacheFolder: string;
}

/** The project that holds a folder: the nearest one with a config, else the repository, else the folder itself. */
export function findProject(
  folder: string,
  env: Environment,
  fallback: 'repository' | 'folder' | 'this folder alone' = 'repository',
): Project {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new KanbanError('not_found', `No such folder: ${resolve(folder)}`);
  }
  const start = realPath(folder);
  const repository = findRepository(start);
  const root =
    (fallback === 'this folder alone' ? start : nearestConfigured(start, repository?.topLevel)) ??
    (fallback === 'repository' ? repository?.topLevel : undefined) ??
    start;
  if (!repository) {
    const stateFolder = join(userCacheFolder(env), 'projects', fileNameFor(root));
    return { root, start, repository, stateFolder, cacheFolder: join(stateFolder, 'cache') };
  }
  return {
    root,
    start,
    repository,
    stateFolder: ownFolderOf(repository),
    cacheFolder: join(repository.gitDir, 'yurtle-kanban', 'cache', fileNameFor(relative(repository.topLevel, root))),
  };
}

/** The folder of the built-in themes, which is above this file in a checkout and in every packed form. */
export function themesFolder(): string {
  for (let folder = import.meta.dirname; dirname(folder) !== folder; folder = dirname(folder)) {
    if (existsSync(join(folder, 'themes', 'software', 'theme.yaml'))) return join(folder, 'themes');
  }
  throw new KanbanError('unavailable', 'The built-in themes are missing', { hint: 'Install yurtle-kanban again.' });
}

function nearestConfigured(start: string, top: string | undefined): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (CONFIG_FILES.some((file) => existsSync(join(folder, file)))) return folder;
    if (folder === top || dirname(folder) === folder) return undefined;
  }
}
