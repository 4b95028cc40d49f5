import { readCachedJson, removeCacheFile, writeCachedJson } from './cache-file.ts';

/**
 * A map of JSON values that is kept between runs. Every entry must be true whenever it is read, as one keyed by
 * content is: processes overwrite each other's files, so an entry may be lost or come back.
 * Recent entries go to a small second file, so that one edit does not rewrite the whole table.
 */
export class Table<Value> {
  readonly #path: string;
  #settled: Map<string, Value>;
  readonly #recent: Map<string, Value>;
  #unsaved = false;

  constructor(path: string) {
    this.#path = path;
    this.#settled = readEntries(path);
    this.#recent = readEntries(`${path}.recent`);
  }

  get(key: string): Value | undefined {
    return this.#recent.has(key) ? this.#recent.get(key) : this.#settled.get(key);
  }

  set(key: string, value: Value): void {
    this.#recent.set(key, value);
    this.#unsaved = true;
  }

  clear(): void {
    this.#settled.clear();
    this.#recent.clear();
    for (const path of [this.#path, `${this.#path}.recent`]) removeCacheFile(path);
  }

  /** `keysInUse` is asked only when the table is rewritten, and all other entries are then dropped. */
  save(keysInUse: () => Iterable<string>): void {
    if (!this.#unsaved) return;
    this.#unsaved = false;
    if (!isTooLong(this.#recent.size, this.#settled.size)) {
      writeCachedJson(`${this.#path}.recent`, [...this.#recent]);
      return;
    }
    const kept = new Map<string, Value>();
    for (const key of keysInUse()) {
      const value = this.get(key);
      if (value !== undefined) kept.set(key, value);
    }
    this.#settled = kept;
    this.#recent.clear();
    writeCachedJson(this.#path, [...kept]);
    removeCacheFile(`${this.#path}.recent`);
  }
}

/** Whether the recent entries are now so many that reading them apart costs more than merging them in. */
export function isTooLong(recent: number, settled: number): boolean {
  return recent > 50 + settled / 50;
}

function readEntries<Value>(path: string): Map<string, Value> {
  return new Map(readCachedJson<[string, Value][]>(path));
}
