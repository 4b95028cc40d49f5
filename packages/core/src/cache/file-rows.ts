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

const FACT_KEYS = Object.keys(readFacts([], new Uint32Array(), 0)) as (keyof FileFacts)[];

/** The layout: the row count, the stamps, each row's places in the list of values, and then JSON. */
export function encodeRows({ files, stamps }: FileRows): Buffer {
  const places = new Map<string, number>();
  const cells = new Uint32Array(files.length * FACT_KEYS.length);
  let cell = 0;
  for (const { facts } of files) {
    for (const key of FACT_KEYS) {
      const json = facts[key] === undefined ? '' : JSON.stringify(facts[key]);
      if (json && !places.has(json)) places.set(json, places.size + 1);
      cells[cell++] = places.get(json) ?? 0;
    }
  }
  const [paths, hashes] = [files.map(({ path }) => path), files.map(({ hash }) => hash)];
  const json = `[${JSON.stringify(paths)},${JSON.stringify(hashes)},[${['null', ...places.keys()].join()}]]`;
  return Buffer.concat([
    ...[Float64Array.of(files.length), stamps, cells].map(({ buffer }) => Buffer.from(buffer)),
    Buffer.from(json),
  ]);
}

/** `bytes` must start at a multiple of eight in its buffer. */
export function decodeRows(bytes: Buffer): FileRows {
  const [count = 0] = new Float64Array(bytes.buffer, bytes.byteOffset, 1);
  const stamps = new Float64Array(bytes.buffer, bytes.byteOffset + 8, count * STAMP_SIZE);
  const cells = new Uint32Array(bytes.buffer, stamps.byteOffset + stamps.byteLength, count * FACT_KEYS.length);
  const [paths, hashes, values] = JSON.parse(bytes.toString('utf8', 8 + stamps.byteLength + cells.byteLength));
  values[0] = undefined;
  const files = (paths as string[]).map((path, row) => ({
    path,
    hash: hashes[row],
    facts: readFacts(values, cells, row * FACT_KEYS.length),
  }));
  return { files, stamps };
}

/** Spelled out, because objects of one fixed shape are several times quicker to make and to read. */
function readFacts(values: unknown[], cells: Uint32Array, start: number): FileFacts {
  let cell = start;
  return {
    kind: values[cells[cell++] as number],
    id: values[cells[cell++] as number],
    title: values[cells[cell++] as number],
    type: values[cells[cell++] as number],
    status: values[cells[cell++] as number],
    priority: values[cells[cell++] as number],
    assignee: values[cells[cell++] as number],
    created: values[cells[cell++] as number],
    tags: values[cells[cell++] as number],
    dependsOn: values[cells[cell++] as number],
    related: values[cells[cell++] as number],
    supersededBy: values[cells[cell++] as number],
    resolution: values[cells[cell++] as number],
    priorityRank: values[cells[cell++] as number],
    valueSummary: values[cells[cell++] as number],
    computeRequirement: values[cells[cell++] as number],
    metadata: values[cells[cell++] as number],
    lastMove: values[cells[cell++] as number],
    lastCommentAt: values[cells[cell++] as number],
    tripleCount: values[cells[cell++] as number],
    faults: values[cells[cell++] as number],
  } satisfies Record<keyof FileFacts, unknown> as FileFacts;
}
