import { negate, type Phrase, phrase } from './phrase.ts';
import { readPhrase } from './rules.ts';
import type { Scope } from './scope.ts';
import { Cursor, LEAD_INS, NEGATIONS, type Word, wordSet } from './words.ts';

export interface PlacedPhrase extends Phrase {
  /** It follows an "or". */
  readonly isAlternative: boolean;
}

/** A stretch of phrases and the small words between them, with no other word inside. `end` is past its last word. */
export interface Run {
  readonly start: number;
  end: number;
  readonly phrases: PlacedPhrase[];
}

const OPENERS = wordSet('please show find list get give search how');
const SECOND_WORDS = /^please (?:show|find|list)$/;
const AFTER_NEGATION = 'yet an a any for been be have got in'.split(' ');
const SMALL_WORDS =
  wordSet(`a an the all any and or nor but that which who what what's me am are is was were be been has have
  had do does did there with in on of for still currently now only marked as`);
/** They add nothing to a question, but are kept in a text that is searched for. */
const FILLERS =
  wordSet(`we we've us our you it its they their them this these those to at so far right already got get gets getting
  can could will would being having some anyone anybody someone somebody something tell show list please board sitting
  sat altogether overall exist exists ones i'd see moment everyone everybody going planned scheduled gone become became whose finishing`);

/** Every stretch of the question that could be filters. */
export function findRuns(words: readonly Word[], scope: Scope): Run[] {
  const runs: Run[] = [];
  const cursor = new Cursor(words, 0);
  let run: Run | undefined;
  while (cursor.at < words.length) {
    const start = cursor.at;
    const found = cursor.attempt(() => {
      const placed = readPlaced(cursor, scope, run?.phrases.at(-1));
      return placed?.isEveryday && !((run || start === 0 || endsWhenDue(cursor)) && isKnownHere(cursor, scope))
        ? undefined
        : placed;
    });
    const word = found ? undefined : (cursor.next() as Word);
    if (word && !isSmall(word, start, words) && !((run || start === 0) && isFillerHere(word, cursor, scope))) {
      run = undefined;
      continue;
    }
    if (!run) {
      run = { start, end: start, phrases: [] };
      runs.push(run);
    }
    run.end = cursor.at;
    if (found) run.phrases.push(found);
  }
  return runs;
}

/** Whether the question ends at the cursor, or goes on with something that is understood. */
function isKnownHere({ words, at }: Cursor, scope: Scope): boolean {
  const word = words[at];
  if (!word || saysNothing(word) || LEAD_INS.has(word.key)) return true;
  return readPlaced(new Cursor(words, at), scope, undefined) !== undefined;
}

function endsWhenDue({ words, at }: Cursor): boolean {
  return at === words.length && words[0]?.key === 'when' && words[at - 1]?.key === 'due';
}

function isFillerHere({ key }: Word, cursor: Cursor, scope: Scope): boolean {
  // "where" leads to a condition if a field follows, and else to a text.
  if (key === 'where') return scope.fields.has(cursor.peek(cursor.peek() === 'the' ? 1 : 0) ?? '');
  return FILLERS.has(key) && isKnownHere(cursor, scope);
}

export function saysNothing(word: Word): boolean {
  return isSmallWord(word) || FILLERS.has(word.key);
}

export function isSmallWord(word: Word | undefined): boolean {
  return SMALL_WORDS.has(word?.key ?? '');
}

/** "list" opens a question, but is a subject in "shopping list bugs". */
function isSmall(word: Word, at: number, words: readonly Word[]): boolean {
  return (
    isSmallWord(word) ||
    (at === 0 && OPENERS.has(word.key)) ||
    (at === 1 && SECOND_WORDS.test(`${words[0]?.key} ${word.key}`))
  );
}

function readPlaced(cursor: Cursor, scope: Scope, previous: Phrase | undefined): PlacedPhrase | undefined {
  const followsOr = cursor.peek(-1) === 'or' || cursor.peek(-1) === 'nor';
  const found =
    cursor.attempt(() => readNegated(cursor, scope)) ??
    readFurtherTag(cursor, scope, previous) ??
    readPhrase(cursor, scope);
  if (!found) return undefined;
  // "not done or blocked" is neither.
  const isDenied = followsOr && previous?.isDenial && !found.isDenial;
  return { ...(isDenied ? negate(found) : found), isAlternative: followsOr };
}

function readNegated(cursor: Cursor, scope: Scope): Phrase | undefined {
  const negation = cursor.take('other than', ...NEGATIONS);
  if (!negation) return undefined;
  let found = readPhrase(cursor, scope);
  for (let skipped = 0; !found && skipped < 3 && cursor.take(...AFTER_NEGATION); skipped++)
    found = readPhrase(cursor, scope);
  return found && found.filters.length > 0 ? negate(found) : undefined;
}

/** The "mobile" of "tagged ui and mobile". */
function readFurtherTag(cursor: Cursor, { vocabulary }: Scope, previous: Phrase | undefined): Phrase | undefined {
  const [filter] = previous?.filters ?? [];
  if (filter?.field !== 'tag' || cursor.peek(-1) !== 'and') return undefined;
  const value = cursor.takeName(vocabulary.tags);
  return value === undefined ? undefined : phrase('weak', { ...filter, value });
}
