import { join } from 'node:path';
import { type Board, CONFIG_FILES } from '@yurtle-kanban/board';
import type { StoreContext } from '../context.ts';
import { withKanbanErrors } from '../errors.ts';
import type { Layout } from '../layout.ts';
import { statIfPresent } from '../sources/folder.ts';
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
  let looksForOldEdits = !place.isNamed;
  const read = async (): Promise<Board> => {
    const view = await viewAndRefresh(branch);
    // Only a branch from before the move has a config in its checkout.
    if (looksForOldEdits && CONFIG_FILES.some((file) => statIfPresent(join(store.project.root, file)))) {
      looksForOldEdits = false;
      await (await import('./hand-edits.ts')).warnOfOldEdits(branch);
    }
    return view.board();
  };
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
