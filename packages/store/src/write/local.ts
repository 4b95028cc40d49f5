import { resolve } from 'node:path';
import { firstFew, KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { type CommitMessage, commitPaths, GitError, pathInRepository } from '@yurtle-kanban/git';
import { ignoredPaths } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { withTeamControl } from '../with-code/control.ts';
import { gitPaths, guardSparse, guardUnfinished } from './checkout-guards.ts';
import { applyFiles } from './files.ts';
import { withWriteLock } from './lock.ts';
import { adviceOnMessage, commitMessage } from './message.ts';
import type { Planner } from './planner.ts';
import type { Landed, WriteOptions } from './result.ts';

/** Plans on the working tree, replaces the files, and commits those alone. */
export async function writeLocally<Data>(
  store: StoreContext,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const plan = async (): Promise<Landed<Data>> => {
    guardSparse(store);
    const board = await withTeamControl(store, await store.loader.workingTree());
    return { board, change: await planner.plan(board, { pushed: false }), recorded: 'none', commit: null };
  };
  if (options.dryRun) return plan();
  return withWriteLock(store, async () => {
    const { board, change } = await plan();
    const shouldCommit =
      options.commit ?? ((board.config.commit.auto && !change.uncommitted) || options.message !== undefined);
    guardUnfinished(store, change, { isMade: shouldCommit, isDeclined: options.commit === false });
    guardSparse(
      store,
      change.files.map(({ path }) => path),
    );
    applyFiles(store.project, change);
    const message = { ...commitMessage(board.config, change.message, options.message), author: options.author };
    const commit = shouldCommit ? await commitChange(store, change, message) : null;
    return { board, change, recorded: commit ? 'committed' : 'none', commit };
  });
}

async function commitChange(
  store: StoreContext,
  { files }: Change<unknown>,
  message: CommitMessage,
): Promise<string | null> {
  const { root, repository } = store.project;
  if (!repository || files.length === 0) return null;
  const paths = files.map(({ path }) => resolve(root, path));
  const outside = paths.find((path) => pathInRepository(repository, path) === undefined);
  if (outside) store.warn(`${outside} is outside the repository, so it is not committed`);
  try {
    const commit = await commitPaths(repository, paths, message);
    // A commit of one file shows by itself that the file is not ignored.
    const written = commit && files.length === 1 ? [] : files.flatMap(({ path, content }) => (content ? path : []));
    const ignored = ignoredPaths(repository, gitPaths(store.project, written));

    if (ignored.length > 0) store.warn(`Saved but not committed, since git ignores it: ${firstFew(ignored, 1)}`);
    return commit;
  } catch (cause) {
    if (!(cause instanceof GitError)) throw cause;
    throw new KanbanError('git_failed', cause.message, {
      cause,
      details: { saved: true },
      hint: `The edit is saved but not committed: ${files[0]?.path}${adviceOnMessage(cause.message)}`,
    });
  }
}
