import { resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { commitPaths, GitError, pathInRepository } from '@yurtle-kanban/git';
import type { StoreContext } from '../context.ts';
import { withTeamControl } from '../with-code/control.ts';
import { applyFiles } from './files.ts';
import { withWriteLock } from './lock.ts';
import { commitMessage } from './message.ts';
import type { Planner } from './planner.ts';
import type { Landed, WriteOptions } from './result.ts';

/** Plans on the working tree, replaces the files, and commits those alone. */
export async function writeLocally<Data>(
  store: StoreContext,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const plan = async (): Promise<Landed<Data>> => {
    const board = await withTeamControl(store, await store.loader.workingTree());
    return { board, change: await planner.plan(board, { pushed: false }), recorded: 'none', commit: null };
  };
  if (options.dryRun) return plan();
  return withWriteLock(store, async () => {
    const { board, change } = await plan();
    applyFiles(store.project, change);
    const shouldCommit =
      options.commit ?? ((board.config.commit.auto && !change.uncommitted) || options.message !== undefined);
    const { message } = commitMessage(board.config, change.message, options.message);
    const commit = shouldCommit ? await commitChange(store, change, message) : null;
    return { board, change, recorded: commit ? 'committed' : 'none', commit };
  });
}

async function commitChange(store: StoreContext, { files }: Change<unknown>, message: string): Promise<string | null> {
  const { root, repository } = store.project;
  if (!repository || files.length === 0) return null;
  const paths = files.map(({ path }) => resolve(root, path));
  const outside = paths.find((path) => pathInRepository(repository, path) === undefined);
  if (outside) store.warn(`${outside} is outside the repository, so it is not committed`);
  try {
    return await commitPaths(repository, paths, message);
  } catch (cause) {
    if (!(cause instanceof GitError)) throw cause;
    throw new KanbanError('git_failed', cause.message, {
      cause,
      hint: `The edit is saved but not committed: ${files[0]?.path}`,
    });
  }
}
