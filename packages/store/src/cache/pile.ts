// Many contents, one after the other in one file, of which any can be read without the rest.
import { appendFileSync, closeSync, mkdirSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { replaceFile } from '@yurtle-kanban/system';
import { MAX_DOCUMENT_BYTES } from '@yurtle-kanban/yurtle/text';
import { statIfPresent } from '../sources/folder.ts';
import type { Allocate } from '../sources/scratch.ts';
import { ignoringSystemErrors } from './cache-file.ts';

/** Where a content is. The checksum shows when another process has written there meanwhile. */
export type Spot = readonly [offset: number, length: number, checksum: number];

const SPARE_BYTES = 2 ** 20;
const AHEAD_BYTES = 2 ** 16;
const NOTHING: Buffer = Buffer.alloc(0);

export const SPOT_SIZE: Spot['length'] = 3;
/** No content has this checksum and no length. */
export const NOWHERE: Spot = [0, 0, 1];

export class Pile {
  readonly #path: string;
  #file: number | undefined;
  /** Where the last read ended, and what is known to follow it. */
  #next = { offset: -1, bytes: NOTHING };
  #ahead: Buffer | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** Whether so little of it is in use that it should start anew. */
  isWasteful(usedBytes: number): boolean {
    return usedBytes === 0 || this.#size > 2 * usedBytes + SPARE_BYTES;
  }

  /** Undefined if the content is not there. */
  at([offset, length, checksum]: Spot, allocate: Allocate = Buffer.allocUnsafe): Uint8Array | undefined {
    if (length === 0 && checksum !== 0) return undefined;
    const bytes = allocate(length);
    let known = this.#next.offset === offset ? this.#next.bytes : undefined;
    // A caller that goes through the contents in their order is spared a call to the system for each.
    if (known && known.length < length) {
      this.#ahead ??= Buffer.allocUnsafeSlow(AHEAD_BYTES);
      known = length <= AHEAD_BYTES ? this.#read(this.#ahead, offset) : undefined;
    }
    const count = known ? known.copy(bytes) : this.#read(bytes, offset).length;
    this.#next = { offset: offset + length, bytes: known?.subarray(length) ?? NOTHING };
    return count === length && crc32(bytes) === checksum ? bytes : undefined;
  }

  /** Gives the spots, by hash. `anew` drops all that the file held. */
  add(contents: ReadonlyMap<string, Uint8Array>, anew = false): Map<string, Spot> {
    const spots = new Map<string, Spot>();
    const kept = [...contents].filter(([, bytes]) => bytes.length <= MAX_DOCUMENT_BYTES);
    this.#close();
    let offset = anew ? 0 : this.#size;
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

  get #size(): number {
    return statIfPresent(this.#path)?.size ?? 0;
  }

  #read(into: Buffer, offset: number): Buffer {
    const file = this.#opened();
    const count = file === undefined ? 0 : ignoringSystemErrors(() => readSync(file, into, 0, into.length, offset));
    return into.subarray(0, count ?? 0);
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
    this.#next.offset = -1;
  }
}
