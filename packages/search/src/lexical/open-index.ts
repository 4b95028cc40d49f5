import type { Cache, Corpus } from '../corpus.ts';
import { asIntegers, asLines, packSections, unpackSections } from '../sections.ts';
import type { TermIndex } from './term-index.ts';
import { updateIndex } from './update-index.ts';

const FILE = 'search-terms';
/** Change this with the layout, or with the way text becomes terms. */
const FORMAT = 'terms 1';

/** The index of the corpus. Only documents that the cached index lacks are read. */
export async function openIndex(corpus: Corpus, cache?: Cache): Promise<TermIndex> {
  const stored = decode(unpackSections(FORMAT, cache?.read(FILE)) ?? []);
  const { hashes } = corpus;
  if (stored.hashes.length === hashes.length && hashes.every((hash, row) => hash === stored.hashes[row])) return stored;
  const index = await updateIndex(stored, corpus);
  cache?.write(FILE, encode(index));
  return index;
}

function encode({ hashes, terms, frequencies, starts, titleLengths, bodyLengths, entries }: TermIndex): Uint8Array {
  const sections = [hashes.join('\n'), terms.join('\n'), frequencies, starts, titleLengths, bodyLengths, entries];
  return packSections(FORMAT, sections);
}

function decode([hashes, terms, frequencies, starts, titleLengths, bodyLengths, entries]: Uint8Array[]): TermIndex {
  return {
    hashes: asLines(hashes),
    terms: asLines(terms),
    frequencies: asIntegers(frequencies),
    starts: starts ? asIntegers(starts) : Uint32Array.of(0),
    titleLengths: asIntegers(titleLengths),
    bodyLengths: asIntegers(bodyLengths),
    entries: asIntegers(entries),
  };
}
