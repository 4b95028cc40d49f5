import type { Finding, Snapshot } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import { readBlobs } from '@yurtle-kanban/git/read';
import { readCachedJson } from '../cache/cache-file.ts';

/** What reads show in place of the checkout's files. Contents are in base64, and a missing file has the hash ''. */
export interface Layer {
  key: string;
  tip: string;
  /** The checkout's side of every file that the layer depends on: items by hash, and settings by content. */
  items: [path: string, hash: string][];
  localSettings: [path: string, content: string | null][];
  files: [path: string, hash: string][];
  /** By hash: the settings among `files`, and the merges, which no commit holds. */
  settings: Record<string, string>;
  merged: Record<string, string>;
  conflicts: Finding[];
}

export class OverlaySnapshot implements Snapshot {
  readonly checkout: Snapshot;
  readonly tip: string;
  readonly hashes: ReadonlyMap<string, string>;
  readonly #layer: Layer;
  readonly #repository: Repository;
  readonly #cacheFile: string;
  readonly #fromGit = new Map<string, Uint8Array>();
  #cached: Record<string, string> | undefined;

  constructor(checkout: Snapshot, layer: Layer, repository: Repository, cacheFile: string) {
    this.checkout = checkout;
    this.tip = layer.tip;
    this.hashes = new Map(layer.files);
    this.#layer = layer;
    this.#repository = repository;
    this.#cacheFile = cacheFile;
  }

  read(path: string): Uint8Array | undefined {
    const hash = this.hashes.get(path);
    if (hash === undefined) return this.checkout.read(path);
    if (hash === '') return undefined;
    const kept = this.#kept(hash);
    if (kept !== undefined) return Buffer.from(kept, 'base64');
    this.prefetch([path]);
    return this.#fromGit.get(hash);
  }

  prefetch(paths: readonly string[]): void {
    const hashes = paths.flatMap((path) => this.hashes.get(path) || []);
    const missing = hashes.filter((hash) => this.#kept(hash) === undefined && !this.#fromGit.has(hash));
    for (const [hash, bytes] of readBlobs(this.#repository, missing)) this.#fromGit.set(hash, bytes);
  }

  list(folder: string): string[] {
    const names = new Set(this.checkout.list(folder));
    for (const [path, hash] of this.hashes) {
      const name = path.startsWith(folder) && path.slice(folder.length).replace(/\/.*/s, '/');
      if (name && hash) names.add(name);
      else if (name && !name.endsWith('/')) names.delete(name);
    }
    return [...names].sort();
  }

  /** The remote's own versions are in a file apart, which a list does not need. */
  #kept(hash: string): string | undefined {
    const inLayer = this.#layer.settings[hash] ?? this.#layer.merged[hash];
    if (inLayer !== undefined) return inLayer;
    this.#cached ??= readCachedJson<Record<string, string>>(`${this.#cacheFile}.contents`) ?? {};
    return this.#cached[hash];
  }
}
