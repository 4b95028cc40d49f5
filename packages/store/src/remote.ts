import type { Config } from '@yurtle-kanban/board';
import { remoteName } from '@yurtle-kanban/git/read';
import type { StoreContext } from './context.ts';
import type { Project } from './project.ts';

/** Whether a read may ask the remote by itself. */
export function mayRefresh({ env }: StoreContext, refreshSeconds: number): boolean {
  return refreshSeconds !== 0 && !env.YURTLE_BACKGROUND && !/^(0|false|no|off)$/i.test(env.YURTLE_REFRESH ?? '');
}

/** The name of the board's remote, for a message. */
export function remoteLabel({ repository }: Project, { sync }: Config): string {
  return sync.remote ?? (repository && remoteName(repository)) ?? 'origin';
}
