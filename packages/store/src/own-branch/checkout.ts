import { join, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import type { StoreContext } from '../context.ts';
import { withWriteLock } from '../write/lock.ts';
import { addFolder, readFolders, updateFolders } from './folders.ts';
import { branchFor } from './placing.ts';
import { viewOf } from './view.ts';

export interface BoardFolder {
  /** Absolute. */
  folder: string;
  files: number;
}

/** Writes the board's files to a folder that git ignores, or brings that folder up to date. */
export async function checkOut(store: StoreContext, given: string | undefined): Promise<BoardFolder> {
  const branch = await branchFor(store, undefined);
  if (!branch.place.isNamed && !branch.findTip()) {
    throw new KanbanError('refused', 'This board lives with the code, so its files are in the checkout already');
  }
  store.report(await (await viewOf(branch)).board());
  return withWriteLock(store, async () => {
    const { root, start } = store.project;
    const usual = readFolders(branch)[root] ? root : join(root, 'board');
    const folder = addFolder(branch, given === undefined ? usual : resolve(start, given));
    await updateFolders(branch);
    return { folder, files: Object.keys(readFolders(branch)[folder]?.bases ?? {}).length };
  });
}
