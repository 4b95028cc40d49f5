// Questions whose answer is not a set of items: counts, groups, sums, and the values of fields.
import { formatDay } from '@yurtle-kanban/board';
import { type Field, fieldValue } from '@yurtle-kanban/board/fields';
import { readDeed } from './activity-rules.ts';
import { ASPECTS, amountOf, computed } from './aspects.ts';
import { filled } from './conditions.ts';
import { fieldNamed, readField } from './field-names.ts';
import { everyday, type Phrase, phrase } from './phrase.ts';
import { idOf } from './references.ts';
import type { Scope } from './scope.ts';
import type { Shape } from './shape.ts';
import type { Cursor } from './words.ts';

const CLOSING = ['closed', 'finished', 'fixed', 'completed', 'resolved', 'shipped', 'done'];
const HOLDING = [
  'working on',
  'works on',
  'assigned to',
  'assigned',
  'responsible for',
  'handling',
  'doing',
  'owns',
  'holds',
  'has',
];

/** "how many", "per assignee", "total estimate". */
export function counting(cursor: Cursor, scope: Scope): Phrase | undefined {
  const each = cursor.take('grouped by', 'group by', 'broken down by', 'split by', 'per', 'each', 'every');
  if (each) {
    const groupBy = cursor.take('of us')
      ? fieldNamed(scope, 'assignee')
      : (readField(cursor, scope) ?? readCalendarUnit(cursor, scope));
    return groupBy && shaped({ groupBy });
  }
  if (cursor.take('workload', 'work load'))
    return { ...shaped({ groupBy: fieldNamed(scope, 'assignee') }), assumesOpen: true };
  const word = cursor.take(
    'how many',
    'how much',
    'total number of',
    'number of',
    'count of',
    'count',
    'counts',
    'breakdown',
    'break down',
    'sum of',
    'total',
    'average',
    'mean',
  );
  if (!word) return undefined;
  const field = cursor.attempt(() => {
    const named = readField(cursor, scope);
    return named && amountOf(named, scope);
  });
  const isAverage = word === 'average' || word === 'mean';
  if (field) return shaped({ measure: { field, how: isAverage ? 'average' : 'total' } });
  if (isAverage || word === 'sum of') return undefined;
  return word === 'how many' ? { ...phrase('edge'), shape: { counts: true } } : shaped({ counts: true });
}

/** "who has most", "which tag has the fewest", "most common tag". */
export function comparing(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.take('busiest')) return { ...shaped({ extreme: 'most' }), assumesOpen: true };
  const word = cursor.take('most', 'least', 'fewest');
  if (word) {
    const extreme = word === 'most' ? 'most' : 'least';
    const groupBy = cursor.attempt(() =>
      cursor.take('common', 'used', 'frequent', 'popular') ? readField(cursor, scope) : undefined,
    );
    if (groupBy) return shaped({ groupBy, extreme });
    const hasSubject =
      /^(?:who|who's)$/.test(cursor.words[0]?.key ?? '') || scope.fields.has(cursor.words[1]?.key ?? '');
    if (!hasSubject) return undefined;
    cursor.take('busy', 'to do', 'on their plate');
    return { ...shaped({ extreme }), assumesOpen: cursor.words[0]?.key.startsWith('who') === true };
  }
  const subject =
    cursor.at === 1 && /^(?:which|what)$/.test(cursor.peek(-1) ?? '') && !scope.namesItem && readField(cursor, scope);
  if (!subject || subject.kind === 'date') return undefined;
  // "which epic is blocked" asks for an item.
  return compares(scope) || !scope.vocabulary.names.has(cursor.peek(-1) ?? '') ? { ...everyday(), subject } : undefined;
}

export function who(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.at > 0 || !cursor.take('who', "who's", 'whose')) return undefined;
  const assignee = fieldNamed(scope, 'assignee');
  cursor.take('is', 'was');
  if (
    !scope.namesItem &&
    cursor.take('not', "isn't", 'has no', 'has nothing', "doesn't have", "hasn't", 'has not', "didn't")
  ) {
    return { ...phrase('weak'), subject: assignee, shape: { extreme: 'none' }, assumesOpen: true };
  }
  cursor.take('owns');
  const deed = cursor.attempt(() => {
    cursor.take('has');
    const found = readDeed(cursor, scope);
    return (
      found &&
      computed(`${found.says} by`, 'list', (item) => [...new Set(found.events(item).flatMap(({ by }) => by ?? []))])
    );
  });
  if (!scope.namesItem || compares(scope)) {
    if (!deed) return { ...phrase('weak'), subject: assignee };
    return { ...phrase('weak', filled(scope, deed)), subject: deed, coversAll: true };
  }
  if (deed) return shown(deed);
  if (cursor.take(...CLOSING)) return shown(ASPECTS.closer(scope));
  cursor.attempt(() => (cursor.take(...HOLDING) && idOf(cursor.words[cursor.at], scope.board)) || undefined);
  return shown(assignee);
}

