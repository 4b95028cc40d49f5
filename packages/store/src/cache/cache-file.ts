import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { discard, replaceFile } from '@yurtle-kanban/system';
import { hasSmallHeap } from '@yurtle-kanban/yurtle/text';
import { isSystemError } from '../errors.ts';

/**
 * The bundler sets it, so that no release reads what another one derived. Unbundled, only the number guards that.
 * A small heap reads less of a dense file, so what it derives is kept apart too.
 */
export const BUILD: string = `4.${process.env.YURTLE_BUILD ?? 'source'}${hasSmallHeap() ? '-small' : ''}`;

/** What `writeCacheFile` wrote. Undefined if the file is missing, damaged or from another version. */
export function readCacheFile(path: string): Buffer | undefined {
  const bytes = ignoringSystemErrors(() => (existsSync(path) ? readFileSync(path) : undefined));
  return bytes && unsealed(bytes);
}

export function sealed(content: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from(headerFor(content)), content]);
}

export function unsealed(bytes: Buffer): Buffer | undefined {
  const content = bytes.subarray(bytes.indexOf('\n') + 1);
  return bytes.toString('latin1', 0, bytes.length - content.length) === headerFor(content) ? content : undefined;
}

export function writeCacheFile(path: string, content: Uint8Array): void {
  replaceCacheFile(path, sealed(content));
}

/** Replaces the file in one step. A failure costs only speed, so it is not reported. */
export function replaceCacheFile(path: string, bytes: Uint8Array): void {
  ignoringSystemErrors(() => {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, bytes, { patienceMs: 50 });
  });
}

export function readCachedJson<Value>(path: string): Value | undefined {
  const bytes = readCacheFile(path);
  return bytes && JSON.parse(bytes.toString());
}

export function writeCachedJson(path: string, value: unknown): void {
  writeCacheFile(path, Buffer.from(JSON.stringify(value)));
}

export function removeCacheFile(path: string): void {
  ignoringSystemErrors(() => rmSync(path, { force: true }));
}

export function removeCacheFolder(path: string): void {
  discard(path);
}

/** Padded, so that the content can hold aligned numbers. */
function headerFor(content: Uint8Array): string {
  const header = `${BUILD} ${crc32(content)}`;
  return `${header.padEnd(Math.ceil((header.length + 1) / 8) * 8 - 1)}\n`;
}

export function ignoringSystemErrors<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}
