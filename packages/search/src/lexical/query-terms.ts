import { STOP_TERMS } from '../text/stop-words.ts';
import { isUnspaced, termsOfWord, wordsOf } from '../text/terms.ts';
import { findTerm, type TermIndex, termsStartingWith } from './term-index.ts';

/** How much each term counts, by term number. */
export type Query = ReadonlyMap<number, number>;

const GUESS_WEIGHT = 0.5;
const MOST_GUESSES = 8;
/** Each guess reads a part of the vocabulary, and in a long text an unknown word is just a new word. */
const MOST_TERMS_TO_GUESS = 12;

/** The terms to look for. One that no document has is taken as the start of a word, or else as a typing slip. */
export function queryOf(index: TermIndex, text: string): Query {
  const all = [...new Set(wordsOf(text).flatMap(termsToFind))];
  const telling = all.filter((term) => !STOP_TERMS.has(term));
  const terms = telling.length > 0 ? telling : all;
  const query = new Map<number, number>();
  for (const term of terms) {
    const number = findTerm(index, term);
    if (number !== undefined) query.set(number, 1);
    else if (terms.length <= MOST_TERMS_TO_GUESS) {
      for (const guess of guesses(index, term)) query.set(guess, query.get(guess) ?? GUESS_WEIGHT);
    }
  }
  return query;
}

/** Single characters of an unspaced script count only when asked for alone: 東京 must not find 京都. */
function termsToFind(word: string): string[] {
  const terms = termsOfWord(word);
  const pairs = terms.filter((term) => isUnspaced(term) && [...term].length > 1).join('');
  return terms.filter((term) => [...term].length > 1 || !pairs.includes(term));
}

function guesses(index: TermIndex, term: string): number[] {
  if (term.length < 3 || /^\d+$/.test(term)) return [];
  let found = termsWhere(index, term, () => true);
  if (found.length === 0 && term.length >= 5 && !/\d/.test(term)) {
    found = termsWhere(index, term.charAt(0), (other) => isOneSlipApart(term, other));
  }
  const frequency = (number: number): number => index.frequencies[number] as number;
  return found.sort((a, b) => frequency(b) - frequency(a)).slice(0, MOST_GUESSES);
}

function termsWhere(index: TermIndex, prefix: string, test: (term: string) => boolean): number[] {
  const [from, to] = termsStartingWith(index, prefix);
  const found: number[] = [];
  for (let number = from; number < to; number++) {
    const term = index.terms[number] as string;
    if (test(term) && !STOP_TERMS.has(term)) found.push(number);
  }
  return found;
}

/** One letter more, fewer or different, or two neighbours swapped. */
function isOneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return swapped || sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1);
}
