import { diffBoards } from '@yurtle-kanban/board/team';
import { fastForward, fetchBranch, findOrigin, leadingName, type Origin } from '@yurtle-kanban/git';
import { lastFetched, mergeBase, readRef } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { boardAt } from '../history/commits.ts';
import type { SyncResult } from '../layout.ts';
import { withWriteLock } from '../write/lock.ts';
import { fetchBoardBranch } from '../write/pushed.ts';
import { adviceOnCheckout } from './checkout.ts';

export async function sync(store: StoreContext): Promise<SyncResult> {
  const { repository } = store.project;
  const origin = repository && (await findOrigin(repository, (await store.loader.config()).sync.remote));
  return origin ? withWriteLock(store, () => catchUp(store, origin)) : nothing('There is no remote named origin');
}

async function catchUp(store: StoreContext, origin: Origin): Promise<SyncResult> {
  const { repository } = origin;
  const config = await store.loader.config();
  const seen = lastFetched(repository, config.sync)?.tip;
  const { branch, tip } = await fetchBoardBranch(origin, config);
  if (!tip) return nothing(`${leadingName(origin.remote)} has no branch ${branch} yet`);
  if (config.sync.idBranch) await fetchBranch(origin, config.sync.idBranch);

  const head = readRef(repository, 'HEAD');
  const shared = head && mergeBase(repository, head, tip);
  const checkout = shared === tip ? 'current' : await fastForward(repository, branch, tip);
  const since = checkout === 'other_branch' ? (seen ?? shared) : shared;
  const changes = since === tip ? [] : diffBoards(await boardAt(store, since), await boardAt(store, tip));
  return {
    branch,
    commit: tip,
    current: checkout === 'current',
    changes,
    note: adviceOnCheckout(checkout, branch, origin.remote) ?? null,
  };
}

function nothing(note: string): SyncResult {
  return { branch: null, commit: null, current: true, changes: [], note };
}
