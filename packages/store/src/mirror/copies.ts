import { isAttachment } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import { readBlobs } from '@yurtle-kanban/git/read';
import { Pile, type Spot } from '../cache/pile.ts';
import type { TreeEntry } from '../own-branch/tree.ts';

/** Attachments are large and seldom read, so git is asked for them. */
export function isWorthCopying({ path }: TreeEntry): boolean {
  return !isAttachment(path);
}

/** A branch's files, kept so that a read starts no git process. */
export class Copies extends Pile {
  readonly #repository: Repository;

  constructor(repository: Repository, path: string) {
    super(path);
    this.#repository = repository;
  }

  /** By hash. Git is asked for whatever is not at its spot. */
  read<File extends TreeEntry>(files: readonly File[], spotOf: (file: File) => Spot): Map<string, Uint8Array> {
    const found = new Map<string, Uint8Array>();
    for (const file of files) {
      const bytes = this.at(spotOf(file));
      if (bytes) found.set(file.hash, bytes);
    }
    const missing = new Set(files.map(({ hash }) => hash).filter((hash) => !found.has(hash)));
    for (const [hash, bytes] of readBlobs(this.#repository, [...missing])) found.set(hash, bytes);
    return found;
  }
}
