import { join } from 'node:path';
import { type Board, KanbanError } from '@yurtle-kanban/board';
import { fetchBranch, findOrigin, type Origin, type Repository } from '@yurtle-kanban/git';
import { listWorktrees } from '@yurtle-kanban/git/code';
import { currentBranch, readRef } from '@yurtle-kanban/git/read';
import { environmentWith } from '@yurtle-kanban/secrets/environment';
import type { BoardStore, Environment, WriteOptions } from '@yurtle-kanban/store';
import { requireCommit } from '@yurtle-kanban/store/history/commits';
import { type Limits, readSettings } from './settings.ts';
import type { Catalogue, Settings } from './types.ts';

/** Where a runner works, and with what. */
export interface Site {
  store: BoardStore;
  catalogue: Catalogue;
  settings: Limits;
  /** What agents start with, secrets included. */
  env: Environment;
  repository: Repository;
  origin: Origin | undefined;
  /** Every write is shared as a claim is, since other runners go by it. */
  recording: WriteOptions;
  /** Holds the slots, prompts and logs. */
  stateFolder: string;
  worktreesFolder: string;
}

/** The commit that new branches start at. */
export interface Base {
  commit: string;
  label: string;
}

export async function openSite(
  store: BoardStore,
  catalogue: Catalogue,
  given: Settings,
  push?: boolean,
): Promise<Site> {
  const { repository, root, start, stateFolder } = store.project;
  const settings = readSettings(given, start);
  if (!repository) {
    throw new KanbanError('git_failed', `${root} is not in a git repository, so agents can have no branches`, {
      hint: 'Run git init, and commit the code.',
    });
  }
  const origin = await findOrigin(repository, (await store.config()).sync.remote);
  if (settings.pushBranch && !origin) {
    throw new KanbanError('usage', 'There is no remote to push branches to', { hint: 'Leave out --push-branch.' });
  }
  return {
    store,
    catalogue,
    settings,
    env: await environmentWith(store, settings.secret),
    repository,
    origin,
    recording: { push: push ?? true, isPushImplied: push === undefined },
    stateFolder: join(stateFolder, 'runner'),
    worktreesFolder: `${(await listWorktrees(repository))[0]?.path ?? repository.topLevel}-agents`,
  };
}

/** The board that a claim would be decided on now. It changes no checkout. */
export async function freshBoard({ store, origin, recording }: Site): Promise<Board> {
  const { sync } = await store.config();
  if (sync.ownBranch) {
    const { refused = [] } = await store.sync();
    for (const { summary, reason } of refused) store.warn(`Refused when it was sent: ${summary}: ${reason}`);
  } else if (origin && recording.push) {
    const { tip } = await fetchBranch(origin, sync.branch ?? undefined, { holdsCode: true });
    const shared = tip && (await store.boardAt(tip)).board;
    // A board that git ignores is only in this clone.
    if (shared && shared.handles.length > 0) return store.report(shared);
  }
  return store.read();
}

/** `--from`, else the remote's default branch, else what is checked out here. A remote's branch is fetched first. */
export async function freshBase({ store, repository, origin, settings: { from } }: Site): Promise<Base> {
  if (origin && (from === undefined || from.startsWith(`${origin.remote}/`))) {
    const { branch, tip } = await fetchBranch(origin, from?.slice(origin.remote.length + 1), { holdsCode: true });
    if (tip && branch !== (await store.config()).sync.ownBranch) {
      return { commit: tip, label: `${origin.remote}/${branch}` };
    }
  }
  if (from !== undefined) return { commit: requireCommit(store, from), label: from };
  const commit = readRef(repository, 'HEAD');
  if (commit) return { commit, label: currentBranch(repository) ?? 'HEAD' };
  throw new KanbanError('git_failed', 'The code has no commit yet, so no branch can start from it', {
    hint: 'Commit something first.',
  });
}
