import type { Board } from '@yurtle-kanban/board';
import { mergeBase } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { boardAt, commitOf, fetchedBoard } from '../history/commits.ts';
import { remoteLabel } from '../remote.ts';

/** Origin's board as last fetched, if it has an item that has not reached this checkout yet. */
export async function boardWithRemoteItem(store: StoreContext, local: Board, id: string): Promise<Board | undefined> {
  const { repository } = store.project;
  const remote = await fetchedBoard(store, local.config);
  const item = remote?.find(id);
  if (!repository || !remote || !item || local.findArchived(id) || local.snapshot.read(item.path)) return undefined;
  // An item that this checkout once had was removed or renumbered here, and must not seem to come back.
  const [head, tip] = [commitOf(local, repository), commitOf(remote, repository)];
  const shared = head && tip && mergeBase(repository, head, tip);
  if (shared && (await boardAt(store, shared)).find(id)) return undefined;
  store.warn(
    `${item.id} is on ${remoteLabel(store.project, local.config)}, but not in this checkout yet. Add --push to edit it there`,
  );
  return remote;
}
