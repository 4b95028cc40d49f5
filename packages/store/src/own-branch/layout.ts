import type { Board } from '@yurtle-kanban/board';
import type { StoreContext } from '../context.ts';
import { withKanbanErrors } from '../errors.ts';
import type { Layout } from '../layout.ts';
import { OwnBranch } from './branch.ts';
import { tellNewIds } from './outbox.ts';
import type { Place } from './place.ts';
import { fetchedAt, refreshForPicking, refreshIfStale } from './refresh.ts';
import { viewOf } from './view.ts';

/** How often a server looks whether a refresh is due. */
const LOOK_MS = 3_000;

/** A board on a branch that holds nothing else. All but a plain read is loaded on use. */
export function ownBranch(store: StoreContext, place: Place): Layout {
  const branch = new OwnBranch(store, place);
  if (store.options.keepFresh) keepFresh(new WeakRef(branch));
  const read = async (): Promise<Board> => {
    const view = await viewOf(branch);
    tellNewIds(branch, view.outbox, new Map(view.preview.ids));
    void refreshIfStale(branch, view);
    return view.board();
  };
  return {
    read,
    peek: async () => (await viewOf(branch)).board(),
    config: async () => (await viewOf(branch)).config,
    files: async () => (await viewOf(branch)).source,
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
    sync: async (options) => (await import('./sync.ts')).sync(branch, options),
  };
}

function keepFresh(held: WeakRef<OwnBranch>): void {
  const timer = setInterval(() => {
    const branch = held.deref();
    if (!branch) return clearInterval(timer);
    // The next read meets the same fault, and has someone to tell.
    withKanbanErrors(async () => refreshIfStale(branch, await viewOf(branch))).catch(() => {});
  }, LOOK_MS).unref();
}
