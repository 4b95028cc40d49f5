import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '@yurtle-kanban/store';

export type Home = Pick<Project, 'stateFolder' | 'root' | 'repository'>;

export const OWNER_ONLY = 0o600;

/** In git's own folder, so in no commit. Projects that share a repository share no keys. */
export function accessFolder({ stateFolder, root, repository }: Home): string {
  const within = repository ? root.slice(repository.topLevel.length) : '';
  return join(stateFolder, `access${encodeURIComponent(within.replaceAll('\\', '/'))}`);
}

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
}
