import { type Config, isScannedWithin, type Snapshot, workPathsOf } from '@yurtle-kanban/board';
import type { FileEntry, Source } from '../sources/source.ts';
import type { Tree } from './mirror.ts';

/** A file as the writes in the outbox leave it. `content` is in base64, and null for a file that they remove. */
export interface PendingFile {
  path: string;
  hash: string;
  content: string | null;
}

/** A commit of the board's own branch, whose top is the project's root, with the pending files on top. */
export class BranchSource implements Source, Snapshot {
  readonly snapshot: Snapshot = this;
  readonly commit: string | undefined;
  /** Each file's hash, by its path. */
  readonly files: ReadonlyMap<string, string>;
  readonly #tree: Tree;
  readonly #contents = new Map<string, Uint8Array>();

  constructor(tree: Tree, pending: readonly PendingFile[] = []) {
    this.commit = tree.commit;
    this.#tree = tree;
    const files = pending.length > 0 ? new Map(tree.files) : undefined;
    for (const { path, hash, content } of pending) {
      if (content === null) files?.delete(path);
      else files?.set(path, hash);
      if (content !== null) this.#contents.set(hash, Buffer.from(content, 'base64'));
    }
    this.files = files ?? tree.files;
  }

  scan(config: Config): FileEntry[] {
    const folders = workPathsOf(config);
    const found = folders.map((): FileEntry[] => []);
    this.files.forEach((hash, path) => {
      found[folders.findIndex((folder) => isScannedWithin(folder, path))]?.push({ path, hash });
    });
    return found.flatMap((entries) => entries.sort((a, b) => (a.path < b.path ? -1 : 1)));
  }

  read(path: string): Uint8Array | undefined {
    this.prefetch([path]);
    return this.#contents.get(this.files.get(path) ?? '');
  }

  list(folder: string): string[] {
    const names = new Set<string>();
    for (const path of this.files.keys()) {
      if (path.startsWith(folder)) names.add(path.slice(folder.length).replace(/\/.*/s, '/'));
    }
    return [...names].sort();
  }

  prefetch(paths: readonly string[]): void {
    const hashes = paths.flatMap((path) => this.files.get(path) ?? []).filter((hash) => !this.#contents.has(hash));
    if (hashes.length > 0) for (const [hash, bytes] of this.#tree.contents(hashes)) this.#contents.set(hash, bytes);
  }
}
