export interface Word {
  /** As typed, without its quotes. */
  readonly text: string;
  /** In lower case; empty for a quoted word, so that it is never a keyword. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

export const NEGATIONS = wordSet(`not not- non non- no no- never without except excluding neither
  isn't aren't wasn't weren't don't doesn't hasn't haven't didn't`);

/** Words that lead from the filters to the subject. */
export const LEAD_INS = wordSet(
  'about regarding concerning mentioning mention mentions involving containing matching related relating like where',
);

const WORD = new RegExp(
  [
    '["“]([^"“”]{1,200})["”]',
    '[<>]=?|!?=',
    // The first half of `not-done`, `notdone` and `status:ready`.
    '(?:not|non|no)-(?=\\S)|not?(?=done|arrived|complete)',
    '(?:status|type|priority|tag|label|assignee|owner):',
    '[^\\s"“”<>=,;()?!]{1,200}',
  ].join('|'),
  'giu',
);

export function splitWords(question: string): Word[] {
  return Array.from(question.matchAll(WORD), ({ 0: whole, 1: quoted, index }) => {
    const text = quoted ?? whole.replace(/(?<=[^.])\.$/, '');
    const key = quoted ? '' : text.toLowerCase().replaceAll('’', "'");
    return { text, key, start: index, end: index + whole.length };
  });
}

/** Equal for `In Progress`, `in-progress` and `inprogress`. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

const LONGEST_NAME = 4;

/** A place in a question. Reading moves it forward. */
export class Cursor {
  readonly words: readonly Word[];
  at: number;

  constructor(words: readonly Word[], at: number) {
    this.words = words;
    this.at = at;
  }

  /** The key of a word at or around the place; undefined beyond the question. */
  peek(offset = 0): string | undefined {
    return this.words[this.at + offset]?.key;
  }

  next(): Word | undefined {
    return this.words[this.at++];
  }

  /** Reads the first of the phrases that stands here, and returns it. */
  take(...phrases: string[]): string | undefined {
    const first = this.peek();
    if (!first) return undefined;
    const phrase = phrases.find(
      (each) => each.startsWith(first) && each.split(' ').every((key, offset) => this.peek(offset) === key),
    );
    if (phrase) this.at += phrase.split(' ').length;
    return phrase;
  }

  /** Reads the longest run of words that is one of the names. */
  takeName<T>(names: ReadonlyMap<string, T>): T | undefined {
    for (let length = LONGEST_NAME; length > 0; length--) {
      const keys = this.words.slice(this.at, this.at + length).map(({ key }) => key);
      const meaning = keys.length === length && keys.every(nameKey) ? names.get(nameKey(keys.join(''))) : undefined;
      if (meaning === undefined) continue;
      this.at += length;
      return meaning;
    }
    return undefined;
  }

  /** Runs a rule, and stays in place if it finds nothing. */
  attempt<T>(rule: () => T | undefined): T | undefined {
    const { at } = this;
    const found = rule();
    if (found === undefined) this.at = at;
    return found;
  }
}
