import { join, relative } from 'node:path';
import { type Board, type Snapshot, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { findRepository } from '@yurtle-kanban/git/locate';
import { isSparse, lastFetched, readRef, siblingWorktrees } from '@yurtle-kanban/git/read';
import { type TakenElsewhere, takenIn } from '@yurtle-kanban/ids';
import { Table } from '../cache/table.ts';
import type { Project } from '../project.ts';
import { remoteLabel } from '../remote.ts';
import { CommitSource } from '../sources/commit.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { markdownBelow } from '../sources/names.ts';

/**
 * The IDs that this clone knows of beyond a board: in its working trees, and on origin as last
 * fetched. Only files that the board does not have are read. `reserved` stands in for the fetched ID branch.
 */
export function takenElsewhere(
  project: Project,
  board: Board,
  reserved: readonly string[] | undefined,
): TakenElsewhere {
  const { root, repository } = project;
  if (!repository) return { reserved: [], files: [] };
  const below = relative(repository.topLevel, root);
  const folders = siblingWorktrees(repository).map((topLevel) => join(topLevel, below));
  const { remote, branch, idBranch } = board.config.sync;
  const branches = idBranch && !reserved ? [idBranch] : [];
  if (board.snapshot instanceof CommitSource) folders.push(root);
  else branches.push(branch ?? '');

  const commits = branches.flatMap((name) => lastFetched(repository, { remote, branch: name })?.tip ?? []);
  // A sparse checkout may leave out items that its branch has.
  const sparse = folders
    .concat(root)
    .flatMap((folder) => findRepository(folder) ?? [])
    .filter(isSparse);
  const heads = new Set(sparse.flatMap((checkout) => readRef(checkout, 'HEAD') ?? []));
  const inCommit = (commit: string, place: string): TakenElsewhere =>
    takenInCommit(project, new CommitSource(root, repository, commit), board, place);
  const places = [
    ...folders.map((folder) => takenInFolder(folder, board)),
    ...commits.map((commit) => inCommit(commit, `on ${remoteLabel(project, board.config)}`)),
    ...Array.from(heads, (commit) => inCommit(commit, 'outside the sparse checkout')),
  ];
  return {
    reserved: places.flatMap((place) => place.reserved).concat(reserved ?? []),
    files: places.flatMap((place) => place.files),
  };
}

function takenInFolder(root: string, board: Board): TakenElsewhere {
  const known = new Set(board.source.files.map(({ path }) => path));
  const visited = new Set<string>();
  const snapshot = folderSnapshot(root);
  const paths = workPathsOf(board.config).flatMap((folder) => markdownBelow(root, folder, visited));
  const others = paths.filter((path) => !known.has(path)).map((path) => ({ path, id: idIn(snapshot, path) }));
  return takenIn(snapshot, `in ${root}`, others);
}

function takenInCommit(project: Project, source: CommitSource, board: Board, place: string): TakenElsewhere {
  const known = new Map(board.source.files.map(({ path, hash }) => [path, hash]));
  const others = source.scan(board.config).filter(({ path, hash }) => hash && hash !== known.get(path));
  // A branch that is far behind would otherwise parse the same files for every new item.
  const ids = new Table<string>(join(project.cacheFolder, 'fetched-ids'));
  const unread = others.filter(({ hash = '' }) => ids.get(hash) === undefined);
  source.prefetch(unread.map(({ path }) => path));
  for (const { path, hash = '' } of unread) ids.set(hash, idIn(source, path) ?? '');
  ids.save(() => others.map(({ hash = '' }) => hash));
  const files = others.map(({ path, hash = '' }) => ({ path, id: ids.get(hash) || undefined }));
  return takenIn(source, place, files);
}

function idIn(snapshot: Snapshot, path: string): string | undefined {
  const bytes = snapshot.read(path);
  return bytes && readFacts(bytes).id;
}
