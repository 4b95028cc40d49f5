import {
  type Config,
  folderOf,
  isScannedName,
  isScannedWithin,
  type Snapshot,
  workPathsOf,
} from '@yurtle-kanban/board';
import { scratch } from '../sources/scratch.ts';
import type { Source } from '../sources/source.ts';
import { spellFolders } from '../sources/spelling.ts';
import { changedTree, type Tree, type TreeEntry } from './tree.ts';

/** A file as the writes in the outbox leave it. `content` is in base64, and null for a file that they remove. */
export interface PendingFile extends TreeEntry {
  content: string | null;
}

/** A commit of the board's own branch, whose top is the project's root, with the pending files on top. */
export class BranchSource implements Source, Snapshot {
  readonly snapshot: Snapshot = this;
  readonly commit: string | undefined;
  readonly pending: readonly PendingFile[];
  readonly #tree: Tree;
  readonly #wanted = new Set<string>();
  readonly #contents = new Map<string, Uint8Array | undefined>();

  constructor(tree: Tree, pending: readonly PendingFile[] = []) {
    this.commit = tree.commit;
    this.pending = pending;
    this.#tree = pending.length > 0 ? changedTree(tree, pending, (wanted) => contentsOf(pending, wanted)) : tree;
  }

  /** Sorted. */
  get paths(): string[] {
    return this.#tree.below('').map(({ path }) => path);
  }

  hashOf(path: string): string | undefined {
    return this.#tree.hashOf(path);
  }

  scan(config: Config): TreeEntry[] {
    return scanned(config, this.#tree.below(''));
  }

  spell(folders: readonly string[]): string[] {
    const all = this.#tree.folders();
    return spellFolders(folders, (parent) =>
      all.filter((folder) => folderOf(folder.slice(0, -1)) === parent).map((folder) => folder.slice(parent.length)),
    );
  }

  read(path: string): Uint8Array | undefined {
    const known = this.#contents.get(path) ?? this.#tree.atHand?.(path);
    if (known || !this.hashOf(path)) return known;
    this.#fetch([...this.#wanted.add(path)]);
    this.#wanted.clear();
    return this.#contents.get(path);
  }

  peek(path: string): Uint8Array | undefined {
    return this.#tree.atHand?.(path, scratch);
  }

  list(folder: string): string[] {
    const names = this.#tree.below(folder).map(({ path }) => path.slice(folder.length).replace(/\/.*/s, '/'));
    return [...new Set(names)].sort();
  }

  /** Most files are at hand, and need not be kept. So these are fetched only once one turns out not to be. */
  prefetch(paths: readonly string[]): void {
    for (const path of paths) this.#wanted.add(path);
  }

  #fetch(paths: readonly string[]): void {
    const files = paths.flatMap((path) => {
      const hash = this.#contents.has(path) || this.#tree.atHand?.(path) ? undefined : this.hashOf(path);
      return hash ? { path, hash } : [];
    });
    const found = this.#tree.contents(files);
    for (const { path, hash } of files) this.#contents.set(path, found.get(hash));
  }
}

/** Those of the sorted files that a scan finds, in its order. */
export function scanned<File extends TreeEntry>(config: Config, files: readonly File[]): File[] {
  const workPaths = workPathsOf(config);
  const found = workPaths.map((): File[] => []);
  // Neighbours share a folder, so where it belongs is worked out once for them all.
  let folder: string | undefined;
  let entries: File[] | undefined;
  for (const file of files) {
    if (folderOf(file.path) !== folder) {
      folder = folderOf(file.path);
      entries = found[workPaths.findIndex((each) => isScannedWithin(each, `${folder}any.md`))];
    }
    if (isScannedName(file.path.slice(folder.length))) entries?.push(file);
  }
  return ([] as File[]).concat(...found);
}

function contentsOf(pending: readonly PendingFile[], wanted: readonly TreeEntry[]): Map<string, Uint8Array> {
  const hashes = new Set(wanted.map(({ hash }) => hash));
  const files = pending.filter(({ hash }) => hashes.has(hash));
  return new Map(files.map(({ hash, content }) => [hash, Buffer.from(content ?? '', 'base64')]));
}
