// Many files and their facts as one block of bytes. Every command decodes it, so it is built for that: numbers stay
// binary, and each distinct value is parsed once.
import type { FileFacts, ScannedFile } from '@yurtle-kanban/board';

export interface FileRows {
  files: ScannedFile[];
  /** `STAMP_SIZE` numbers for each file. */
  stamps: Float64Array;
}

/** A file's size, times of modification and change, and inode. */
export const STAMP_SIZE = 4;

const FACT_KEYS = Object.keys({
  kind: 0,
  id: 0,
  title: 0,
  type: 0,
  status: 0,
  priority: 0,
  assignee: 0,
  created: 0,
  tags: 0,
  dependsOn: 0,
  related: 0,
  supersededBy: 0,
  resolution: 0,
  priorityRank: 0,
  valueSummary: 0,
  computeRequirement: 0,
  metadata: 0,
  lastMove: 0,
  lastCommentAt: 0,
  tripleCount: 0,
  faults: 0,
} satisfies Record<keyof FileFacts, 0>) as (keyof FileFacts)[];

/**
 * The layout: the row count and the size of the paths; the stamps; each row's places in the list of values; the paths;
 * and then the hashes, the plain strings and one JSON array of the other values. NUL parts the texts, because splitting
 * copies no characters.
 */
export function encodeRows({ files, stamps }: FileRows): Buffer {
  const values = files.flatMap(({ facts }) => FACT_KEYS.map((key) => facts[key]));
  const isPlain = (value: unknown): value is string =>
    typeof value === 'string' && !value.includes('\0') && value.isWellFormed();
  const asJson = values.map((value) => (value === undefined || isPlain(value) ? '' : JSON.stringify(value)));
  const strings = placesOf(values.filter(isPlain), files.length);
  const absent = files.length + strings.size;
  const others = placesOf(asJson.filter(Boolean), absent + 1);
  const cells = Uint32Array.from(
    values,
    (value, cell) => (isPlain(value) ? strings.get(value) : others.get(asJson[cell] as string)) ?? absent,
  );
  const paths = Buffer.from(files.map(({ path }) => `${path}\0`).join(''));
  const rest = [...files.map(({ hash }) => hash), ...strings.keys(), `[${[...others.keys()].join()}]`].join('\0');
  const numbers = [Uint32Array.of(files.length, paths.length), stamps, cells].map(({ buffer }) => Buffer.from(buffer));
  return Buffer.concat([...numbers, paths, Buffer.from(rest)]);
}

/** `bytes` must start at a multiple of eight in its buffer. */
export function decodeRows(bytes: Buffer): FileRows {
  const [count = 0, pathsSize = 0] = new Uint32Array(bytes.buffer, bytes.byteOffset, 2);
  const stamps = new Float64Array(bytes.buffer, bytes.byteOffset + 8, count * STAMP_SIZE);
  const cells = new Uint32Array(bytes.buffer, stamps.byteOffset + stamps.byteLength, count * FACT_KEYS.length);
  const texts = bytes.subarray(8 + stamps.byteLength + cells.byteLength);
  const paths = texts.toString('utf8', 0, pathsSize).split('\0', count);
  const strings = texts.toString('utf8', pathsSize).split('\0');
  const others = JSON.parse(strings.pop() as string);
  const factsOf = factsReader(cells, (strings as unknown[]).concat([undefined], others));
  return { stamps, files: paths.map((path, row) => ({ path, hash: strings[row] as string, facts: factsOf(row) })) };
}

function placesOf(values: readonly string[], first: number): Map<string, number> {
  return new Map([...new Set(values)].map((value, index) => [value, first + index]));
}

/** Facts that are looked up when they are asked for. Copying them out would nearly double the memory of a board. */
function factsReader(cells: Uint32Array, values: readonly unknown[]): (row: number) => FileFacts {
  class StoredFacts {
    readonly firstCell: number;

    constructor(row: number) {
      this.firstCell = row * FACT_KEYS.length;
    }
  }
  for (const [column, key] of FACT_KEYS.entries()) {
    Object.defineProperty(StoredFacts.prototype, key, {
      get(this: StoredFacts): unknown {
        return values[cells[this.firstCell + column] as number];
      },
    });
  }
  return (row) => new StoredFacts(row) as unknown as FileFacts;
}
