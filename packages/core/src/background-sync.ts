import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BoardStore } from '@yurtle-kanban/store';
import { runNodeInBackground } from '@yurtle-kanban/system';

/** Runs the command line's `sync` apart from this process. Only an installed build has one beside this file. */
export function syncInBackground({ project, env }: BoardStore): Promise<void> | undefined {
  const program = join(import.meta.dirname, 'cli.cjs');
  if (!existsSync(program)) return undefined;
  return runNodeInBackground([program, 'sync'], project.root, { ...env, YURTLE_BACKGROUND: '1', YURTLE_SERVER: '' });
}
