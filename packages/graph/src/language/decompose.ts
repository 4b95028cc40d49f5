import type { Board } from '@yurtle-kanban/board';
import { listAged } from '@yurtle-kanban/board/team';
import { withExactNames } from './exact.ts';
import { fieldNamesOf } from './field-names.ts';
import type { Filter, Filters } from './filter.ts';
import { filterRuns } from './prose.ts';
import { idOf } from './references.ts';
import { findRuns, type PlacedPhrase, type Run, saysNothing } from './runs.ts';
import type { Asker, Scope } from './scope.ts';
import { shapeOf, withOpenAssumed } from './settle.ts';
import type { Shape } from './shape.ts';
import { vocabularyOf } from './vocabulary.ts';
import { LEAD_INS, NEGATIONS, splitWords, type Word, wordSet } from './words.ts';

export interface Decomposition {
  readonly filters: Filters;
  /** What to rank by; may be empty. */
  readonly text: string;
  /** What the items must not mention; may be empty. */
  readonly unwantedText: string;
  readonly shape: Shape;
  /** The telling words of both texts, which mean something only if an item has them. */
  readonly looseWords: readonly string[];
  /** What cannot be answered, whatever the items say: an unknown ID, who created an item, an "or" between clauses. */
  readonly unanswerable: readonly string[];
}

/** An item has one value for each of these, so naming two means either. */
const EITHER_FIELDS = new Set(['status', 'type', 'priority', 'assignee']);

const AUTHORING = wordSet('created reported filed opened authored');

/** Splits a question in plain language into filters and the text that is left. */
export function decompose(question: string, board: Board, asker: Asker): Decomposition {
  const words = splitWords(question);
  const runs = filterRuns(findRuns(words, scopeOf(words, board, asker)), words);
  const rest = wordsOutside(runs, words);
  const denial = rest.findIndex((word, at) => NEGATIONS.has(word.key) && LEAD_INS.has(rest[at + 1]?.key ?? ''));
  const [wanted, unwanted] =
    denial < 0 || runs.length === 0 ? [rest, []] : [rest.slice(0, denial), rest.slice(denial + 1)];
  const textOf = (part: Word[]): string => joinWords(runs.length > 0 ? withoutLeadIn(part) : part, question);
  const phrases = runs.flatMap((run) => run.phrases);
  const text = textOf(wanted);
  const loose = [...wanted, ...unwanted].filter((word) => !saysNothing(word) && !LEAD_INS.has(word.key));
  const read = new Map(runs.flatMap(({ start, end }) => words.slice(start, end)).map((word) => [word.text, word]));
  const ids = [...read.values()].flatMap((word) => idOf(word, board) ?? []);
  const authoring = rest.filter((word) => AUTHORING.has(word.key) && phrases.length > 0);
  return {
    filters: withOpenAssumed(withExactNames(groupFilters(phrases), board), phrases),
    text,
    unwantedText: textOf(unwanted),
    shape: shapeOf(phrases, text !== ''),
    looseWords: [...new Set(loose.map((word) => word.text))],
    unanswerable: [
      ...ids.filter((id) => !board.find(id)),
      ...authoring.map((word) => word.text),
      ...(joinsClauses(phrases) ? ['or'] : []),
    ],
  };
}

function scopeOf(words: readonly Word[], board: Board, asker: Asker): Scope {
  const { now, aged = (options) => listAged(board, options, now, () => undefined) } = asker;
  return {
    board,
    now,
    aged,
    runsOf: asker.runsOf ?? (() => []),
    get actor() {
      return asker.actor;
    },
    get readHistory() {
      return asker.readHistory ?? (() => []);
    },
    vocabulary: vocabularyOf(board),
    fields: fieldNamesOf(board),
    keys: new Set(words.map(({ key }) => key)),
    namesItem: words.some((word) => idOf(word, board)),
  };
}

function groupFilters(phrases: readonly PlacedPhrase[]): Filters {
  const groups: Filter[][] = [];
  const groupByField = new Map<string, Filter[]>();
  const asksForClosed = phrases.some(({ filters }) => filters.some(meansClosed));
  let previous: Filter[] | undefined;
  for (const phrase of phrases) {
    const filters = phrase.filters.map((filter) =>
      phrase.lacksVerb && asksForClosed ? ({ ...filter, field: 'closed' } as Filter) : filter,
    );
    const [first] = filters;
    if (!first || phrase.isDenial) {
      for (const filter of filters) groups.push([filter]);
      previous = undefined;
      continue;
    }
    // In "open bugs or critical tasks" the "or" is not between bugs and critical.
    const joinsPrevious = phrase.isAlternative && previous?.[0]?.field !== 'type';
    const group = groupByField.get(first.field) ?? (joinsPrevious ? previous : undefined) ?? [];
    if (group.length === 0) groups.push(group);
    for (const filter of filters) group.push(filter);
    if (EITHER_FIELDS.has(first.field)) groupByField.set(first.field, group);
    previous = group;
  }
  return groups;
}

/** "open bugs or critical tasks" is two questions, which one list of filters cannot say. */
function joinsClauses(phrases: readonly PlacedPhrase[]): boolean {
  const isType = (phrase: PlacedPhrase | undefined): boolean => phrase?.filters[0]?.field === 'type';
  return phrases.some((each, at) => each.isAlternative && !each.isDenial && !isType(each) && isType(phrases[at - 1]));
}

function meansClosed(filter: Filter): boolean {
  if (filter.field === 'rule') return !filter.negated && filter.state === 'closed';
  return !filter.negated && (filter.field === 'finished' || (filter.field === 'status' && filter.value === 'done'));
}

function wordsOutside(runs: readonly Run[], words: readonly Word[]): Word[] {
  const taken = new Uint8Array(words.length);
  for (const { start, end } of runs) taken.fill(1, start, end);
  return words.filter((_, at) => !taken[at]);
}

function withoutLeadIn(words: Word[]): Word[] {
  if (!LEAD_INS.has(words[0]?.key ?? '')) return words;
  return words.slice(words[1]?.key === 'to' ? 2 : 1);
}

/** Words that touched in the question, such as the halves of `non-ASCII`, still touch. */
function joinWords(words: readonly Word[], question: string): string {
  const spaced = words.map(
    ({ start, end }, at) => (words[at - 1]?.end === start ? '' : ' ') + question.slice(start, end),
  );
  return spaced.join('').trim();
}
