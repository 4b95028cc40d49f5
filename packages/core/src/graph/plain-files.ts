import type { ItemHandle } from '@yurtle-kanban/board';
import type { FileTriples } from '@yurtle-kanban/graph';
import { readCacheFile, writeCacheFile } from '@yurtle-kanban/store/cache';

/** An IRI that leads out of its folder may mean something else in a file with another path. */
const MAY_CLIMB = /<[^\s<>]*(?:\.\.|\\)/;

/**
 * The contents that have no `statements`, as most do. Nearly every query must know that of each file, and a list of
 * hashes is much quicker to read than a table.
 */
export class PlainFiles {
  readonly #path: string;
  #read: Set<string> | undefined;
  #unsaved = false;

  constructor(path: string) {
    this.#path = path;
  }

  has({ hash }: ItemHandle): boolean {
    return this.#hashes.has(hash);
  }

  addIfPlain({ hash, path }: ItemHandle, text: string, { statements }: FileTriples): boolean {
    if (Object.keys(statements).length > 0 || path.startsWith('..') || MAY_CLIMB.test(text)) return false;
    this.#unsaved ||= !this.#hashes.has(hash);
    this.#hashes.add(hash);
    return true;
  }

  /** Once a tenth of the list is of no file in use, that part is dropped. */
  save(inUse: readonly ItemHandle[]): void {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    if (this.#hashes.size > 50 + inUse.length * 1.1)
      this.#read = new Set(inUse.filter((item) => this.has(item)).map(({ hash }) => hash));
    writeCacheFile(this.#path, Buffer.from([...this.#hashes].join(' '), 'latin1'));
  }

  get #hashes(): Set<string> {
    this.#read ??= new Set(readCacheFile(this.#path)?.toString('latin1').split(' '));
    return this.#read;
  }
}
