import { closeSync, mkdirSync, openSync, readdirSync, readSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Repository } from '@yurtle-kanban/git/locate';
import { listFiles, readBlobs } from '@yurtle-kanban/git/read';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import { ignoringSystemErrors, readCachedJson, removeCacheFile, writeCachedJson } from '../cache/cache-file.ts';

/** The files of one commit. */
export interface Tree {
  commit: string | undefined;
  /** Each file's hash, by its path. */
  files: ReadonlyMap<string, string>;
  contents(hashes: string[]): Map<string, Uint8Array>;
}

type Spot = [part: number, offset: number, length: number, checksum: number];

interface Listing {
  commit: string;
  /** The files of the mirror that hold contents. Each fetch adds one with what is new. */
  parts: string[];
  paths: string[];
  hashes: string[];
  /** A `Spot` for each path, run together. Its part is -1 where git has to be asked. */
  spots: number[];
}

const MOST_PARTS = 40;

export function treeAt(repository: Repository, commit: string | undefined): Tree {
  const files = commit ? listFiles(repository, commit, ['']).filter(({ isLink }) => !isLink) : [];
  return {
    commit,
    files: new Map(files.map(({ path, hash }) => [path, hash])),
    contents: (hashes) => readBlobs(repository, hashes),
  };
}

/** As `treeAt`, from a copy in the cache, so that a read starts no git process. Git has whatever the copy lacks. */
export function mirroredTree(repository: Repository, commit: string, folder: string): Tree {
  const known = readCachedJson<Listing>(join(folder, 'listing'));
  const listing = known?.commit === commit ? known : mirror(treeAt(repository, commit), commit, known, folder);
  const { paths, hashes } = listing;
  const files = new Map<string, string>();
  for (let row = 0; row < paths.length; row++) files.set(paths[row] as string, hashes[row] as string);
  let rows: Map<string, number> | undefined;
  return {
    commit,
    files,
    contents(wanted) {
      if (wanted.length > 20) rows ??= new Map(hashes.map((hash, row) => [hash, row]));
      const found = readSpots(folder, listing, wanted, (hash) => rows?.get(hash) ?? hashes.indexOf(hash));
      const missing = wanted.filter((hash) => !found.has(hash));
      for (const [hash, bytes] of readBlobs(repository, missing)) found.set(hash, bytes);
      return found;
    },
  };
}

function mirror({ files, contents }: Tree, commit: string, earlier: Listing | undefined, folder: string): Listing {
  const kept = earlier && earlier.parts.length < MOST_PARTS ? earlier : undefined;
  const spots = new Map(kept?.hashes.map((hash, row) => [hash, spotAt(kept, row)]));
  const [paths, hashes] = [[...files.keys()], [...files.values()]];
  const name = `${commit.slice(0, 12)}-${process.pid}`;
  const parts = [...(kept?.parts ?? []), name];
  const added: Uint8Array[] = [];
  let offset = 0;
  for (const [hash, bytes] of contents([...new Set(hashes.filter((each) => !spots.has(each)))])) {
    if (bytes.length > MAX_DOCUMENT_BYTES) continue;
    spots.set(hash, [parts.length - 1, offset, bytes.length, crc32(bytes)]);
    added.push(bytes);
    offset += bytes.length;
  }
  const listing = { commit, parts, paths, hashes, spots: hashes.flatMap((hash) => spots.get(hash) ?? [-1, 0, 0, 0]) };
  ignoringSystemErrors(() => {
    mkdirSync(folder, { recursive: true });
    if (!kept) for (const old of readdirSync(folder)) removeCacheFile(join(folder, old));
    writeFileSync(join(folder, `${name}.tmp`), Buffer.concat(added));
    renameSync(join(folder, `${name}.tmp`), join(folder, name));
    writeCachedJson(join(folder, 'listing'), listing);
  });
  return listing;
}

function readSpots(
  folder: string,
  listing: Listing,
  hashes: string[],
  rowOf: (hash: string) => number,
): Map<string, Uint8Array> {
  const found = new Map<string, Uint8Array>();
  const opened = new Map<number, number | undefined>();
  try {
    for (const hash of hashes) {
      const [part = -1, offset, length, checksum] = spotAt(listing, rowOf(hash));
      const name = listing.parts[part];
      if (name && !opened.has(part))
        opened.set(
          part,
          ignoringSystemErrors(() => openSync(join(folder, name), 'r')),
        );
      const file = opened.get(part);
      if (file === undefined) continue;
      const bytes = Buffer.allocUnsafe(length);
      const count = ignoringSystemErrors(() => readSync(file, bytes, 0, length, offset));
      if (count === length && crc32(bytes) === checksum) found.set(hash, bytes);
    }
  } finally {
    for (const file of opened.values()) if (file !== undefined) closeSync(file);
  }
  return found;
}

function spotAt({ spots }: Listing, row: number): Spot {
  return spots.slice(row * 4, row * 4 + 4) as Spot;
}
