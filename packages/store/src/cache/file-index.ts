import type { Stats } from 'node:fs';
import type { FileFacts, ScannedFile } from '@yurtle-kanban/board';
import { readCachedJson, readCacheFile, removeCacheFile, writeCachedJson, writeCacheFile } from './cache-file.ts';
import { encodeRows, FileRows, type Row } from './file-rows.ts';
import { STAMP_SIZE, type Stamp, stampHolds } from './stamp.ts';
import { isTooLong } from './table.ts';

interface Stamped {
  stamp: Stamp;
  hash: string;
}

type Recent = [facts: [string, FileFacts][], stamps: [string, Stamped][]];

/**
 * Two things that stay true once learnt: the facts of each content, by its hash, and the hash that a path had under a
 * stamp. Most are rows in one large file. Recent ones are in a small file beside it.
 */
export class FileIndex {
  readonly #path: string;
  #rows: FileRows;
  readonly #recentFacts: Map<string, FileFacts>;
  readonly #recentStamps: Map<string, Stamped>;
  #nextRow = 0;
  #unsaved = false;

  constructor(path: string) {
    const [facts, stamps] = readCachedJson<Recent>(`${path}.recent`) ?? [];
    this.#path = path;
    this.#rows = new FileRows(readCacheFile(path) ?? encodeRows([]));
    this.#recentFacts = new Map(facts);
    this.#recentStamps = new Map(stamps);
  }

  /** The file as it was last seen, if it has not been touched since. It is quickest when asked in the order of paths. */
  unchanged(path: string, stats: Stats): ScannedFile | undefined {
    const row = this.#rowOf(path);
    if (row !== undefined && stampHolds(this.#rows.stamps, row * STAMP_SIZE, stats)) return this.#rows.at(row);
    const recent = this.#recentStamps.get(path);
    const facts = recent && stampHolds(recent.stamp, 0, stats) && this.factsOf(recent.hash);
    return facts ? { path, hash: recent.hash, facts } : undefined;
  }

  factsOf(hash: string): FileFacts | undefined {
    return this.#recentFacts.get(hash) ?? this.#rows.withHash(hash)?.facts;
  }

  addFacts(hash: string, facts: FileFacts): void {
    this.#recentFacts.set(hash, facts);
    this.#unsaved = true;
  }

  addStamp(path: string, hash: string, stamp: Stamp): void {
    this.#recentStamps.set(path, { stamp, hash });
    this.#unsaved = true;
  }

  /** When the rows are rewritten, they keep the files on disk (all known ones, without a scan) and the `others`. */
  save(onDisk: readonly ScannedFile[] | undefined, others: readonly ScannedFile[]): void {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    if (isTooLong(Math.max(this.#recentFacts.size, this.#recentStamps.size), this.#rows.count))
      this.#rewrite(onDisk ?? this.#filesWithPaths(), others);
    else writeCachedJson(`${this.#path}.recent`, [[...this.#recentFacts], [...this.#recentStamps]] satisfies Recent);
  }

  #rewrite(onDisk: readonly ScannedFile[], others: readonly ScannedFile[]): void {
    const rows = onDisk.map(({ path, hash, facts }): Row => ({ path, hash, facts, stamp: this.#stampOf(path, hash) }));
    const hashes = new Set(rows.map(({ hash }) => hash));
    for (const { hash, facts } of others) if (!hashes.has(hash)) rows.push({ path: '', hash, facts, stamp: [] });
    const bytes = encodeRows(rows.filter(({ hash }) => hash !== ''));
    this.#rows = new FileRows(bytes);
    this.#recentFacts.clear();
    this.#recentStamps.clear();
    writeCacheFile(this.#path, bytes);
    removeCacheFile(`${this.#path}.recent`);
  }

  #filesWithPaths(): ScannedFile[] {
    return Array.from({ length: this.#rows.count }, (_, row) => this.#rows.at(row)).filter(({ path }) => path !== '');
  }

  #rowOf(path: string): number | undefined {
    const isNext = this.#nextRow < this.#rows.count && this.#rows.at(this.#nextRow).path === path;
    const row = isNext ? this.#nextRow : this.#rows.rowOf(path);
    if (row !== undefined) this.#nextRow = row + 1;
    return row;
  }

  #stampOf(path: string, hash: string): Row['stamp'] {
    const recent = this.#recentStamps.get(path);
    if (recent?.hash === hash) return recent.stamp;
    const row = this.#rowOf(path);
    const isSame = row !== undefined && this.#rows.at(row).hash === hash;
    return isSame ? this.#rows.stamps.subarray(row * STAMP_SIZE, (row + 1) * STAMP_SIZE) : [];
  }
}
