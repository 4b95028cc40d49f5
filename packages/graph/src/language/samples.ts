import { looksLikeId } from '@yurtle-kanban/board';
import { NEGATIONS, splitWords, wordSet } from './words.ts';

export interface SampleMatch<Query> {
  readonly query: Query;
  readonly sample: string;
  /** The word that stood in the place of each `{name}`. For `{item}` it is an ID. */
  readonly bindings: Record<string, string>;
}

const IGNORED = wordSet(
  "a an the all any me please show list find get is are do does did can what's what which that there",
);
const PLACEHOLDER = /^\{(\w+)\}$/;

/**
 * The saved query with a sample that says the same as the question. Case, punctuation, word endings and small words
 * may differ. A further word may not be added: it could be a filter that the saved query would silently ignore.
 */
export function matchSample<Query extends { readonly samples: readonly string[] }>(
  question: string,
  queries: readonly Query[],
): SampleMatch<Query> | undefined {
  const asked = tellingWords(question);
  for (const query of queries) {
    for (const sample of query.samples) {
      const words = tellingWords(sample);
      const bindings = words.some((word) => PLACEHOLDER.test(word)) ? align(words, asked) : covers(words, asked) && {};
      if (bindings) return { query, sample, bindings };
    }
  }
  return undefined;
}

/** In any order, and with a quarter of the sample's words left out at most. */
function covers(sample: readonly string[], asked: readonly string[]): boolean {
  const [offered, wanted] = [new Set(sample.map(root)), new Set(asked.map(root))];
  const leftOut = [...offered].filter((word) => !wanted.has(word));
  const isClose = leftOut.length <= offered.size / 4 && !leftOut.some((word) => NEGATIONS.has(word));
  return isClose && wanted.size > 0 && [...wanted].every((word) => offered.has(word));
}

/** Order counts here: "what does X block" is not "what blocks X". */
function align(sample: readonly string[], asked: readonly string[]): Record<string, string> | undefined {
  if (sample.length !== asked.length) return undefined;
  const bindings: Record<string, string> = {};
  for (const [at, word] of sample.entries()) {
    const name = PLACEHOLDER.exec(word)?.[1];
    if (name === 'item' && !looksLikeId(asked[at] as string)) return undefined;
    if (name) bindings[name] = asked[at] as string;
    else if (root(word) !== root(asked[at] as string)) return undefined;
  }
  return bindings;
}

function tellingWords(text: string): string[] {
  return splitWords(text)
    .filter(({ key }) => !IGNORED.has(key))
    .map((word) => word.text);
}

function root(word: string): string {
  return word.toLowerCase().replace(/(?<=\p{L}{3})(?:ing|ed|es|e|s)$/u, '');
}
