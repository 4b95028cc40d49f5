import type { Stats } from 'node:fs';
import type { FileFacts, ScannedFile } from '@yurtle-kanban/board';
import { readCacheFile, removeCacheFile, writeCacheFile } from './cache-file.ts';
import { decodeRows, encodeRows, type FileRows, STAMP_SIZE } from './file-rows.ts';
import { isTooLong } from './table.ts';

interface Stamped {
  stamp: number[];
  hash: string;
}

/**
 * Two things that stay true once learnt: the facts of each content, by its hash, and the hash that a path had under a
 * stamp. Most are rows in one large file, in scan order. Recent ones are in a small file beside it.
 */
export class FileIndex {
  readonly #path: string;
  #rows: FileRows;
  readonly #recentFacts: Map<string, FileFacts>;
  readonly #recentStamps: Map<string, Stamped>;
  #nextRow = 0;
  #rowByPath: Map<string, number> | undefined;
  #factsByHash: Map<string, FileFacts> | undefined;
  #unsaved = false;

  constructor(path: string) {
    const bytes = readCacheFile(path);
    const [facts, stamps] = JSON.parse(readCacheFile(`${path}.recent`)?.toString() ?? '[]');
    this.#path = path;
    this.#rows = bytes ? decodeRows(bytes) : { files: [], stamps: new Float64Array() };
    this.#recentFacts = new Map(facts);
    this.#recentStamps = new Map(stamps);
  }

  /** The file as it was last seen, if it has not been touched since. It is quickest when asked in scan order. */
  unchanged(path: string, stats: Stats): ScannedFile | undefined {
    const { files, stamps } = this.#rows;
    const recent = this.#recentStamps.size > 0 ? this.#recentStamps.get(path) : undefined;
    const row = files[this.#nextRow]?.path === path ? this.#nextRow : this.#findRow(path);
    if (row !== undefined) {
      this.#nextRow = row + 1;
      if (matches(stamps, row * STAMP_SIZE, stats)) return files[row];
    }
    const facts = recent && matches(recent.stamp, 0, stats) && this.factsOf(recent.hash);
    return facts ? { path, hash: recent.hash, facts } : undefined;
  }

  factsOf(hash: string): FileFacts | undefined {
    const recent = this.#recentFacts.get(hash);
    if (recent) return recent;
    this.#factsByHash ??= new Map(this.#rows.files.map((file) => [file.hash, file.facts]));
    return this.#factsByHash.get(hash);
  }

  addFacts(hash: string, facts: FileFacts): void {
    this.#recentFacts.set(hash, facts);
    this.#unsaved = true;
  }

  addStamp({ path, hash }: ScannedFile, { size, mtimeMs, ctimeMs, ino }: Stats): void {
    this.#recentStamps.set(path, { stamp: [size, mtimeMs, ctimeMs, ino], hash });
    this.#unsaved = true;
  }

  /** When the rows are rewritten, they keep the files on disk (all known ones, without a scan) and the `others`. */
  save(onDisk: readonly ScannedFile[] | undefined, others: readonly ScannedFile[]): void {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    if (!isTooLong(Math.max(this.#recentFacts.size, this.#recentStamps.size), this.#rows.files.length)) {
      writeCacheFile(
        `${this.#path}.recent`,
        Buffer.from(JSON.stringify([[...this.#recentFacts], [...this.#recentStamps]])),
      );
      return;
    }
    const stamped = onDisk ?? this.#rows.files.filter(({ path }) => path !== '');
    const hashes = new Set(stamped.map(({ hash }) => hash));
    const pathless = others.filter(({ hash }) => !hashes.has(hash)).map((file) => ({ ...file, path: '' }));
    const files = stamped.concat(pathless).filter(({ hash }) => hash !== '');
    const stamps = new Float64Array(files.length * STAMP_SIZE).fill(Number.NaN);
    for (const [row, file] of files.entries()) stamps.set(this.#stampOf(file), row * STAMP_SIZE);

    this.#rows = { files, stamps };
    this.#rowByPath = this.#factsByHash = undefined;
    this.#recentFacts.clear();
    this.#recentStamps.clear();
    writeCacheFile(this.#path, encodeRows(this.#rows));
    removeCacheFile(`${this.#path}.recent`);
  }

  #findRow(path: string): number | undefined {
    this.#rowByPath ??= new Map(this.#rows.files.map((file, row) => [file.path, row]));
    return this.#rowByPath.get(path);
  }

  /** Empty when no stamp is known for this content at this path. */
  #stampOf({ path, hash }: ScannedFile): ArrayLike<number> {
    const recent = this.#recentStamps.get(path);
    if (recent?.hash === hash) return recent.stamp;
    const row = this.#findRow(path) ?? -1;
    return this.#rows.files[row]?.hash === hash
      ? this.#rows.stamps.subarray(row * STAMP_SIZE, (row + 1) * STAMP_SIZE)
      : [];
  }
}

function matches(stamps: ArrayLike<number>, at: number, { size, mtimeMs, ctimeMs, ino }: Stats): boolean {
  return stamps[at] === size && stamps[at + 1] === mtimeMs && stamps[at + 2] === ctimeMs && stamps[at + 3] === ino;
}
