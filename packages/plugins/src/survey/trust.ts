import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Project, statIfPresent } from '@yurtle-kanban/store';
import { fileNameFor } from '@yurtle-kanban/store/cache';
import { remove } from '@yurtle-kanban/system';

/** The hash of the files that this clone has trusted under that name. */
export function trustedHash(project: Project, source: string): string | undefined {
  const record = recordOf(project, source);
  return statIfPresent(record) && readFileSync(record, 'utf8');
}

/** Without a hash it ends the trust. */
export function recordTrust(project: Project, source: string, hash: string | undefined): void {
  const record = recordOf(project, source);
  mkdirSync(dirname(record), { recursive: true });
  if (hash === undefined) remove(record);
  else writeFileSync(record, hash);
}

function recordOf({ root, repository, stateFolder }: Project, source: string): string {
  return join(stateFolder, 'trusted-plugins', fileNameFor(`${relative(repository?.topLevel ?? root, root)} ${source}`));
}
