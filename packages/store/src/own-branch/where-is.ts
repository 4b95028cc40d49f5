import { join, relative } from 'node:path';
import { statIfPresent } from '../sources/folder.ts';
import type { OwnBranch } from './branch.ts';
import type { Folders } from './folders.ts';
import { viewOf } from './view.ts';

/** A file's path in a folder from `checkout`, else its name on the branch. */
export async function whereIs(branch: OwnBranch, path: string): Promise<string> {
  const folders = Object.keys(branch.readState<Folders>('folders.json') ?? {});
  const copy = folders.map((folder) => join(folder, path)).find((file) => statIfPresent(file));
  if (copy) {
    const near = relative(branch.store.project.root, copy);
    return near.startsWith('..') ? copy : near;
  }
  const isPending = (await viewOf(branch)).preview.files.some((file) => file.path === path);
  return `${path} (${isPending ? 'pending for' : 'on'} the branch ${branch.name}; for a copy: yurtle-kanban checkout)`;
}
