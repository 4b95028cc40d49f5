import { stemmer } from 'stemmer';

// Repeats are bounded, so that a megabyte without a space is many words and not one deep match.
const WORD = /[cf](?:\+\+|#)|[\p{L}\p{N}\p{M}]{1,64}(?:(?<=\d)\.\d{1,9}){0,8}|\p{Extended_Pictographic}/giu;
const ASCII_WORD = /[cf](?:\+\+|#)|[a-z\d]{1,64}(?:(?<=\d)\.\d{1,9}){0,8}/gi;
const NOT_ASCII = /[\u0080-\uffff]/;

/** Scripts that put no space between words: Thai, Lao, Myanmar, Khmer, kana, Han and Hangul. */
const UNSPACED =
  /([\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af\u{20000}-\u{323af}]+)/u;
const PART_BOUNDARY = /(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])/;

/** Letters whose plain spelling is not found by removing an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ς: 'σ' };

/** Matches the words of the text. Most text is ASCII, for which the pattern is much cheaper to compile and run. */
export function wordPattern(text: string): RegExp {
  return NOT_ASCII.test(text) ? WORD : ASCII_WORD;
}

export function wordsOf(text: string): string[] {
  return text.match(wordPattern(text)) ?? [];
}

/** `readVectored` gives `readvector`, `read` and `vector`; `Crème` gives `creme`; `東京` gives `東`, `東京` and `京`. */
export function termsOfWord(word: string): string[] {
  if (!NOT_ASCII.test(word)) return stems(word);
  return withoutAccents(word)
    .split(UNSPACED)
    .flatMap((run, index) => (index % 2 === 1 ? charactersAndPairs(run) : run.split(/\s/).flatMap(stems)));
}

export function isUnspaced(term: string): boolean {
  return UNSPACED.test(term);
}

function stems(word: string): string[] {
  if (word === '') return [];
  const parts = word.split(PART_BOUNDARY);
  return (parts.length > 1 ? [word, ...parts] : parts).map((part) => stemmer(plainLowerCase(part)));
}

function withoutAccents(word: string): string {
  return word
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|[\ufe00-\ufe0f]/g, '')
    .normalize('NFC');
}

function plainLowerCase(word: string): string {
  return word.toLowerCase().replace(/[ßæœøłđðıς]/g, (letter) => PLAIN[letter] ?? letter);
}

function charactersAndPairs(run: string): string[] {
  const characters = [...run];
  return characters.flatMap((character, index) => {
    const next = characters[index + 1];
    return next ? [character, character + next] : [character];
  });
}
