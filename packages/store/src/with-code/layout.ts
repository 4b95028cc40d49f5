import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Board, Config } from '@yurtle-kanban/board';
import type { StoreContext } from '../context.ts';
import type { Layout } from '../layout.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { ledgerVersion } from './ledger.ts';
import type { Overlay } from './overlay.ts';
import { isShared } from './settings.ts';

/** A board whose files are on the code's branches. All but a plain read is loaded on use. */
export function withCode(store: StoreContext): Layout {
  const { project, loader } = store;
  let overlay: Promise<Overlay> | undefined;
  const overlayFor = (config: Config): Promise<Overlay> | undefined => {
    const { repository } = project;
    if (!repository || store.options.local || !(isShared(config) || ledgerVersion(project))) return undefined;
    overlay ??= import('./overlay.ts').then(({ Overlay }) => new Overlay(store, repository));
    return overlay;
  };
  const shown = async (disk: Board): Promise<Board> => (await overlayFor(disk.config))?.over(disk) ?? disk;
  const read: Layout['read'] = async () => {
    const disk = await loader.workingTree();
    const maybeSparse = project.repository && existsSync(join(project.repository.gitDir, 'info/sparse-checkout'));
    if (maybeSparse) (await import('./sparse.ts')).warnOfSparse(store, disk.config);
    return shown(disk);
  };
  return {
    async config() {
      const own = await loader.config();
      const isApart = (await overlayFor(own))?.tipApart(own) !== undefined;
      return isApart ? (await read()).config : own;
    },
    read,
    readLocal: () => loader.workingTree(),
    sharedVersion: async (path, options) => (await import('./unpublished.ts')).sharedVersion(store, path, options),
    boardHolding: async (board, id) =>
      store.options.local ? undefined : (await import('./remote-items.ts')).boardWithRemoteItem(store, board, id),
    readForPicking: async () => (await import('./control.ts')).withTeamControl(store, await read()),
    control: async () => (await import('./control.ts')).controlStatus(store, await loader.config()),
    files: async () => folderSnapshot(project.root),
    commitFor: async (revision) => (await import('../history/commits.ts')).requireCommit(store, revision),
    boardAt: async (commit) => (await import('../history/commits.ts')).boardAt(store, commit),
    land: async (planner, options) => (await import('./land.ts')).land(store, planner, options, shown),
    status: async () => (await import('./status.ts')).status(store, await loader.config()),
    sync: async (options) => (await import('./sync.ts')).sync(store, options),
  };
}
