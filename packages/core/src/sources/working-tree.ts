import { readdirSync, type Stats } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Config, isScannedFolder, isScannedName, type Snapshot, workPathsOf } from '@yurtle-kanban/board';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import { Table } from '../cache/table.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import type { Project } from '../project.ts';
import { folderSnapshot, statIfPresent } from './folder.ts';
import type { FileEntry, Source } from './source.ts';

type Stamp = [size: number, modified: number, changed: number, inode: number, hash: string];

/** The files on disk. A file whose size, times and inode are as last time is not read again. */
export class WorkingTree implements Source {
  readonly snapshot: Snapshot;
  readonly #root: string;
  readonly #stamps: Table<Stamp>;
  readonly #unstamped = new WeakMap<FileEntry, Stats>();

  constructor({ root, cacheFolder }: Project) {
    this.snapshot = folderSnapshot(root);
    this.#root = root;
    this.#stamps = new Table(join(cacheFolder, 'stamps'));
  }

  scan(config: Config): FileEntry[] {
    const now = Date.now();
    const visited = new Set<string>();
    return workPathsOf(config).flatMap((folder) => {
      const entries: FileEntry[] = [];
      this.#walk(folder, entries, visited, now);
      return entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    });
  }

  /** Stores the hashes that the loader filled in. */
  remember(entries: readonly FileEntry[]): void {
    for (const entry of entries) {
      const stats = entry.hash && this.#unstamped.get(entry);
      if (stats)
        this.#stamps.set(entry.path, [stats.size, stats.mtimeMs, stats.ctimeMs, stats.ino, entry.hash as string]);
    }
    this.#stamps.save(() => entries.map(({ path }) => path));
  }

  #walk(folder: string, entries: FileEntry[], visited: Set<string>, now: number): void {
    const absolute = resolve(this.#root, folder);
    try {
      const stats = statIfPresent(absolute);
      // Links can lead back to a folder that was already searched.
      if (!stats?.isDirectory() || visited.has(`${stats.dev} ${stats.ino || absolute}`)) return;
      visited.add(`${stats.dev} ${stats.ino || absolute}`);
      const children = readdirSync(absolute, { withFileTypes: true });
      for (const child of children.sort((a, b) => Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()))) {
        const stats = isScannedName(child.name) ? statIfPresent(`${absolute}/${child.name}`) : undefined;
        if (stats?.isFile()) entries.push(this.#entry(folder + child.name, stats, now));
        else if (!child.isFile() && isScannedFolder(child.name))
          this.#walk(`${folder}${child.name}/`, entries, visited, now);
      }
    } catch (error) {
      if (!isSystemError(error)) throw error;
      entries.push({ path: folder, hash: undefined, fault: describeSystemError(error) });
    }
  }

  #entry(path: string, stats: Stats, now: number): FileEntry {
    if (stats.size > MAX_DOCUMENT_BYTES)
      return { path, hash: undefined, fault: `it is larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB` };
    const stamp = this.#stamps.get(path);
    if (
      stamp &&
      stamp[0] === stats.size &&
      stamp[1] === stats.mtimeMs &&
      stamp[2] === stats.ctimeMs &&
      stamp[3] === stats.ino
    ) {
      return { path, hash: stamp[4] };
    }
    const entry = { path, hash: undefined };
    if (hasSettled(stats, now)) this.#unstamped.set(entry, stats);
    return entry;
  }
}

/** A file that changed within the file system's last clock tick could change again and keep its times. */
function hasSettled({ ctimeMs }: Stats, now: number): boolean {
  const tick = ctimeMs % 1000 === 0 ? 2100 : 50;
  return ctimeMs + tick < now;
}
