import { lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { resolve, sep } from 'node:path';
import { type Config, isScannedFolder, isScannedName, workPathsOf } from '@yurtle-kanban/board';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import type { FileIndex } from '../cache/file-index.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import { NO_THROW, statIfPresent } from './folder.ts';
import type { FileEntry } from './source.ts';

/** One look at the Markdown files under the work paths. A file that the index knows by its stamp is not read. */
export class WorkingTreeScan {
  /** In scan order. */
  readonly entries: FileEntry[] = [];
  /** The absolute folders that were searched. */
  readonly folders: string[] = [];
  /** Whether some file can change by way of another path, as a link's target can. */
  hasLinks = false;
  readonly #root: string;
  readonly #index: FileIndex;
  readonly #workPaths: string[];
  readonly #visited = new Set<string>();
  readonly #startedAt = Date.now();

  constructor(root: string, config: Config, index: FileIndex) {
    this.#root = root;
    this.#index = index;
    this.#workPaths = workPathsOf(config);
    for (const folder of this.#workPaths) this.#search(folder);
  }

  #search(folder: string): void {
    const absolute = resolve(this.#root, folder) + sep;
    try {
      const stats = statIfPresent(absolute);
      const identity = `${stats?.dev} ${stats?.ino || absolute}`;
      // Links can lead back to a folder that was already searched.
      if (!stats?.isDirectory() || this.#visited.has(identity)) return;
      this.#visited.add(identity);
      this.folders.push(absolute);
      const names = readdirSync(absolute);
      // With a slash after each name that may be a folder, sorting the names sorts the paths.
      const keyOf = (name: string): string => (isScannedName(name) ? name : `${name}/`);
      names.sort(names.every(isScannedName) ? undefined : (a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
      for (const name of names) this.#visit(folder, absolute, name);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.entries.push({ path: folder, hash: undefined, fault: describeSystemError(error) });
    }
  }

  #visit(folder: string, absoluteFolder: string, name: string): void {
    const own = lstatSync(absoluteFolder + name, NO_THROW);
    const isLink = own?.isSymbolicLink();
    const stats = isLink ? statIfPresent(absoluteFolder + name) : own;
    if (isLink) this.hasLinks = true;
    if (stats?.isFile()) {
      if (isScannedName(name))
        this.entries.push(this.#index.unchanged(folder + name, stats) ?? this.#unknown(folder + name, stats));
      if (stats.nlink > 1) this.hasLinks = true;
    } else if (
      stats?.isDirectory() &&
      isScannedFolder(name) &&
      !(isLink && this.#isSearchedAnyway(absoluteFolder + name))
    ) {
      this.#search(`${folder}${name}/`);
    }
  }

  #unknown(path: string, stats: Stats): FileEntry {
    if (stats.size > MAX_DOCUMENT_BYTES)
      return { path, hash: undefined, fault: `it is larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB` };
    // A file that changed within the file system's last clock tick could change again and keep its times.
    const tick = stats.ctimeMs % 1000 === 0 ? 2100 : 50;
    return {
      path,
      hash: undefined,
      stamp: stats.ctimeMs + tick < this.#startedAt ? stats : undefined,
    };
  }

  /** Items keep their real paths when a link leads to their folder too. */
  #isSearchedAnyway(link: string): boolean {
    const target = realpathSync(link) + sep;
    return this.#workPaths.some((folder) => target.startsWith(resolve(this.#root, folder) + sep));
  }
}
