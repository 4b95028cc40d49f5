import type { Corpus } from '../corpus.ts';
import { type Row, TermCounter } from './count-terms.ts';
import { COUNTS_MASK, rowOf, TERM_SHIFT, type TermIndex } from './term-index.ts';

type Rows = Pick<TermIndex, 'starts' | 'titleLengths' | 'bodyLengths' | 'entries'>;

/** The index of the corpus, made from the rows of an earlier one where the hash is the same. */
export async function updateIndex(earlier: TermIndex, corpus: Corpus): Promise<TermIndex> {
  const earlierRows = new Map<string, number>();
  for (let row = 0; row < earlier.hashes.length; row++) earlierRows.set(earlier.hashes[row] as string, row);
  const unknown: number[] = [];
  const list = corpus.hashes.map((hash, position) => {
    const row = earlierRows.get(hash);
    if (row === undefined) unknown.push(position);
    return row === undefined ? undefined : keptRow(earlier, row);
  });
  const counter = new TermCounter(earlier);
  let next = 0;
  for (const text of await corpus.read(unknown)) list[unknown[next++] as number] = counter.count(text);
  const rows = joinRows(list as Row[]);
  return { hashes: corpus.hashes, ...rows, ...renumber(rows.entries, earlier.terms.concat(counter.newTerms)) };
}

function keptRow(index: TermIndex, row: number): Row {
  return {
    entries: rowOf(index, row),
    titleLength: index.titleLengths[row] as number,
    bodyLength: index.bodyLengths[row] as number,
  };
}

function joinRows(rows: readonly Row[]): Rows {
  const entries = new Uint32Array(rows.reduce((size, row) => size + row.entries.length, 0));
  const starts = new Uint32Array(rows.length + 1);
  const titleLengths = new Uint32Array(rows.length);
  const bodyLengths = new Uint32Array(rows.length);
  rows.forEach((row, position) => {
    const start = starts[position] as number;
    entries.set(row.entries, start);
    starts[position + 1] = start + row.entries.length;
    titleLengths[position] = row.titleLength;
    bodyLengths[position] = row.bodyLength;
  });
  return { entries, starts, titleLengths, bodyLengths };
}

/** Sorts the terms, drops those that no row holds any more, and rewrites the entries in place to match. */
function renumber(entries: Uint32Array, unsorted: readonly string[]): Pick<TermIndex, 'terms' | 'frequencies'> {
  const counts = countRows(entries, unsorted.length);
  const order: number[] = [];
  for (let term = 0; term < counts.length; term++) if (counts[term] !== 0) order.push(term);
  order.sort((a, b) => ((unsorted[a] as string) < (unsorted[b] as string) ? -1 : 1));
  if (order.some((term, place) => term !== place)) {
    const places = new Uint32Array(unsorted.length);
    for (let place = 0; place < order.length; place++) places[order[place] as number] = place;
    replaceTerms(entries, places);
  }
  return {
    terms: order.map((term) => unsorted[term] as string),
    frequencies: new Uint32Array(order.map((term) => counts[term] as number)),
  };
}

function countRows(entries: Uint32Array, termCount: number): Uint32Array {
  const counts = new Uint32Array(termCount);
  for (let at = 0; at < entries.length; at++) {
    const term = (entries[at] as number) >>> TERM_SHIFT;
    counts[term] = (counts[term] as number) + 1;
  }
  return counts;
}

function replaceTerms(entries: Uint32Array, places: Uint32Array): void {
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at] as number;
    entries[at] = ((places[entry >>> TERM_SHIFT] as number) << TERM_SHIFT) | (entry & COUNTS_MASK);
  }
}
