import { type Dirent, lstatSync, readdirSync, type Stats } from 'node:fs';
import { resolve, sep } from 'node:path';
import { type Config, isScannedFolder, isScannedName, workPathsOf } from '@yurtle-kanban/board';
import { realPath } from '@yurtle-kanban/system';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import type { FileIndex } from '../cache/file-index.ts';
import type { Listings } from '../cache/listings.ts';
import { settledStamp } from '../cache/stamp.ts';
import { describeSystemError, isSystemError } from '../errors.ts';
import { enterFolder, NO_THROW, statIfPresent } from './folder.ts';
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
  readonly #listings: Listings;
  readonly #workPaths: string[];
  readonly #visited = new Set<string>();
  readonly #startedAt = Date.now();

  constructor(root: string, config: Config, index: FileIndex, listings: Listings) {
    this.#root = root;
    this.#index = index;
    this.#listings = listings;
    this.#workPaths = workPathsOf(config);
    for (const folder of this.#workPaths) this.#search(folder);
  }

  #search(folder: string): void {
    const absolute = resolve(this.#root, folder) + sep;
    try {
      const stats = enterFolder(absolute, this.#visited);
      if (!stats) return;
      this.folders.push(absolute);
      for (const name of this.#listings.namesIn(absolute, stats, this.#startedAt)) this.#visit(folder, absolute, name);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.entries.push({ path: folder, hash: undefined, fault: describeSystemError(error) });
    }
  }

  #visit(folder: string, absoluteFolder: string, name: string): void {
    const absolute = absoluteFolder + name;
    let stats = lstatSync(absolute, NO_THROW);
    if (!stats && isGarbled(absoluteFolder, name))
      this.entries.push({ path: folder + name, hash: undefined, fault: 'its name is not UTF-8. Rename it' });
    if (stats?.isSymbolicLink()) stats = this.#follow(absolute);

    if (stats?.isFile() && isScannedName(name)) {
      const path = folder + name;
      this.entries.push(this.#index.unchanged(path, stats) ?? this.#unknown(path, stats));
      if (stats.nlink > 1) this.hasLinks = true;
    } else if (stats?.isDirectory() && isScannedFolder(name)) {
      this.#search(`${folder}${name}/`);
    }
  }

  /** Undefined for a folder that is searched anyway, so that its items keep their real paths. */
  #follow(link: string): Stats | undefined {
    this.hasLinks = true;
    const stats = statIfPresent(link);
    if (!stats?.isDirectory()) return stats;
    const target = realPath(link) + sep;
    return this.#workPaths.some((folder) => target.startsWith(resolve(this.#root, folder) + sep)) ? undefined : stats;
  }

  #unknown(path: string, stats: Stats): FileEntry {
    if (stats.size > MAX_DOCUMENT_BYTES)
      return { path, hash: undefined, fault: `it is larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB` };
    return { path, hash: undefined, stamp: settledStamp(stats, this.#startedAt) };
  }
}

/** Whether an item or folder cannot be found because Node put U+FFFD for bytes of its name. */
function isGarbled(folder: string, name: string): boolean {
  if (!name.includes('\uFFFD')) return false;
  const isThatFolder = (entry: Dirent): boolean => entry.name === name && entry.isDirectory();
  return isScannedName(name) || readdirSync(folder, { withFileTypes: true }).some(isThatFolder);
}
