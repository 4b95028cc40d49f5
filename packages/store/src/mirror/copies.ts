// Files' contents, one after the other in one file, so that a read starts no git process.

import { appendFileSync, closeSync, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { isAttachment } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import { readBlobs } from '@yurtle-kanban/git/read';
import { replaceFile } from '@yurtle-kanban/system';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import { ignoringSystemErrors } from '../cache/cache-file.ts';
import type { Allocate, TreeEntry } from '../own-branch/tree.ts';
import { statIfPresent } from '../sources/folder.ts';

/** Where a content is. The checksum shows when another process has written there meanwhile. */
export type Spot = readonly [offset: number, length: number, checksum: number];

export const SPOT_SIZE: Spot['length'] = 3;
/** No content has this checksum and no length. */
export const NOWHERE: Spot = [0, 0, 1];

/** Attachments are large and seldom read, so git is asked for them. */
export function isWorthCopying({ path }: TreeEntry): boolean {
  return !isAttachment(path);
}

export class Copies {
  readonly #repository: Repository;
  readonly #path: string;
  #file: number | undefined;

  constructor(repository: Repository, path: string) {
    this.#repository = repository;
    this.#path = path;
  }

  get size(): number {
    return statIfPresent(this.#path)?.size ?? 0;
  }

  /** Undefined if the content is not there. */
  at([offset, length, checksum]: Spot, allocate: Allocate = Buffer.allocUnsafe): Uint8Array | undefined {
    if (length === 0 && checksum !== 0) return undefined;
    const [file, bytes] = [this.#opened(), allocate(length)];
    const count = file !== undefined && ignoringSystemErrors(() => readSync(file, bytes, 0, length, offset));
    return count === length && crc32(bytes) === checksum ? bytes : undefined;
  }

  /** By hash. Git is asked for whatever is not at its spot. */
  read<File extends TreeEntry>(files: readonly File[], spotOf: (file: File) => Spot): Map<string, Uint8Array> {
    const found = new Map<string, Uint8Array>();
    for (const file of files) {
      const bytes = this.at(spotOf(file));
      if (bytes) found.set(file.hash, bytes);
    }
    const missing = new Set(files.map(({ hash }) => hash).filter((hash) => !found.has(hash)));
    for (const [hash, bytes] of readBlobs(this.#repository, [...missing])) found.set(hash, bytes);
    return found;
  }

  /** Gives the spots, by hash. `anew` drops all that the file held. */
  add(contents: ReadonlyMap<string, Uint8Array>, anew = false): Map<string, Spot> {
    const spots = new Map<string, Spot>();
    const kept = [...contents].filter(([, bytes]) => bytes.length <= MAX_DOCUMENT_BYTES);
    this.#close();
    let offset = anew ? 0 : this.size;
    for (const [hash, bytes] of kept) {
      spots.set(hash, [offset, bytes.length, crc32(bytes)]);
      offset += bytes.length;
    }
    ignoringSystemErrors(() => {
      const all = Buffer.concat(kept.map(([, bytes]) => bytes));
      mkdirSync(dirname(this.#path), { recursive: true });
      if (anew) replaceFile(this.#path, all);
      else appendFileSync(this.#path, all);
    });
    return spots;
  }

  /** Reads come in runs, so the file stays open until the caller next waits. */
  #opened(): number | undefined {
    if (this.#file !== undefined) return this.#file;
    this.#file = ignoringSystemErrors(() => openSync(this.#path, 'r'));
    queueMicrotask(() => this.#close());
    return this.#file;
  }

  #close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }
}
