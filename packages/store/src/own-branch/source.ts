import {
  type Config,
  folderOf,
  isScannedName,
  isScannedWithin,
  type Snapshot,
  workPathsOf,
} from '@yurtle-kanban/board';
import type { FileEntry, Source } from '../sources/source.ts';
import { spellFolders } from '../sources/spelling.ts';
import { rowOf, type Tree } from './tree.ts';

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
  /** Sorted. */
  readonly paths: readonly string[];
  readonly #tree: Tree;
  readonly #pending: Map<string, PendingFile>;
  readonly #contents = new Map<string, Uint8Array>();

  constructor(tree: Tree, pending: readonly PendingFile[] = []) {
    this.commit = tree.commit;
    this.#tree = tree;
    this.#pending = new Map(pending.map((file) => [file.path, file]));
    const added = pending.filter(({ content }) => content !== null).map(({ path }) => path);
    this.paths =
      pending.length > 0
        ? tree.paths
            .filter((path) => !this.#pending.has(path))
            .concat(added)
            .sort()
        : tree.paths;
  }

  hashOf(path: string): string | undefined {
    const pending = this.#pending.get(path);
    return pending ? pending.hash || undefined : this.#tree.hashes[rowOf(this.#tree, path) ?? -1];
  }

  scan(config: Config): FileEntry[] {
    const workPaths = workPathsOf(config);
    const found = workPaths.map((): FileEntry[] => []);
    const hashes = this.#pending.size > 0 ? this.paths.map((path) => this.hashOf(path)) : this.#tree.hashes;
    // Neighbours share a folder, so where it belongs is worked out once for them all.
    let folder: string | undefined;
    let entries: FileEntry[] | undefined;
    this.paths.forEach((path, row) => {
      if (folderOf(path) !== folder) {
        folder = folderOf(path);
        entries = found[workPaths.findIndex((each) => isScannedWithin(each, `${folder}any.md`))];
      }
      if (isScannedName(path.slice(folder.length))) entries?.push({ path, hash: hashes[row], facts: undefined });
    });
    return ([] as FileEntry[]).concat(...found);
  }

  spell(folders: readonly string[]): string[] {
    return spellFolders(folders, (parent) => {
      const names: string[] = [];
      // The paths are sorted, so those of one folder are neighbours.
      let last: string | undefined;
      for (const path of this.paths) {
        if ((last && path.startsWith(last)) || !path.startsWith(parent)) continue;
        last = path.slice(0, path.indexOf('/', parent.length) + 1);
        if (last) names.push(last.slice(parent.length));
      }
      return names;
    });
  }

  read(path: string): Uint8Array | undefined {
    const pending = this.#pending.get(path);
    if (pending) return pending.content === null ? undefined : Buffer.from(pending.content, 'base64');
    this.prefetch([path]);
    return this.#contents.get(this.hashOf(path) ?? '');
  }

  list(folder: string): string[] {
    const names = new Set<string>();
    // The paths below a folder follow each other.
    const start = this.paths.findIndex((path) => path >= folder);
    for (let row = start; this.paths[row]?.startsWith(folder); row++) {
      names.add((this.paths[row] as string).slice(folder.length).replace(/\/.*/s, '/'));
    }
    return [...names].sort();
  }

  prefetch(paths: readonly string[]): void {
    const tree = this.#tree;
    const rows = paths
      .flatMap((path) => rowOf(tree, path) ?? [])
      .filter((row) => !this.#contents.has(tree.hashes[row] as string));
    if (rows.length > 0) for (const [hash, bytes] of tree.contents(rows)) this.#contents.set(hash, bytes);
  }
}
