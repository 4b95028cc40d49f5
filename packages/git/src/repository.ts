import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { readTextIfPresent, realPath, unlessMissing } from '@yurtle-kanban/system';

/** Absolute paths, with symbolic links resolved. */
export interface Repository {
  /** The root of the working tree. */
  topLevel: string;
  /** Holds this working tree's HEAD and index. */
  gitDir: string;
  /** Holds the objects and refs that linked worktrees share. */
  commonDir: string;
}

/** The repository whose working tree holds `folder`. Reads git's own pointer files and starts no process. */
export function findRepository(folder: string): Repository | undefined {
  for (let topLevel = realPath(folder); ; topLevel = dirname(topLevel)) {
    const gitDir = gitDirOf(topLevel);
    if (gitDir) {
      const shared = readTextIfPresent(join(gitDir, 'commondir'))?.trimEnd() ?? '.';
      return { topLevel, gitDir, commonDir: realPath(resolve(gitDir, shared)) };
    }
    if (dirname(topLevel) === topLevel) return undefined;
  }
}

/** Where we keep what a clone and its linked worktrees know and never share. */
export function ownFolderOf({ commonDir }: Repository): string {
  return join(commonDir, 'yurtle-kanban');
}

/** A path as git names it: from the top level, with forward slashes. Undefined outside it, or in a submodule. */
export function pathInRepository(repository: Repository, absolutePath: string): string | undefined {
  const path = relative(repository.topLevel, realPath(absolutePath));
  const parts = path.split(sep);
  if (parts[0] === '..' || isAbsolute(path)) return undefined;
  const isNested = (_: string, end: number): boolean =>
    existsSync(join(repository.topLevel, ...parts.slice(0, end + 1), '.git'));
  return path !== '' && parts.some(isNested) ? undefined : parts.join('/');
}

/** The top levels of the repository's other working trees. */
export function siblingWorktrees({ commonDir, topLevel }: Repository): string[] {
  const registry = join(commonDir, 'worktrees');
  const linked = (unlessMissing(() => readdirSync(registry)) ?? []).flatMap((name) => {
    const dotGit = readTextIfPresent(join(registry, name, 'gitdir'))?.trimEnd();
    return dotGit ? [dirname(resolve(registry, name, dotGit))] : [];
  });
  const main = basename(commonDir) === '.git' ? [dirname(commonDir)] : [];
  return [...main, ...linked].map(realPath).filter((folder) => folder !== topLevel && existsSync(folder));
}

function gitDirOf(folder: string): string | undefined {
  const dotGit = join(folder, '.git');
  if (existsSync(join(dotGit, 'HEAD'))) return realPath(dotGit);
  // In a linked worktree or a submodule, `.git` is a file that names the real folder.
  const pointer = readTextIfPresent(dotGit);
  if (!pointer?.startsWith('gitdir: ')) return undefined;
  const target = resolve(folder, pointer.slice('gitdir: '.length).trimEnd());
  return existsSync(join(target, 'HEAD')) ? realPath(target) : undefined;
}
