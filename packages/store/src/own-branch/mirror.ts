// A copy of the branch's newest commit in the cache, so that a read starts no git process.
import { closeSync, mkdirSync, openSync, readdirSync, readSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Repository } from '@yurtle-kanban/git/locate';
import { readBlobs } from '@yurtle-kanban/git/read';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import { ignoringSystemErrors, readCacheFile, removeCacheFile, writeCacheFile } from '../cache/cache-file.ts';
import { type Tree, treeAt } from './tree.ts';

/** Where a content is. Parts count from 1, so that all zeros is nowhere. */
type Spot = [part: number, offset: number, length: number, checksum: number];

interface Listing extends Omit<Tree, 'contents'> {
  /** The files that hold contents. Each new commit adds one with what the others lack. */
  parts: string[];
  /** A `Spot` for each path. */
  spots: Uint32Array;
}

const MOST_PARTS = 200;

/** Git is asked for whatever the copy lacks. */
export function mirroredTree(repository: Repository, commit: string, folder: string): Tree {
  const known = readListing(folder);
  const listing = known?.commit === commit ? known : mirror(treeAt(repository, commit), known, folder);
  const { paths, hashes } = listing;
  return {
    commit,
    paths,
    hashes,
    contents(rows) {
      const found = readSpots(folder, listing, rows);
      const missing = rows.map((row) => hashes[row] as string).filter((hash) => !found.has(hash));
      for (const [hash, bytes] of readBlobs(repository, missing)) found.set(hash, bytes);
      return found;
    },
  };
}

function mirror({ commit, paths, hashes, contents }: Tree, earlier: Listing | undefined, folder: string): Listing {
  const kept = earlier && earlier.parts.length < MOST_PARTS ? earlier : undefined;
  const spots = new Map(kept?.hashes.map((hash, row) => [hash, spotAt(kept, row)]));
  const name = `${commit?.slice(0, 12)}-${process.pid}`;
  const parts = [...(kept?.parts ?? []), name];
  const added: Uint8Array[] = [];
  let offset = 0;
  for (const [hash, bytes] of contents(hashes.flatMap((each, row) => (spots.has(each) ? [] : row)))) {
    if (bytes.length > MAX_DOCUMENT_BYTES) continue;
    spots.set(hash, [parts.length, offset, bytes.length, crc32(bytes)]);
    added.push(bytes);
    offset += bytes.length;
  }
  const listing = { commit, parts, paths, hashes, spots: new Uint32Array(hashes.length * 4) };
  for (const [row, hash] of hashes.entries()) listing.spots.set(spots.get(hash) ?? [], row * 4);
  ignoringSystemErrors(() => {
    mkdirSync(folder, { recursive: true });
    if (!kept) for (const old of readdirSync(folder)) removeCacheFile(join(folder, old));
    writeFileSync(join(folder, `${name}.tmp`), Buffer.concat(added));
    renameSync(join(folder, `${name}.tmp`), join(folder, name));
    writeListing(folder, listing);
  });
  return listing;
}

/** The count of files, the spots, and then the texts, parted by zeros. */
function writeListing(folder: string, { commit, parts, paths, hashes, spots }: Listing): void {
  const text = [commit, parts.join(), ...paths, ...hashes].join('\0');
  const numbers = [Uint32Array.of(paths.length), spots].map(({ buffer }) => Buffer.from(buffer));
  writeCacheFile(join(folder, 'listing'), Buffer.concat([...numbers, Buffer.from(text)]));
}

function readListing(folder: string): Listing | undefined {
  const bytes = readCacheFile(join(folder, 'listing'));
  if (!bytes) return undefined;
  const [count = 0] = new Uint32Array(bytes.buffer, bytes.byteOffset, 1);
  const spots = new Uint32Array(bytes.buffer, bytes.byteOffset + 4, count * 4);
  const texts = bytes.toString('utf8', 4 + spots.byteLength).split('\0');
  const [commit, parts = ''] = texts;
  return { commit, parts: parts.split(','), paths: texts.slice(2, 2 + count), hashes: texts.slice(2 + count), spots };
}

function readSpots(folder: string, listing: Listing, rows: readonly number[]): Map<string, Uint8Array> {
  const found = new Map<string, Uint8Array>();
  const opened = new Map<number, number | undefined>();
  try {
    for (const row of rows) {
      const [part, offset, length, checksum] = spotAt(listing, row);
      const name = listing.parts[part - 1];
      if (name && !opened.has(part))
        opened.set(
          part,
          ignoringSystemErrors(() => openSync(join(folder, name), 'r')),
        );
      const file = opened.get(part);
      if (file === undefined) continue;
      const bytes = Buffer.allocUnsafe(length);
      const count = ignoringSystemErrors(() => readSync(file, bytes, 0, length, offset));
      if (count === length && crc32(bytes) === checksum) found.set(listing.hashes[row] as string, bytes);
    }
  } finally {
    for (const file of opened.values()) if (file !== undefined) closeSync(file);
  }
  return found;
}

function spotAt({ spots }: Listing, row: number): Spot {
  return [...spots.subarray(row * 4, row * 4 + 4)] as Spot;
}
