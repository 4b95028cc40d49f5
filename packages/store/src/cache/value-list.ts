// JSON values as one ASCII text, from which any one can be read without the others.
import { asciiJson } from '@yurtle-kanban/board';

/** Starts a string that needs no escape, and so no parser. No JSON starts with it. */
const PLAIN = "'";

export function encodeValue(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value === 'string' && /^[ -~]*$/.test(value)) return PLAIN + value;
  return asciiJson(value);
}

export interface PackedValues {
  /** Each distinct value once. */
  text: string;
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
  return { text: [...placeOf.keys()].join(''), starts, repeatedCount: repeated.size, places };
}

/** A repeated value is decoded once. The others are not kept, so that a pass over them all leaves nothing behind. */
export function valueReader({ text, starts, repeatedCount }: PackedValues): (place: number) => unknown {
  const repeated: unknown[] = new Array(repeatedCount);
  const decode = (place: number): unknown => {
    const start = starts[place] as number;
    const end = starts[place + 1] as number;
    if (start === end) return undefined;
    return text[start] === PLAIN ? text.slice(start + 1, end) : JSON.parse(text.slice(start, end));
  };
  return (place) => {
    if (place >= repeatedCount) return decode(place);
    repeated[place] ??= decode(place);
    return repeated[place];
  };
}
