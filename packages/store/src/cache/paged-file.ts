// A large cache file with a checksum for each page, so that a short command reads only the pages that it needs.
import { closeSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { ignoringSystemErrors, removeCacheFile, replaceCacheFile, sealed, unsealed } from './cache-file.ts';

/** Makes sure that so many bytes, from an offset in their buffer, have been read. */
export type Need = (offset: number, length: number) => void;

export interface PagedFile {
  bytes: Buffer;
  /** Undefined once all is there. */
  need?: Need | undefined;
  /** Reads the rest, and lets go of the file. */
  close?: (() => void) | undefined;
}

/** A page that was read late is damaged. The file is gone now, so the same work will succeed if it is done anew. */
export class DamagedCache extends Error {}

const PAGE_BITS = 12;
const PAGE = 2 ** PAGE_BITS;
/** A command that has asked so often, and goes on where it has read before, is given more pages at a time. */
const SINGLE_READS = 400;
const RUN_OF_PAGES = 16;
const LARGEST_TABLE = 2 ** 24;

/** The length of the table, the table (the content's length and each page's checksum), and the content. */
export function writePagedFile(path: string, content: Buffer): void {
  const checksums = Array.from({ length: Math.ceil(content.length / PAGE) }, (_, page) => checksumOf(content, page));
  const table = sealed(Buffer.from(Uint32Array.from([content.length, ...checksums]).buffer));
  replaceCacheFile(path, Buffer.concat([Buffer.from(Uint32Array.of(table.length).buffer), table, content]));
}

/** Undefined if it is missing, damaged or from another version. A lazy one stays open until it is closed, or the process ends. */
export function openPagedFile(path: string, isLazy: boolean): PagedFile | undefined {
  const file = ignoringSystemErrors(() => openSync(path, 'r'));
  if (file === undefined) return undefined;
  const read = (into: Buffer, position: number): Buffer =>
    into.subarray(0, ignoringSystemErrors(() => readSync(file, into, 0, into.length, position)) ?? 0);
  const start = Buffer.alloc(4);
  read(start, 0);
  const [tableLength = 0] = new Uint32Array(start.buffer);
  const table = tableLength < LARGEST_TABLE ? unsealed(read(Buffer.alloc(tableLength), 4)) : undefined;
  const numbers = table && new Uint32Array(table.buffer, table.byteOffset, table.length / 4);
  const bytes = Buffer.allocUnsafeSlow(numbers?.[0] ?? 0);
  const isRead = new Uint8Array(Math.ceil(bytes.length / PAGE));

  const readPages = (first: number, end: number): boolean => {
    read(bytes.subarray(first * PAGE, end * PAGE), 4 + tableLength + first * PAGE);
    isRead.fill(1, first, end);
    for (let page = first; page < end; page++) if (checksumOf(bytes, page) !== numbers?.[page + 1]) return false;
    return true;
  };
  if (!table || !isLazy) {
    const isWhole = table && readPages(0, isRead.length);
    closeSync(file);
    return isWhole ? { bytes } : undefined;
  }

  let reads = 0;
  const need: Need = (offset, length) => {
    const last = (offset + length - 1) >>> PAGE_BITS;
    for (let page = offset >>> PAGE_BITS; length > 0 && page <= last; page++) {
      if (isRead[page]) continue;
      const run = ++reads > SINGLE_READS && isRead[page - 1] ? RUN_OF_PAGES : 1;
      const wanted = Math.min(isRead.length, Math.max(last + 1, page + run));
      let end = page + 1;
      while (end < wanted && !isRead[end]) end++;
      if (readPages(page, end)) continue;
      isRead.fill(0, page, end);
      removeCacheFile(path);
      throw new DamagedCache(`${path} is damaged`);
    }
  };
  let isOpen = true;
  const close = (): void => {
    need(0, bytes.length);
    if (isOpen) closeSync(file);
    isOpen = false;
  };
  return { bytes, need, close };
}

/** The numbers, once they have been read. */
export function whole(numbers: Uint32Array, need: Need | undefined): Uint32Array {
  need?.(numbers.byteOffset, numbers.byteLength);
  return numbers;
}

export function numberAt(numbers: Uint32Array, index: number, need: Need | undefined): number {
  need?.(numbers.byteOffset + index * 4, 4);
  return numbers[index] as number;
}

function checksumOf(bytes: Buffer, page: number): number {
  return crc32(bytes.subarray(page * PAGE, (page + 1) * PAGE));
}
