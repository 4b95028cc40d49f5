import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONFIG_FILES } from '@yurtle-kanban/board';
import { pathInRepository } from '@yurtle-kanban/git/locate';
import { everyRevision, readBlobs } from '@yurtle-kanban/git/read';
import type { Project } from '@yurtle-kanban/store';
import { FOLDER, labelPath, readLabel } from './files.ts';
import type { Reader } from './readers.ts';

/** One state that a secret's label has had. Its `id` comes from the content, so it outlasts a move of the board. */
export interface Version {
  id: string;
  readers: readonly Reader[];
}

/** Looks up a secret's versions on every branch. Undefined in a shallow clone, which cannot know them. */
export function readHistory({ repository, root }: Project): ((name: string) => Version[]) | undefined {
  if (!repository) return () => [];
  if (existsSync(join(repository.commonDir, 'shallow'))) return undefined;
  // A board's own branch has the project at its top.
  const places = (path: string): string[] => [path, pathInRepository(repository, resolve(root, path)) ?? path];
  const configs = CONFIG_FILES.flatMap(places);
  const revisions = everyRevision(repository, [...places(FOLDER), ...configs]);
  const migrations = new Set(revisions.filter(({ path }) => configs.includes(path)).map(({ commit }) => commit));
  const labels = revisions.filter(({ path }) => path.endsWith('.json'));
  const blobs = readBlobs(repository, [...new Set(labels.flatMap(({ after }) => after ?? []))]);

  return (name) => {
    const paths = places(labelPath(name));
    return labels.flatMap(({ path, commit, before, after }): Version[] => {
      if (!paths.includes(path)) return [];
      if (after) return [{ id: after, readers: readLabel(blobs.get(after))?.readers ?? [] }];
      return migrations.has(commit) ? [] : [{ id: `removed ${before}`, readers: [] }];
    });
  };
}
