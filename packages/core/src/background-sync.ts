import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BoardStore } from '@yurtle-kanban/store';

/** Runs the command line's `sync` apart from this process. Only an installed build has one beside this file. */
export function syncInBackground({ project, env }: BoardStore): Promise<void> | undefined {
  const program = join(import.meta.dirname, 'cli.cjs');
  if (!existsSync(program)) return undefined;
  const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, [program, 'sync'], {
    cwd: project.root,
    // An editor sets GIT_ASKPASS, which would open a dialogue.
    env: { ...env, YURTLE_BACKGROUND: '1', GIT_ASKPASS: '', YURTLE_SERVER: '' },
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  child.unref();
  return new Promise((resolve) => child.on('exit', () => resolve()).on('error', () => resolve()));
}
