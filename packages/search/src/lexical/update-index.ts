import type { Corpus } from '../corpus.ts';
import { type Row, TermCounter } from './count-terms.ts';
import { COUNTS_MASK, TERM_SHIFT, type TermIndex } from './term-index.ts';

type Rows = Pick<TermIndex, 'starts' | 'titleLengths' | 'bodyLengths' | 'entries'>;

/** One or more rows. Their starts may count from any place. */
type Part = Record<keyof Rows, ArrayLike<number>>;

/** Rows `[from, to)` of an earlier index, which stay as they are. */
interface Kept {
  readonly from: number;
  to: number;
}

/** The index of the corpus, made from the rows of an earlier one where the hash is the same. */
export async function updateIndex(earlier: TermIndex, corpus: Corpus): Promise<TermIndex> {
  const plan = planRows(earlier.hashes, corpus.hashes);
  const counter = new TermCounter(earlier);
  const texts = await corpus.read(plan.filter((step) => typeof step === 'number'));
  const fresh = Array.from(texts, (text) => counter.count(text)).values();
  const parts = plan.map((step) =>
    typeof step === 'number' ? asRows(fresh.next().value as Row) : slice(earlier, step),
  );
  const rows = join(parts, corpus.hashes.length);
  return { hashes: corpus.hashes, ...rows, ...renumber(rows.entries, earlier.terms.concat(counter.newTerms)) };
}

/** In order: stretches of rows to keep, and the positions of documents to read. */
function planRows(earlier: readonly string[], hashes: readonly string[]): (Kept | number)[] {
  const rows = new Map<string, number>();
  for (let row = 0; row < earlier.length; row++) rows.set(earlier[row] as string, row);
  const plan: (Kept | number)[] = [];
  let kept: Kept | undefined;
  hashes.forEach((hash, position) => {
    if (kept && earlier[kept.to] === hash) {
      kept.to++;
      return;
    }
    const row = rows.get(hash);
    kept = row === undefined ? undefined : { from: row, to: row + 1 };
    plan.push(kept ?? position);
  });
  return plan;
}

function slice({ starts, titleLengths, bodyLengths, entries }: TermIndex, { from, to }: Kept): Part {
  return {
    starts: starts.subarray(from, to),
    titleLengths: titleLengths.subarray(from, to),
    bodyLengths: bodyLengths.subarray(from, to),
    entries: entries.subarray(starts[from], starts[to]),
  };
}

function asRows({ entries, titleLength, bodyLength }: Row): Part {
  return { starts: [0], titleLengths: [titleLength], bodyLengths: [bodyLength], entries };
}

function join(parts: readonly Part[], rowCount: number): Rows {
  const entries = new Uint32Array(parts.reduce((size, part) => size + part.entries.length, 0));
  const starts = new Uint32Array(rowCount + 1).fill(entries.length);
  const titleLengths = new Uint32Array(rowCount);
  const bodyLengths = new Uint32Array(rowCount);
  let [row, offset] = [0, 0];
  for (const part of parts) {
    entries.set(part.entries, offset);
    titleLengths.set(part.titleLengths, row);
    bodyLengths.set(part.bodyLengths, row);
    const shift = offset - (part.starts[0] as number);
    for (let at = 0; at < part.starts.length; at++) starts[row++] = (part.starts[at] as number) + shift;
    offset += part.entries.length;
  }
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
