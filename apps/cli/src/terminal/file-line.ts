import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Board } from '@yurtle-kanban/board';

/** None for a file that a write put only on the remote, or on the board's own branch. */
export function fileLine({ root, config }: Board, path: string | undefined): string[] {
  return path && !config.sync.ownBranch && existsSync(resolve(root, path)) ? [`File: ${path}`] : [];
}
