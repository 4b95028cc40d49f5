// Starting git takes as long as reading dozens of small objects from its files. Whatever is large, missing, damaged or
// unusual throws here, and git is then asked instead.
import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { unlessMissing } from '@yurtle-kanban/system';
import type { Repository } from '../repository.ts';
import { applyDelta, entryAt, offsetInPack, type ReadAt } from './pack-format.ts';

export type ObjectType = 'commit' | 'tree' | 'blob';
export type ReadObject = (type: ObjectType, hash: string) => Buffer;

export const MOST_OBJECTS = 64;
const LARGEST_OBJECT = 2 ** 17;
const MOST_PACKS = 20;

/** What the work gives, or undefined if it is one for git. */
export function directly<Result>({ commonDir }: Repository, work: (read: ReadObject) => Result): Result | undefined {
  const files = new ObjectFiles(join(commonDir, 'objects'));
  try {
    return work((type, hash) => files.read(type, hash));
  } catch {
    return undefined;
  } finally {
    files.close();
  }
}

class ObjectFiles {
  readonly #folder: string;
  readonly #open = new Map<string, number>();
  #packs: string[] | undefined;
  #inflated = 0;

  constructor(folder: string) {
    this.#folder = folder;
  }

  read(type: ObjectType, hash: string): Buffer {
    if (!/^([\da-f]{40}|[\da-f]{64})$/.test(hash)) throw new Error('No hash');
    return this.#loose(type, hash) ?? this.#packed(type, hash);
  }

  close(): void {
    for (const file of this.#open.values()) closeSync(file);
  }

  #loose(type: ObjectType, hash: string): Buffer | undefined {
    const name = `${hash.slice(0, 2)}/${hash.slice(2)}`;
    const size = unlessMissing(() => fstatSync(this.#file(name)).size);
    if (size === undefined) return undefined;
    const object = this.#inflate(this.#reader(name)(0, size));
    const content = object.subarray(object.indexOf(0) + 1);
    const header = object.toString('latin1', 0, object.length - content.length);
    if (header !== `${type} ${content.length}\0`) throw new Error('Another object');
    return content;
  }

  #packed(type: ObjectType, hash: string): Buffer {
    this.#packs ??= readdirSync(join(this.#folder, 'pack')).flatMap((name) => /^(.+)\.idx$/.exec(name)?.[1] ?? []);
    for (const pack of this.#packs.slice(0, MOST_PACKS)) {
      const offset = offsetInPack(this.#reader(`pack/${pack}.idx`), Buffer.from(hash, 'hex'));
      if (offset !== undefined) return this.#unpack(this.#reader(`pack/${pack}.pack`), offset, type, hash.length / 2);
    }
    throw new Error('Not here');
  }

  #unpack(pack: ReadAt, offset: number, type: ObjectType, hashBytes: number): Buffer {
    const entry = entryAt(pack, offset, hashBytes);
    // Deflating can make a content a little longer.
    const bytes = this.#inflate(pack(entry.start, entry.size + Math.ceil(entry.size / 8) + 64));
    if (bytes.length !== entry.size) throw new Error('Another size');
    if (entry.type === type) return bytes;
    if (entry.base === undefined) throw new Error('Another type');
    const base =
      typeof entry.base === 'string' ? this.read(type, entry.base) : this.#unpack(pack, entry.base, type, hashBytes);
    return applyDelta(base, bytes, LARGEST_OBJECT);
  }

  #inflate(bytes: Buffer): Buffer {
    if (++this.#inflated > MOST_OBJECTS) throw new Error('Too many');
    return inflateSync(bytes, { maxOutputLength: LARGEST_OBJECT, chunkSize: 2048 });
  }

  #reader(name: string): ReadAt {
    const file = this.#file(name);
    return (offset, length) => {
      if (length > LARGEST_OBJECT) throw new Error('Too large');
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    };
  }

  #file(name: string): number {
    if (!this.#open.has(name)) this.#open.set(name, openSync(`${this.#folder}/${name}`, 'r'));
    return this.#open.get(name) as number;
  }
}
