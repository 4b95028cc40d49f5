import type { Config } from '@yurtle-kanban/board';
import { remoteName } from '@yurtle-kanban/git/read';
import type { Project } from './project.ts';

/** The name of the board's remote, for a message. */
export function remoteLabel({ repository }: Project, { sync }: Config): string {
  return sync.remote ?? (repository && remoteName(repository)) ?? 'origin';
}
