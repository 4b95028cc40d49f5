// One commit's files and items, laid out so that a few can be found without a pass over them all.
import type { Config, Finding, Status } from '@yurtle-kanban/board';
import type { Standing } from '@yurtle-kanban/board/staging';
import { FileRows } from '../cache/file-rows.ts';
import type { Need, PagedFile } from '../cache/paged-file.ts';

/** What the config has made of a file. Most items share theirs with thousands. */
export interface Kind {
  type: string;
  board: { name: string };
  column: { id: string; status: Status; closed: boolean; extra?: true };
  isArchived: boolean;
  /** Where its items are in `byKind`. */
  from: number;
  count: number;
}

export interface Header {
  commit: string;
  /** From `settingsKey`. */
  settings: string;
  folders: readonly string[];
  kinds: Kind[];
  /** Rows. */
  unreadable: number[];
  warnings: readonly Finding[];
}

/** A row is a file's place by path, and a position its place in a scan. */
export interface Numbers extends Record<Standing, Uint32Array> {
  /** For each row, where its content is. */
  spots: Uint32Array;
  /** For each row, counted from 1. A file that is no item has 0. */
  kindOfRow: Uint32Array;
  /** For each position. So are the standings. */
  rowAt: Uint32Array;
  /** The positions of one kind after another, each in the order of a column's cards. */
  byKind: Uint32Array;
  /** The hash of each term, sorted, and where its positions start. Those are in pick order. */
  terms: Uint32Array;
  starts: Uint32Array;
  positions: Uint32Array;
}

export interface IndexFile extends Header, Numbers {
  rows: FileRows;
  /** For before a look at the numbers. */
  need: Need | undefined;
  close: PagedFile['close'];
}

const NUMBERS = [
  'spots',
  'rowAt',
  'kindOfRow',
  'byKind',
  'list',
  'pick',
  'latest',
  'terms',
  'starts',
  'positions',
] as const;

/** Changes with all that decides which files are items, and what their words mean. */
export function settingsKey({ boards }: Config): string {
  return JSON.stringify(boards);
}

/** FNV-1a. Two terms with one hash only give a few more items to look at. */
export function hashOfTerm(term: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < term.length; index++) hash = Math.imul(hash ^ term.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** The length of each part, and then the parts, each from a multiple of eight. */
export function encodeIndex(header: Header, numbers: Numbers, rows: Buffer): Buffer {
  const parts = [
    Buffer.from(JSON.stringify(header)),
    rows,
    ...NUMBERS.map((name) => Buffer.from(numbers[name].buffer)),
  ];
  const lengths = Buffer.from(Float64Array.from(parts, ({ length }) => length).buffer);
  return Buffer.concat([lengths, ...parts.flatMap((part) => [part, Buffer.alloc(-part.length & 7)])]);
}

/** The bytes must start at a multiple of eight in their buffer. */
export function decodeIndex({ bytes: { buffer, byteOffset }, need, close }: PagedFile): IndexFile {
  const lengths = new Float64Array(buffer, byteOffset, NUMBERS.length + 2);
  need?.(byteOffset, lengths.byteLength);
  let offset = byteOffset + lengths.byteLength;
  const [header, rows, ...rest] = Array.from(lengths, (length) => {
    const part = Buffer.from(buffer, offset, length);
    offset += length + (-length & 7);
    return part;
  });
  if (header) need?.(header.byteOffset, header.length);
  const numbers = rest.map((part, index) => [
    NUMBERS[index],
    new Uint32Array(buffer, part.byteOffset, part.length / 4),
  ]);
  return {
    ...JSON.parse(String(header)),
    ...Object.fromEntries(numbers),
    rows: new FileRows(rows as Buffer, need),
    need,
    close,
  };
}
