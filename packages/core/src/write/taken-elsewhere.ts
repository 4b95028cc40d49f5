import { join, relative } from 'node:path';
import { type Board, KanbanError, retiredIds, type Snapshot, stemOf, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { lastFetched, siblingWorktrees } from '@yurtle-kanban/git/read';
import { Table } from '../cache/table.ts';
import type { Project } from '../project.ts';
import { CommitSource } from '../sources/commit.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { markdownBelow } from '../sources/names.ts';

/**
 * The IDs and file names that this clone knows of beyond a board: in its working trees, and on origin as last
 * fetched. Only files that the board does not have are read. `reserved` stands in for the fetched ID branch.
 */
export function takenElsewhere(project: Project, board: Board, reserved: readonly string[] | undefined): string[] {
  const { root, repository } = project;
  if (!repository) return [];
  const below = relative(repository.topLevel, root);
  const folders = siblingWorktrees(repository).map((topLevel) => join(topLevel, below));
  const { branch, idBranch } = board.config.sync;
  const branches = idBranch && !reserved ? [idBranch] : [];
  if (board.snapshot instanceof CommitSource) folders.push(root);
  else branches.push(branch ?? '');

  const commits = branches.flatMap((name) => lastFetched(repository, name)?.tip ?? []);
  return [
    reserved ?? [],
    ...folders.map((folder) => takenInFolder(folder, board)),
    ...commits.map((commit) => takenInCommit(project, new CommitSource(root, repository, commit), board)),
  ].flat();
}

function takenInFolder(root: string, board: Board): string[] {
  const known = new Set(board.source.files.map(({ path }) => path));
  const visited = new Set<number | string>();
  const snapshot = folderSnapshot(root);
  const paths = workPathsOf(board.config).flatMap((folder) => markdownBelow(root, folder, visited));
  const names = paths.filter((path) => !known.has(path)).flatMap((path) => [stemOf(path), idIn(snapshot, path)]);
  return names.concat(retiredIn(snapshot, root));
}

function takenInCommit({ cacheFolder }: Project, source: CommitSource, board: Board): string[] {
  const known = new Map(board.source.files.map(({ path, hash }) => [path, hash]));
  const others = source.scan(board.config).filter(({ path, hash }) => hash && hash !== known.get(path));
  // A branch that is far behind would otherwise parse the same files for every new item.
  const ids = new Table<string>(join(cacheFolder, 'fetched-ids'));
  const unread = others.filter(({ hash = '' }) => ids.get(hash) === undefined);
  source.prefetch(unread.map(({ path }) => path));
  for (const { path, hash = '' } of unread) ids.set(hash, idIn(source, path));
  ids.save(() => others.map(({ hash = '' }) => hash));
  return others
    .flatMap(({ path, hash = '' }) => [stemOf(path), ids.get(hash) ?? ''])
    .concat(retiredIn(source, 'origin'));
}

function idIn(snapshot: Snapshot, path: string): string {
  const bytes = snapshot.read(path);
  return (bytes && readFacts(bytes).id) ?? '';
}

/** A broken allocation file is refused. This says whose it is, since the one at hand may be fine. */
function retiredIn(snapshot: Snapshot, place: string): string[] {
  try {
    return retiredIds(snapshot);
  } catch (cause) {
    if (!(cause instanceof KanbanError)) throw cause;
    throw new KanbanError(cause.code, `${cause.message} (in ${place})`, { hint: cause.hint, cause });
  }
}
