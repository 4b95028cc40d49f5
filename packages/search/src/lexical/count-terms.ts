import type { DocumentText } from '../corpus.ts';
import { termsOfWord, wordsOf } from '../text/terms.ts';
import { entryOf, findTerm, type TermIndex } from './term-index.ts';

export interface Row {
  readonly entries: Uint32Array;
  readonly titleLength: number;
  readonly bodyLength: number;
}

/** A tag was chosen to describe the document, so it counts for more than a word of the body. */
const TAG_WEIGHT = 2;
const MOST_REMEMBERED_WORDS = 100_000;

/** Turns documents into rows. Terms that the index lacks are numbered after its own. */
export class TermCounter {
  readonly #index: TermIndex;
  readonly #numbersByWord = new Map<string, number[]>();
  readonly #newNumbers = new Map<string, number>();

  constructor(index: TermIndex) {
    this.#index = index;
  }

  /** In the order of their numbers. */
  get newTerms(): string[] {
    return [...this.#newNumbers.keys()];
  }

  count({ title, body, tags, comments }: DocumentText): Row {
    const inTitle = new Map<number, number>();
    const inBody = new Map<number, number>();
    const titleLength = this.#add(title, inTitle, 1);
    const bodyLength =
      this.#add([body, ...comments].join('\n'), inBody, 1) + this.#add(tags.join('\n'), inBody, TAG_WEIGHT);
    const entries: number[] = [];
    for (const [term, count] of inTitle) entries.push(entryOf(term, count, inBody.get(term) ?? 0));
    for (const [term, count] of inBody) if (!inTitle.has(term)) entries.push(entryOf(term, 0, count));
    return { entries: new Uint32Array(entries), titleLength, bodyLength };
  }

  #add(text: string, counts: Map<number, number>, weight: number): number {
    let length = 0;
    for (const word of wordsOf(text)) {
      for (const term of this.#numbersByWord.get(word) ?? this.#learn(word)) {
        counts.set(term, (counts.get(term) ?? 0) + weight);
        length += weight;
      }
    }
    return length;
  }

  #learn(word: string): number[] {
    const numbers = termsOfWord(word).map((term) => findTerm(this.#index, term) ?? this.#numberOfNew(term));
    if (this.#numbersByWord.size >= MOST_REMEMBERED_WORDS) this.#numbersByWord.clear();
    this.#numbersByWord.set(word, numbers);
    return numbers;
  }

  #numberOfNew(term: string): number {
    const number = this.#newNumbers.get(term) ?? this.#index.terms.length + this.#newNumbers.size;
    this.#newNumbers.set(term, number);
    return number;
  }
}
