// The parts of `git help gitformat-pack` that finding and reading one object needs.

/** Gives fewer bytes at the end of the file. */
export type ReadAt = (offset: number, length: number) => Buffer;

export interface PackEntry {
  /** Undefined for a delta. */
  type: string | undefined;
  /** What a delta applies to: an offset in the same pack, or a hash. */
  base?: number | string;
  /** Where its deflated bytes are, and how many they become. */
  start: number;
  size: number;
}

const INDEX_VERSION_2 = 'ff744f6300000002';
const [FAN_OUT, HASHES] = [8, 8 + 256 * 4];
const IS_FAR = 2 ** 31;
const TYPES = [undefined, 'commit', 'tree', 'blob', 'tag'];
const [DELTA_ON_OFFSET, DELTA_ON_HASH] = [6, 7];
const HAS_MORE = 128;

/** Undefined if the index does not list the hash. */
export function offsetInPack(index: ReadAt, hash: Buffer): number | undefined {
  const head = index(0, HASHES);
  if (head.toString('hex', 0, FAN_OUT) !== INDEX_VERSION_2) throw new Error('Another version');
  const countUpTo = (byte: number): number => (byte < 0 ? 0 : head.readUInt32BE(FAN_OUT + byte * 4));
  const [first, count] = [hash.readUInt8(0), countUpTo(255)];
  for (let [low, high] = [countUpTo(first - 1), countUpTo(first)]; low < high; ) {
    const middle = (low + high) >>> 1;
    const order = hash.compare(index(HASHES + middle * hash.length, hash.length));
    if (order < 0) high = middle;
    else if (order > 0) low = middle + 1;
    else {
      // After the hashes come their checksums, their offsets, and the offsets that need eight bytes.
      const offsets = HASHES + count * (hash.length + 4);
      const offset = index(offsets + middle * 4, 4).readUInt32BE();
      return offset < IS_FAR ? offset : Number(index(offsets + count * 4 + (offset - IS_FAR) * 8, 8).readBigUInt64BE());
    }
  }
  return undefined;
}

export function entryAt(pack: ReadAt, offset: number, hashBytes: number): PackEntry {
  const head = new Cursor(pack(offset, 16 + hashBytes));
  const first = head.byte();
  const kind = (first >> 4) & 7;
  const size = (first & 15) + (first & HAS_MORE ? head.size() * 16 : 0);
  let base: PackEntry['base'];
  if (kind === DELTA_ON_OFFSET) base = offset - head.distance();
  if (kind === DELTA_ON_HASH) base = head.take(hashBytes).toString('hex');
  return { type: TYPES[kind], base, start: offset + head.place, size };
}

export function applyDelta(base: Buffer, delta: Buffer, largest: number): Buffer {
  const steps = new Cursor(delta);
  const [baseSize, size] = [steps.size(), steps.size()];
  if (baseSize !== base.length || size > largest) throw new Error('Another size');
  const parts: Buffer[] = [];
  while (steps.place < delta.length) {
    const step = steps.byte();
    if (step < 128) {
      parts.push(steps.take(step));
    } else {
      const from = steps.flagged(step & 15);
      parts.push(base.subarray(from, from + (steps.flagged((step >> 4) & 7) || 2 ** 16)));
    }
  }
  if (parts.reduce((sum, { length }) => sum + length, 0) !== size) throw new Error('Another size');
  return Buffer.concat(parts);
}

/** Reads git's kinds of number. It throws at the end of the bytes. */
class Cursor {
  place = 0;
  readonly #bytes: Buffer;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  byte(): number {
    return this.#bytes.readUInt8(this.place++);
  }

  take(length: number): Buffer {
    this.place += length;
    return this.#bytes.subarray(this.place - length, this.place);
  }

  /** Seven bits to a byte, the lowest first. */
  size(): number {
    const byte = this.byte();
    return byte & HAS_MORE ? byte - HAS_MORE + this.size() * 128 : byte;
  }

  /** The highest first, and each further byte adds one. */
  distance(): number {
    let [byte, sum] = [HAS_MORE, -1];
    while (byte & HAS_MORE) {
      byte = this.byte();
      sum = (sum + 1) * 128 + (byte & 127);
    }
    return sum;
  }

  /** Only the bytes whose bits are set follow, the lowest first. */
  flagged(bits: number): number {
    return bits === 0 ? 0 : (bits & 1 ? this.byte() : 0) + this.flagged(bits >> 1) * 256;
  }
}
