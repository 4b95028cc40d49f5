import type { Board } from '@yurtle-kanban/board';
import type { StoreContext } from '../context.ts';
import { withKanbanErrors } from '../errors.ts';
import type { Layout } from '../layout.ts';
import { OwnBranch } from './branch.ts';
import { tellNewIds } from './new-ids.ts';
import { readOutbox } from './outbox.ts';
import type { Place } from './place.ts';
import { fetchedAt, refreshForPicking, refreshIfStale } from './refresh.ts';
import { shownFiles, shownIds, type View, viewOf } from './view.ts';

/** How often a server looks whether a refresh is due. */
const LOOK_MS = 3_000;

/** A board on a branch that holds nothing else. All but a plain read is loaded on use. */
export function ownBranch(store: StoreContext, place: Place): Layout {
  const branch = new OwnBranch(store, place);
  if (store.options.keepFresh) keepFresh(new WeakRef(branch));
  const read = async (): Promise<Board> => (await viewAndRefresh(branch)).board();
  return {
    read,
    peek: async () => (await viewOf(branch)).board(),
    config: async () => (await viewOf(branch)).config,
    files: async () => (await shownFiles(branch)).source,
    async tellNewIds(agent) {
      const outbox = readOutbox(branch);
      if (outbox.entries.length + Object.keys(outbox.landed).length === 0) return;
      tellNewIds(branch, await store.actor(agent), outbox, await shownIds(branch));
    },
    whereIs: async (path) => (await import('./where-is.ts')).whereIs(branch, path),
    boardHolding: async () => undefined,
    async readForPicking() {
      await refreshForPicking(branch, await viewOf(branch));
      return read();
    },
    async control() {
      const { control } = (await viewOf(branch)).config;
      return { ...control, source: place.remote ? 'remote' : 'worktree', fetchedAt: fetchedAt(branch) };
    },
    commitFor: async (revision) => (await import('./revisions.ts')).commitFor(branch, revision),
    boardAt: (commit) => branch.boardAt(commit),
    land: async (planner, options) => (await import('./land.ts')).land(branch, planner, options),
    status: async () => (await import('./status.ts')).status(branch),
    sync: async (options, isNew) => (await import('./sync.ts')).sync(branch, options, isNew),
  };
}

async function viewAndRefresh(branch: OwnBranch): Promise<View> {
  let view: View | undefined;
  try {
    view = await viewOf(branch);
    return view;
  } finally {
    // What keeps the board from being read may have been mended on the remote.
    if (view || branch.findTip()) void refreshIfStale(branch, view);
  }
}

function keepFresh(held: WeakRef<OwnBranch>): void {
  const timer = setInterval(() => {
    const branch = held.deref();
    if (!branch) return clearInterval(timer);
    // The next read meets the same fault, and has someone to tell.
    withKanbanErrors(() => viewAndRefresh(branch)).catch(() => {});
  }, LOOK_MS).unref();
}
