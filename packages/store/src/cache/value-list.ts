// JSON values as one ASCII text, from which any one can be read without the others.
import { asciiJson } from '@yurtle-kanban/board';
import type { Need } from './paged-file.ts';

/** Starts a string that needs no escape, and so no parser. No JSON starts with it. */
const PLAIN = "'";
/** Starts a list of such strings, and stands between them. Splitting is much quicker than parsing. */
const NEXT = '\n';

const [PLAIN_BYTE, NEXT_BYTE] = Buffer.from(PLAIN + NEXT);
/** Reading one value from the bytes costs as much as copying this many into a string, which is then quicker to read. */
const VALUES_COPIED_PER_READ = 50;

export function encodeValue(value: unknown): string {
  if (value === undefined) return '';
  if (isPlain(value)) return PLAIN + value;
  if (Array.isArray(value) && value.length > 0 && value.every(isPlain)) return NEXT + value.join(NEXT);
  return asciiJson(value);
}

function isPlain(value: unknown): value is string {
  return typeof value === 'string' && /^[ -~]*$/.test(value);
}

export interface PackedValues {
  /** Each distinct value once. */
  text: Buffer;
  /** Where each starts in the text, and where the last one ends. */
  starts: Uint32Array;
  /** The first so many occur more than once. */
  repeatedCount: number;
}

/** Packs what `encodeValue` gave, and tells each one's place in the list. */
export function packValues(encoded: readonly string[]): PackedValues & { places: Uint32Array } {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const value of encoded) (seen.has(value) ? repeated : seen).add(value);
  const placeOf = new Map<string, number>();
  const starts = new Uint32Array(seen.size + 1);
  for (const value of [...repeated, ...seen]) {
    if (placeOf.has(value)) continue;
    starts[placeOf.size + 1] = (starts[placeOf.size] as number) + value.length;
    placeOf.set(value, placeOf.size);
  }
  const places = new Uint32Array(encoded.map((value) => placeOf.get(value) as number));
  return { text: Buffer.from([...placeOf.keys()].join(''), 'latin1'), starts, repeatedCount: repeated.size, places };
}

/** A repeated value is decoded once. The others are not kept, so that a pass over them all leaves nothing behind. */
export function valueReader(
  { text: bytes, starts, repeatedCount }: PackedValues,
  need?: Need,
): (place: number) => unknown {
  let whole: string | undefined;
  let reads = 0;
  const repeated: unknown[] = new Array(repeatedCount);
  const decode = (place: number): unknown => {
    need?.(starts.byteOffset + place * 4, 8);
    const start = starts[place] as number;
    const end = starts[place + 1] as number;
    if (start === end) return undefined;
    need?.(bytes.byteOffset + start, end - start);
    if (!whole && !need && ++reads > starts.length / VALUES_COPIED_PER_READ) whole = bytes.toString('latin1');
    const kind = bytes[start];
    const from = kind === PLAIN_BYTE || kind === NEXT_BYTE ? start + 1 : start;
    const entries = whole ? whole.slice(from, end) : bytes.toString('latin1', from, end);
    if (kind === PLAIN_BYTE) return entries;
    if (kind !== NEXT_BYTE) return JSON.parse(entries);
    return entries.includes(NEXT) ? entries.split(NEXT) : [entries];
  };
  return (place) => {
    if (place >= repeatedCount) return decode(place);
    repeated[place] ??= decode(place);
    return repeated[place];
  };
}
