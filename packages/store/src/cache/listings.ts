import { readdirSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { isScannedName } from '@yurtle-kanban/board';
import { asGitSpells, isOnLocalDisk } from '@yurtle-kanban/system';
import { readCacheFile, writeCacheFile } from './cache-file.ts';
import { fileNameFor } from './places.ts';
import { settledStamp, stampHolds } from './stamp.ts';

/** A smaller folder is listed more quickly than a cache file is read. */
const LARGE_FOLDER = 500;

/** The names in large folders. On a local disk a folder's stamp changes whenever a name in it does. */
export class Listings {
  readonly #cacheFolder: string;

  constructor(cacheFolder: string) {
    this.#cacheFolder = cacheFolder;
  }

  /** In scan order. `stats` are the folder's, and were taken after `now`. */
  namesIn(folder: string, stats: Stats, now: number): string[] {
    const file = join(this.#cacheFolder, fileNameFor(folder));
    // The names and then the stamp, parted by slashes, which no name holds.
    const known = readCacheFile(file)?.toString().split('/') ?? [];
    if (stampHolds(JSON.parse(known.pop() ?? '[]'), 0, stats)) return known;

    const names = inScanOrder(readdirSync(folder).map(asGitSpells));
    const stamp = settledStamp(stats, now);
    if (stamp && names.length >= LARGE_FOLDER && isOnLocalDisk(folder))
      writeCacheFile(file, Buffer.from(`${names.join('/')}/${JSON.stringify(stamp)}`));
    return names;
  }
}

/** With a slash after each name that may be a folder, sorting the names sorts the paths. */
function inScanOrder(names: string[]): string[] {
  const keyOf = (name: string): string => (isScannedName(name) ? name : `${name}/`);
  return names.sort(names.every(isScannedName) ? undefined : (a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