/** "status of FEAT-1", "when is FEAT-1 due", "how old is FEAT-1". */
export function showing(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (!scope.namesItem) return showingWithoutId(cursor, scope);
  const asksWhen = cursor.words[0]?.key === 'when';
  if (asksWhen && cursor.at === 0) {
    cursor.next();
    const hasVerb = [...CLOSING, 'due', 'created', 'updated', 'finish', 'close', 'opened', 'filed', 'deadline'].some(
      (key) => scope.keys.has(key),
    );
    return hasVerb ? everyday() : shown(ASPECTS.history(scope));
  }
  if (asksWhen && cursor.take(...CLOSING, 'finish', 'close')) return shown(fieldNamed(scope, 'closed'));
  if (asksWhen && cursor.take('opened', 'filed')) return shown(fieldNamed(scope, 'created'));
  if (asksWhen && cursor.take('started', 'start', 'moved', 'reopened')) return everyday();
  if (cursor.take('how old')) return shown(ASPECTS.age(scope));
  if (cursor.take('how long')) return shown(ASPECTS[scope.keys.has('open') ? 'age' : 'stay'](scope));
  if (cursor.take('how far along', 'how far')) return shown(ASPECTS.progress(scope));
  if (cursor.take('how is', "how's")) return shown(ASPECTS.progress(scope));
  if (cursor.take('how big')) return shown(fieldNamed(scope, 'estimate'));
  if (cursor.take('happened to', 'happened with', 'happened on')) return shown(ASPECTS.history(scope));
  if (cursor.take('where is', "where's")) return shown(fieldNamed(scope, 'column'));
  const start = cursor.at;
  const field = readField(cursor, scope);
  // In "is FEAT-1 closed" and "epic EPIC-1" the word is a filter.
  const isFilter = /^(?:closed|finished|epic|open)$/.test(cursor.words[start]?.key ?? '');
  if (!field || isFilter || cursor.words[0]?.key === 'who') return undefined;
  cursor.take('on', 'of', 'for', 'in');
  return shown(field);
}

/** The "month" of "closed per month". A week is named by its Monday. */
function readCalendarUnit(cursor: Cursor, scope: Scope): Field | undefined {
  const unit = cursor.take('day', 'week', 'month', 'year');
  if (!unit) return undefined;
  const says = (words: string[]): boolean => words.some((word) => scope.keys.has(word));
  const field = fieldNamed(
    scope,
    says([...CLOSING, 'close', 'finish', 'ship', 'fix']) ? 'closed' : says(['due']) ? 'due' : 'created',
  );
  return computed(`${unit} ${field.name}`, 'date', (item) => {
    const day = fieldValue(scope.board, field, item);
    if (typeof day !== 'string') return null;
    if (unit !== 'week') return day.slice(0, { year: 4, month: 7 }[unit]);
    const date = new Date(`${day}T12:00`);
    date.setDate(date.getDate() - ((date.getDay() + 6) % 7));
    return formatDay(date);
  });
}

function compares({ keys }: Scope): boolean {
  return ['most', 'least', 'fewest'].some((key) => keys.has(key));
}

/** "the status of the payment timeout", "when is the release due". */
function showingWithoutId(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.at === 0 && cursor.take('when is', 'when are')) {
    return scope.keys.has('due') ? { ...phrase('edge'), shape: { show: [fieldNamed(scope, 'due')] } } : undefined;
  }
  const field =
    cursor.at <= 3 && /^(?:what|what's|show|status)$/.test(cursor.words[0]?.key ?? '') && readField(cursor, scope);
  return field && cursor.take('of') ? { ...phrase('edge'), shape: { show: [field] } } : undefined;
}

function shaped(shape: Shape): Phrase {
  return { ...everyday(), shape };
}

function shown(field: Field): Phrase {
  return shaped({ show: [field] });
}
