// Many files and their facts as one block of bytes. Every command opens it, so nothing is decoded before it is asked for.

import type { FileFacts, ScannedFile } from '@yurtle-kanban/board';
import { BUILT_IN_FIELDS } from '@yurtle-kanban/board/fields';
import { binarySearch } from './binary-search.ts';
import { type Need, numberAt, whole } from './paged-file.ts';
import { STAMP_SIZE } from './stamp.ts';
import { encodeValue, packValues, valueReader } from './value-list.ts';

export interface Row {
  /** Empty for content that is only in a commit. */
  path: string;
  hash: string;
  facts: FileFacts;
  /** Empty when none is known. */
  stamp: ArrayLike<number>;
}

type StoredFileClass = new (row: number) => ScannedFile;

/** Fields without a property, the declared ones among them, share the column `metadata`. */
const FACT_KEYS: readonly (keyof FileFacts)[] = [
  'kind',
  ...BUILT_IN_FIELDS.flatMap(({ property }) => property ?? []),
  'metadata',
  'parentLink',
  'lastMove',
  'lastCommentAt',
  'tripleCount',
  'faults',
];

const COLUMNS = ['path', 'hash', ...FACT_KEYS] as const;
const HEADER_SIZE = 6;
/** One search by path costs as much as putting so many rows in a map. */
const ROWS_MAPPED_PER_SEARCH = 20;

/**
 * The layout: the header; the stamps; the rows in the order of their hashes; the columns that are in use; for each of
 * those, the place of each row's value; and the values. Rows are in the order of their paths.
 */
export function encodeRows(unsorted: readonly Row[]): Buffer {
  const rows = unsorted.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const stamps = new Float64Array(rows.some(({ stamp }) => stamp.length > 0) ? rows.length * STAMP_SIZE : 0).fill(
    Number.NaN,
  );
  for (const [row, { stamp }] of rows.entries()) if (stamp.length > 0) stamps.set(stamp, row * STAMP_SIZE);
  const byHash = [...rows.keys()].sort((a, b) => ((rows[a] as Row).hash < (rows[b] as Row).hash ? -1 : 1));

  const columns = COLUMNS.map((key) =>
    rows.map((row) => encodeValue(key === 'path' || key === 'hash' ? row[key] : row.facts[key])),
  );
  const used = columns.filter((cells) => cells.some(Boolean));
  const usedColumns = Uint32Array.from(used, (cells) => columns.indexOf(cells));
  const { text, starts, repeatedCount, places } = packValues(([] as string[]).concat(...used));
  const header = Uint32Array.of(rows.length, used.length, starts.length, repeatedCount, stamps.length, 0);
  const numbers = [header, stamps, new Uint32Array(byHash), usedColumns, places, starts].map(({ buffer }) =>
    Buffer.from(buffer),
  );
  return Buffer.concat([...numbers, text]);
}

/** Reads what `encodeRows` wrote. */
export class FileRows {
  readonly count: number;
  /** `STAMP_SIZE` numbers for each row, unless no row has a stamp. */
  readonly stamps: Float64Array;
  readonly #byHash: Uint32Array;
  readonly #need: Need | undefined;
  #searches = 0;
  #byPath: Map<string, number> | undefined;
  readonly #StoredFile: StoredFileClass;

  /** `bytes` must start at a multiple of eight in its buffer. */
  constructor({ buffer, byteOffset, length }: Buffer, need?: Need) {
    this.#need = need;
    let offset = byteOffset;
    const advance = (size: number): number => {
      offset += size;
      return offset - size;
    };
    const integers = (count: number): Uint32Array => new Uint32Array(buffer, advance(count * 4), count);
    const [count = 0, usedCount = 0, startCount = 0, repeatedCount = 0, stampCount = 0] = whole(
      integers(HEADER_SIZE),
      need,
    );
    this.count = count;
    this.stamps = new Float64Array(buffer, advance(stampCount * 8), stampCount);
    this.#byHash = integers(count);
    const usedColumns = new Set(whole(integers(usedCount), need));
    const columns = COLUMNS.map((_, column) => (usedColumns.has(column) ? integers(count) : undefined));
    const starts = integers(startCount);
    const text = Buffer.from(buffer, offset, byteOffset + length - offset);
    this.#StoredFile = storedFileClass(columns, valueReader({ text, starts, repeatedCount }, need), need);
  }

  at(row: number): ScannedFile {
    return new this.#StoredFile(row);
  }

  rowOf(path: string): number | undefined {
    if (!this.#byPath && ++this.#searches > 100 + this.count / ROWS_MAPPED_PER_SEARCH) {
      this.#byPath = new Map();
      for (let row = 0; row < this.count; row++) this.#byPath.set(this.at(row).path, row);
    }
    return this.#byPath ? this.#byPath.get(path) : binarySearch(this.count, path, (row) => this.at(row).path);
  }

  withHash(hash: string): ScannedFile | undefined {
    const fileAt = (rank: number): ScannedFile => this.at(numberAt(this.#byHash, rank, this.#need));
    const rank = binarySearch(this.count, hash, (each) => fileAt(each).hash);
    return rank === undefined ? undefined : fileAt(rank);
  }
}

/** A file that holds nothing but its row. It serves as its own facts, with a getter for each column. */
function storedFileClass(
  columns: readonly (Uint32Array | undefined)[],
  valueAt: (place: number) => unknown,
  need: Need | undefined,
): StoredFileClass {
  class StoredFile {
    readonly row: number;

    constructor(row: number) {
      this.row = row;
    }

    get facts(): this {
      return this;
    }
  }
  for (const [column, key] of COLUMNS.entries()) {
    const places = columns[column];
    function get(this: StoredFile): unknown {
      return valueAt(numberAt(places as Uint32Array, this.row, need));
    }
    Object.defineProperty(StoredFile.prototype, key, places ? { get } : { value: undefined });
  }
  return StoredFile as unknown as StoredFileClass;
}
