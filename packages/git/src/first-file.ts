// The first of several files that a commit has, such as its config, and whether another commit has the same.
import { posix } from 'node:path';
import { nearestName, readLoose } from './loose.ts';
import { catObjects } from './objects.ts';
import type { Repository } from './repository.ts';

export interface FirstFile {
  bytes: Buffer;
  /** A commit for which `nameOfFirstAt` gives one of these has the same file. */
  names: string[];
}

/** Starts no process. Undefined if the commit surely has none of the files. */
export function nameOfFirstAt(repository: Repository, commit: string, paths: readonly string[]): string | undefined {
  return paths.map((path) => nearestName(repository, commit, path)).find((name) => name !== undefined);
}

export function readFirstAt(repository: Repository, commit: string, paths: readonly string[]): FirstFile | undefined {
  const name = nameOfFirstAt(repository, commit, paths);
  if (name === undefined) return undefined;
  const bytes = name.includes(':') ? undefined : readLoose(repository, 'blob', name);
  if (bytes) return { bytes, names: [name] };
  const asked = paths.flatMap((path) => [`${commit}:${path}`, `${commit}:${posix.dirname(path)}`]);
  const objects = catObjects(repository, asked);
  for (const [index, path] of paths.entries()) {
    const [file, folder] = objects.slice(index * 2);
    if (file?.type === 'blob')
      return { bytes: file.bytes, names: [file.hash, `${folder?.hash}:${posix.basename(path)}`] };
  }
  return undefined;
}
