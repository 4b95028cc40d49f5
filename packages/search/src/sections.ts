import { crc32 } from 'node:zlib';

// A cache file in 32-bit words: checksum, number of sections, the byte length of each, then the padded sections.
const WORD = 4;

/** Joins arrays and texts into bytes that `unpackSections` accepts only whole and for the same format. */
export function packSections(format: string, sections: readonly (ArrayBufferView | string)[]): Uint8Array {
  const parts = sections.map(bytesOf);
  let offset = (2 + parts.length) * WORD;
  const bytes = new Uint8Array(parts.reduce((size, part) => size + padded(part.length), offset));
  const header = new Uint32Array(bytes.buffer, 0, 2 + parts.length);
  header.set([0, parts.length, ...parts.map((part) => part.length)]);
  for (const part of parts) {
    bytes.set(part, offset);
    offset += padded(part.length);
  }
  header[0] = checksum(format, bytes);
  return bytes;
}

/** The sections, or undefined for bytes that are missing, damaged or of another format. */
export function unpackSections(format: string, stored: Uint8Array | undefined): Uint8Array[] | undefined {
  if (!stored || stored.length < 2 * WORD || stored.length % WORD !== 0) return undefined;
  const bytes = stored.byteOffset % WORD === 0 ? stored : new Uint8Array(stored);
  const words = asIntegers(bytes);
  if (words[0] !== checksum(format, bytes)) return undefined;
  const lengths = words.subarray(2, 2 + (words[1] ?? 0));
  let offset = (2 + lengths.length) * WORD;
  return Array.from(lengths, (length) => {
    const section = bytes.subarray(offset, offset + length);
    offset += padded(length);
    return section;
  });
}

export function asIntegers(section: Uint8Array = new Uint8Array()): Uint32Array {
  return new Uint32Array(section.buffer, section.byteOffset, section.length / WORD);
}

export function asFloats(section: Uint8Array = new Uint8Array()): Float32Array {
  return new Float32Array(section.buffer, section.byteOffset, section.length / WORD);
}

export function asLines(section: Uint8Array = new Uint8Array()): string[] {
  if (section.length === 0) return [];
  return Buffer.from(section.buffer, section.byteOffset, section.length).toString().split('\n');
}

function bytesOf(section: ArrayBufferView | string): Uint8Array {
  if (typeof section === 'string') return Buffer.from(section);
  return new Uint8Array(section.buffer, section.byteOffset, section.byteLength);
}

function checksum(format: string, bytes: Uint8Array): number {
  return crc32(bytes.subarray(WORD), crc32(format));
}

function padded(length: number): number {
  return Math.ceil(length / WORD) * WORD;
}
