/**
 * The terms of every document, one row after another. Each ranking is a linear pass over `entries`, and an update
 * copies the rows that did not change. Equal documents give an equal index, whatever came before them.
 */
export interface TermIndex {
  /** The content hash of each row. */
  readonly hashes: readonly string[];
  /** Sorted. A term's place here is its number. */
  readonly terms: readonly string[];
  /** By term: how many rows hold it. */
  readonly frequencies: Uint32Array;
  /** By row, and one more: where its entries start. */
  readonly starts: Uint32Array;
  /** By row: how many terms its title has, repeats included. */
  readonly titleLengths: Uint32Array;
  /** By row: the same for its body, tags and comments. */
  readonly bodyLengths: Uint32Array;
  /** 24 bits of term number, 2 bits of its count in the title, 6 bits of its count elsewhere. */
  readonly entries: Uint32Array;
}

export const TERM_SHIFT = 8;
export const COUNTS_MASK = 0xff;
export const TITLE_SHIFT = 6;
export const BODY_MASK = 0x3f;
const TITLE_MAX = 3;

export function entryOf(term: number, inTitle: number, inBody: number): number {
  return ((term << TERM_SHIFT) | (Math.min(inTitle, TITLE_MAX) << TITLE_SHIFT) | Math.min(inBody, BODY_MASK)) >>> 0;
}

export function rowOf(index: TermIndex, row: number): Uint32Array {
  return index.entries.subarray(index.starts[row], index.starts[row + 1]);
}

export function findTerm({ terms }: TermIndex, term: string): number | undefined {
  const place = firstAtOrAfter(terms, term);
  return terms[place] === term ? place : undefined;
}

/** The term numbers `[from, to)` of the terms that start with the prefix. */
export function termsStartingWith({ terms }: TermIndex, prefix: string): [number, number] {
  return [firstAtOrAfter(terms, prefix), firstAtOrAfter(terms, `${prefix}\uffff`)];
}

function firstAtOrAfter(sorted: readonly string[], text: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as string) < text) low = middle + 1;
    else high = middle;
  }
  return low;
}
