import { KanbanError } from '@yurtle-kanban/board';
import { diffBoards } from '@yurtle-kanban/board/team';
import { fastForward, fetchBranch, findOrigin, leadingName, type Origin } from '@yurtle-kanban/git';
import { lastFetched, mergeBase, readRef } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { boardAt } from '../history/commits.ts';
import type { SyncOptions, SyncResult } from '../layout.ts';
import { withWriteLock } from '../write/lock.ts';
import { fetchBoardBranch } from '../write/pushed.ts';
import { adviceOnCheckout } from './checkout.ts';

export async function sync(store: StoreContext, options: SyncOptions): Promise<SyncResult> {
  if (options.retry !== undefined || options.drop !== undefined) {
    throw new KanbanError('usage', 'Only a board on its own branch has an outbox, so no write waits here');
  }
  const { repository } = store.project;
  const origin = repository && (await findOrigin(repository, (await store.loader.config()).sync.remote));
  if (!origin && options.push) throw new KanbanError('refused', 'There is no remote, so nothing was published');
  return origin
    ? withWriteLock(store, () => catchUp(store, origin, options))
    : nothing('There is no remote named origin');
}

async function catchUp(store: StoreContext, origin: Origin, { push, agent }: SyncOptions): Promise<SyncResult> {
  const { repository } = origin;
  const config = await store.loader.config();
  const seen = lastFetched(repository, config.sync)?.tip;
  const { branch, tip } = await fetchBoardBranch(origin, config);
  if (!tip && push) {
    throw new KanbanError(
      'refused',
      `${leadingName(origin.remote)} has no branch ${branch} yet, so nothing was published`,
      {
        hint: `Start it with: git push -u ${origin.remote} ${branch}`,
      },
    );
  }
  if (!tip) return nothing(`${leadingName(origin.remote)} has no branch ${branch} yet`);
  if (config.sync.idBranch) await fetchBranch(origin, config.sync.idBranch);

  const head = readRef(repository, 'HEAD');
  const shared = head && mergeBase(repository, head, tip);
  const sent = push ? await (await import('./publish.ts')).publish(store, origin, { branch, tip }, agent) : undefined;
  const isAhead = shared === (sent?.tip ?? tip);
  const checkout = isAhead ? 'current' : (sent?.checkout ?? (await fastForward(repository, branch, tip)));
  const since = checkout === 'other_branch' ? (seen ?? shared) : shared;
  const changes = since === tip ? [] : diffBoards(await boardAt(store, since), await boardAt(store, tip));
  return {
    remote: origin.remote,
    branch,
    commit: sent?.tip ?? tip,
    current: checkout === 'current',
    changes,
    note: adviceOnCheckout(config, checkout, branch, origin.remote) ?? null,
    ...(sent && { published: sent.published, conflicts: sent.conflicts }),
  };
}

function nothing(note: string): SyncResult {
  return { branch: null, commit: null, current: true, changes: [], note };
}
