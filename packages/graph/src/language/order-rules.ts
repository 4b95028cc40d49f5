// Order, and the first so many.
import type { Field } from '@yurtle-kanban/board/fields';
import { readAmount } from './amounts.ts';
import { ASPECTS, amountOf } from './aspects.ts';
import { fieldNamed, readField } from './field-names.ts';
import { everyday, type Phrase } from './phrase.ts';
import type { Scope } from './scope.ts';
import { ascending } from './settle.ts';
import type { Shape } from './shape.ts';
import type { Cursor } from './words.ts';

type Order = NonNullable<Shape['order']>;

const SUPERLATIVES: [words: string[], field: string, descending: boolean][] = [
  [['most overdue', 'due first', 'due next', 'due soonest', 'next due', 'next deadline', 'soonest'], 'due', false],
  [
    ['most important', 'most urgent', 'top priority', 'top priorities', 'highest priority', 'highest-priority', 'top'],
    'priority',
    true,
  ],
  [['least important', 'least urgent'], 'priority', false],
  [['biggest', 'largest'], 'estimate', true],
  [['smallest', 'quickest'], 'estimate', false],
];
const RECENT = ['most recently', 'most recent', 'recently', 'recent', 'newest', 'latest', 'last'];
const EARLY = ['least recently', 'oldest', 'earliest', 'first'];
const DAY_WORDS = {
  closed: ['closed', 'finished', 'completed', 'done', 'fixed', 'resolved', 'shipped'],
  updated: ['updated', 'changed', 'touched', 'modified', 'changes', 'updates', 'activity'],
  created: ['created', 'added', 'filed', 'opened', 'reported'],
};

/** "the 3 oldest", "latest 5", "top 10", "most comments", "highest estimate". */
export function superlative(cursor: Cursor, scope: Scope): Phrase | undefined {
  const start = cursor.at;
  let limit = cursor.attempt(() => {
    const opener = cursor.take('top', 'first');
    const amount = readAmount(cursor);
    return opener && amount === undefined ? undefined : amount;
  });
  const opener = limit === undefined ? undefined : cursor.words[start]?.key;
  const first = cursor.peek() ?? '';
  const order = cursor.attempt(() => readOrder(cursor, scope));
  if (!order && opener !== 'top' && opener !== 'first') return undefined;
  if (!order) cursor.take('priorities');
  limit ??= readAmount(cursor);
  if (limit !== undefined && (limit < 1 || !Number.isInteger(limit))) return undefined;
  const used = order ?? (opener === 'top' ? ascending(fieldNamed(scope, 'priority')) : undefined);
  const name = used?.field.name ?? '';
  const isList = /^recent/.test(first) || cursor.peek(-1)?.match(/^(?:priorities|changes|updates|activity)$/);
  const isAmount = /^(?:most|least|fewest)$/.test(first) && used?.field.kind === 'number';
  const shape: Shape = {
    ...(used && { order: used }),
    ...(limit ? { limit } : { onlyFirst: !isList }),
    ...(isAmount && { extreme: used.descending ? 'most' : 'least' }),
  };
  const found = name === 'closed' ? everyday({ field: 'finished' }) : everyday();
  const isTelling =
    first === 'oldest' ||
    first === 'newest' ||
    (start === 0 && limit !== undefined && scope.keys.size > 2 && (order !== undefined || opener === 'top'));
  return {
    ...found,
    ...(isTelling && { strength: 'edge', isEveryday: false }),
    shape,
    assumesOpen: /^(?:priority|due|days in column)$/.test(name),
  };
}

function readOrder(cursor: Cursor, scope: Scope): Order | undefined {
  const known = SUPERLATIVES.find(([words]) => cursor.take(...words));
  if (known) {
    if (known[1] === 'estimate') cursor.take('estimates', 'estimate');
    return { field: fieldNamed(scope, known[1]), descending: known[2] };
  }
  if (cursor.take('longest')) {
    cursor.take('running', 'time');
    return { field: ASPECTS[scope.keys.has('open') ? 'age' : 'stay'](scope), descending: true };
  }
  const when = cursor.take(...EARLY, ...RECENT);
  if (when) {
    // "the last 3 closed bugs" and "what was closed most recently" name the day elsewhere.
    const next = Object.entries(DAY_WORDS).find(([, words]) => cursor.take(...words));
    const said = next ?? Object.entries(DAY_WORDS).find(([, words]) => words.some((word) => scope.keys.has(word)));
    const dated = next ? undefined : cursor.attempt(() => ofKind(readField(cursor, scope), 'date'));
    return { field: dated ?? fieldNamed(scope, said?.[0] ?? 'created'), descending: RECENT.includes(when) };
  }
  const word = cursor.take('highest', 'lowest', 'most', 'least', 'fewest');
  const field = word && readField(cursor, scope);
  const sorted = field && (amountOf(field, scope) ?? (word.endsWith('est') && field.rank ? field : undefined));
  return sorted ? { field: sorted, descending: word === 'highest' || word === 'most' } : undefined;
}

/** The verb of "closed most recently" and "updated last", whose order `superlative` reads. */
export function orderedVerb(cursor: Cursor): Phrase | undefined {
  const verb = cursor.take(...DAY_WORDS.updated, ...DAY_WORDS.created);
  return verb &&
    cursor.attempt(() => [...RECENT, ...EARLY].some((word) => word.split(' ')[0] === cursor.peek()) || undefined)
    ? everyday()
    : undefined;
}

/** "sorted by due date", "by estimate descending". */
export function sorting(cursor: Cursor, scope: Scope): Phrase | undefined {
  const isSaid =
    cursor.take('sorted by', 'ordered by', 'sort by', 'order by', 'ranked by', 'in order of') !== undefined;
  const field = (isSaid || cursor.take('by')) && readField(cursor, scope);
  if (!field) return undefined;
  const direction = cursor.take(
    'descending',
    'desc',
    'highest first',
    'largest first',
    'ascending',
    'asc',
    'lowest first',
    'smallest first',
  );
  if (direction)
    return { ...everyday(), shape: { order: { field, descending: /^(?:desc|high|large)/.test(direction) } } };
  if (field.name === 'age in days') return { ...everyday(), shape: { order: { field, descending: true } } };
  return isSaid ? { ...everyday(), shape: { order: ascending(field) } } : { ...everyday(), by: field };
}

/** The "first" of "oldest first", which asks for all of them. */
export function direction(cursor: Cursor, scope: Scope): Phrase | undefined {
  const order = readOrder(cursor, scope);
  return order && cursor.take('first') ? { ...everyday(), shape: { order } } : undefined;
}

function ofKind(field: Field | undefined, kind: Field['kind']): Field | undefined {
  return field?.kind === kind ? field : undefined;
}
