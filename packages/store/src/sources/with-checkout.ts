import type { Board, Snapshot } from '@yurtle-kanban/board';
import { folderSnapshot } from './folder.ts';

/** The board's files and the code's. On its own branch a board has only the first. */
export function withCheckout({ root, config, snapshot }: Board): Snapshot {
  if (!config.sync.ownBranch) return snapshot;
  const disk = folderSnapshot(root);
  return {
    read: (path) => snapshot.read(path) ?? disk.read(path),
    list: (folder) => [...new Set([...snapshot.list(folder), ...disk.list(folder)])].sort(),
    prefetch: (paths) => snapshot.prefetch?.(paths),
  };
}
