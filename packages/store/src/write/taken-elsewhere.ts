import { join, relative } from 'node:path';
import { type Board, type Snapshot, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { findRepository } from '@yurtle-kanban/git/locate';
import { isSparse, lastFetched, readRef, siblingWorktrees } from '@yurtle-kanban/git/read';
import { type TakenElsewhere, takenIn } from '@yurtle-kanban/ids';
import type { Project } from '../project.ts';
import { remoteLabel } from '../remote.ts';
import { CommitSource } from '../sources/commit.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { markdownBelow } from '../sources/names.ts';
import { takenInCommit } from './taken-in-commit.ts';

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
  const places = [
    ...folders.map((folder) => takenInFolder(folder, board)),
    ...commits.map((commit, slot) =>
      takenInCommit(project, board, { commit, slot, place: `on ${remoteLabel(project, board.config)}` }),
    ),
    ...Array.from(heads, (commit, index) =>
      takenInCommit(project, board, { commit, slot: commits.length + index, place: 'outside the sparse checkout' }),
    ),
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

function idIn(snapshot: Snapshot, path: string): string | undefined {
  const bytes = snapshot.read(path);
  return bytes && readFacts(bytes).id;
}
