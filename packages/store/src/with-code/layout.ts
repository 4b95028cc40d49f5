import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { StoreContext } from '../context.ts';
import type { Layout } from '../layout.ts';
import { folderSnapshot } from '../sources/folder.ts';

/** A board whose files are on the code's branches. All but a plain read is loaded on use. */
export function withCode(store: StoreContext): Layout {
  const config: Layout['config'] = () => store.loader.config();
  const read: Layout['read'] = async () => {
    const board = await store.loader.workingTree();
    const { repository } = store.project;
    const maybeSparse = repository && existsSync(join(repository.gitDir, 'info/sparse-checkout'));
    if (maybeSparse) (await import('./sparse.ts')).warnOfSparse(store, board.config);
    return board;
  };
  return {
    config,
    read,
    boardHolding: async (board, id) => (await import('./remote-items.ts')).boardWithRemoteItem(store, board, id),
    readForPicking: async () => (await import('./control.ts')).withTeamControl(store, await read()),
    control: async () => (await import('./control.ts')).controlStatus(store, await config()),
    files: async () => folderSnapshot(store.project.root),
    commitFor: async (revision) => (await import('../history/commits.ts')).requireCommit(store, revision),
    boardAt: async (commit) => (await import('../history/commits.ts')).boardAt(store, commit),
    land: async (planner, options) => (await import('./land.ts')).land(store, planner, options),
    status: async () => (await import('./status.ts')).status(store, await config()),
    sync: async () => (await import('./sync.ts')).sync(store),
  };
}
