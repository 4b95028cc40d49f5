import { resolve } from 'node:path';
import { type Board, type Config, KanbanError, parseDay } from '@yurtle-kanban/board';
import { pathInRepository, type Repository } from '@yurtle-kanban/git/locate';
import { lastFetched, readRef, resolveCommit } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { BranchSource } from '../own-branch/source.ts';
import { CommitSource } from '../sources/commit.ts';

/** The board that a commit holds, read with that commit's config, or with the working tree's if it has none. */
export async function boardAt(store: StoreContext, commit: string | undefined): Promise<Board> {
  const source = new CommitSource(store.project.root, requireRepository(store), commit);
  const own = await store.loader.config(source);
  return store.loader.load(source, own.file ? own : { ...(await store.loader.config()), control: own.control });
}

/** The board on origin as it was last fetched. Uses no network. */
export async function fetchedBoard(store: StoreContext, config: Config): Promise<Board | undefined> {
  const { repository } = store.project;
  const fetched = repository && lastFetched(repository, config.sync);
  return fetched && boardAt(store, fetched.tip);
}

/** The commit that a board was read from. For the working tree that is HEAD, if there is one. */
export function commitOf(board: Board, repository: Repository): string | undefined {
  return 'commit' in board.snapshot ? (board.snapshot.commit as string | undefined) : readRef(repository, 'HEAD');
}

/** Where that commit keeps a file of the board. A board's own branch has the project's root at its top. */
export function storedPathOf({ root, snapshot }: Board, repository: Repository, path: string): string | undefined {
  return snapshot instanceof BranchSource ? path.replace(/\/$/, '') : pathInRepository(repository, resolve(root, path));
}

export function requireCommit(store: StoreContext, revision: string): string {
  const commit = resolveCommit(requireRepository(store), revision);
  if (commit) return commit;
  if (parseDay(revision) === revision)
    throw new KanbanError('not_found', `This branch has no commit as old as ${revision}`);
  throw new KanbanError('not_found', `No such revision: ${revision}`, {
    hint: 'Name a commit, branch or tag, such as HEAD~3 or origin/main, or a day as YYYY-MM-DD.',
  });
}

export function requireRepository({ project }: StoreContext): Repository {
  if (project.repository) return project.repository;
  throw new KanbanError('git_failed', `${project.root} is not in a git repository, so the board has no past`, {
    hint: 'Start one with: git init',
  });
}
