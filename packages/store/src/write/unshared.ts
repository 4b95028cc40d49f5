// What this clone keeps to itself: a board that git ignores, and a config that is not pushed yet.
import { type Board, type Config, KanbanError, workPathsOf } from '@yurtle-kanban/board';
import { type Change, withChanges } from '@yurtle-kanban/board/operations';
import { ignoredPaths, mergeBase, readRef } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { commitOf } from '../history/commits.ts';
import { remoteLabel } from '../remote.ts';
import { CommitSource } from '../sources/commit.ts';
import { gitPaths, guardSparse } from './checkout-guards.ts';

/** Whether git ignores the config, or all items. A board that the config sends to a branch is not private. */
export function isPrivate({ project }: StoreContext, config: Config): boolean {
  if (!project.repository || config.sync.branch) return false;
  const folders = gitPaths(project, workPathsOf(config)).map((folder) => `${folder || '.'}/`);
  const file = gitPaths(project, config.file ? [config.file] : []);
  const ignored = new Set(ignoredPaths(project.repository, [...file, ...folders]));
  return [file, folders].some((paths) => paths.length > 0 && paths.every((path) => ignored.has(path)));
}

/** The first file that the change would add to the remote although git ignores it here. */
export function ignoredNewFile({ project }: StoreContext, board: Board, change: Change<unknown>): string | undefined {
  const added = change.files.flatMap(({ path, content }) => (content && !board.snapshot.read(path) ? path : []));
  return project.repository && ignoredPaths(project.repository, gitPaths(project, added))[0];
}

/** Whether the checkout's config has changes of its own that shape the boards otherwise than the remote's does. */
export function hasUnpushedConfig({ project, loader }: StoreContext, local: Config, remote: Board): Promise<boolean> {
  const { root, repository } = project;
  const shapeOf = ({ boards, defaultBoard }: Config): string => JSON.stringify([boards, defaultBoard]);
  if (!repository || !local.file || shapeOf(local) === shapeOf(remote.config)) return Promise.resolve(false);
  const [head, tip] = [readRef(repository, 'HEAD'), commitOf(remote, repository)];
  const base = head && tip && mergeBase(repository, head, tip);
  // With no commit in common, as in a shallow clone, only what is uncommitted is known to be ours.
  return loader.config(new CommitSource(root, repository, base ?? head)).then((old) => shapeOf(old) !== shapeOf(local));
}

/** The remote's config decides a pushed write. A new item must not land elsewhere than the user's own would put it. */
export async function refuseMisplaced(
  store: StoreContext,
  local: Config,
  remote: Board,
  change: Change<unknown>,
): Promise<void> {
  // A checkout that cannot see its config does not know where the board is.
  if (!local.file && (remote.config.sync.branch || remote.config.sync.remote)) guardSparse(store);
  if (!(await hasUnpushedConfig(store, local, remote))) return;
  const added = change.files.filter(({ path, content }) => content && !remote.snapshot.read(path));
  const paths = new Set(added.map(({ path }) => path));
  const items = added.length > 0 ? withChanges(remote, added).items.filter(({ path }) => paths.has(path)) : [];
  const misplaced = items.find(({ type }) => placesOf(local, type) !== placesOf(remote.config, type));
  if (!misplaced) return;
  const name = remoteLabel(store.project, local);
  throw new KanbanError('refused', `Your config and that on ${name} put a new ${misplaced.type} in different places`, {
    hint: `Commit and push ${local.file} first, or add --no-push.`,
  });
}

function placesOf({ boards, defaultBoard }: Config, type: string): string {
  const owners = boards.filter(({ theme }) => Object.hasOwn(theme.types, type));
  const places = owners.map(({ typeFolders, theme }) => [typeFolders[type], theme.types[type]?.prefix]);
  const preferred = Math.max(
    0,
    owners.findIndex(({ name }) => name === defaultBoard),
  );
  return JSON.stringify(places[preferred] ?? boards[0].workPaths[0]);
}
