// What `next`, `blocked` and `list --pickable`, `--stale` and `--older-than` answer, by their own rules.
import { blockedItems, formatDay, type Item, itemsOfBlocked, suggestNext } from '@yurtle-kanban/board';
import { listPickable } from '@yurtle-kanban/board/team';
import { type Operator, readDays, readSign, readTrailingSign } from './amounts.ts';
import { ASPECTS, computed } from './aspects.ts';
import { among, compared, rule } from './conditions.ts';
import { fieldNamed } from './field-names.ts';
import { everyday, type Phrase, phrase } from './phrase.ts';
import type { Scope } from './scope.ts';
import type { Cursor } from './words.ts';

const TAKING = [
  'pick up',
  'picked up',
  'pick',
  'picked',
  'claim',
  'claimed',
  'start on',
  'start',
  'started',
  'take on',
  'take',
  'grab',
  'work on',
  'worked on',
  'tackle',
  'do',
];
const SOON_DAYS = 7;

/** "what should I do next", "what can ana pick up". */
export function picking(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (/^next (?:due|deadline)/.test(`${cursor.peek()} ${cursor.peek(1)}`)) return undefined;
  const early = cursor.take('i', 'we') ? scope.actor : cursor.takeName(scope.vocabulary.people);
  const modal = cursor.take('should', 'shall', 'do', 'can', 'could', 'ready to', 'available to', 'free to', 'to');
  if (early !== undefined && !modal) return undefined;
  const person = modal && (cursor.take('i', 'we', 'be') ? undefined : cursor.takeName(scope.vocabulary.people));
  const verb = modal && cursor.take(...TAKING, 'be working on');
  const isNext = cursor.take('up next', 'next up', 'next') !== undefined || (verb && cursor.take('first'));
  if (
    modal
      ? !verb || (!isNext && (modal === 'do' || modal === 'to'))
      : !isNext && !cursor.take('pickable', 'claimable', 'available', 'up for grabs')
  ) {
    return undefined;
  }
  if (verb) cursor.take('today');
  const other = cursor.attempt(() =>
    cursor.take('for') ? (cursor.take('me') ? scope.actor : cursor.takeName(scope.vocabulary.people)) : undefined,
  );
  const { board, now } = scope;
  const actor = early || person || other || scope.actor;
  const pickable = (): readonly Item[] => listPickable(board, actor, {}, now).items;
  if (!isNext && modal !== 'should' && modal !== 'shall')
    return everyday(among(`pickable by ${actor}`, pickable, 'open'));
  let queue: Item[] | undefined;
  const queued = (): Item[] => (queue ??= [suggestNext(board, actor, now)?.item ?? [], pickable()].flat());
  const place = computed('place in the queue', 'number', (item) =>
    queued().findIndex(({ path }) => path === item.path),
  );
  const shape = { order: { field: place, descending: false }, onlyFirst: true };
  return { ...everyday(among(`next for ${actor}`, queued, 'open')), shape };
}

export function condition(cursor: Cursor, scope: Scope): Phrase | undefined {
  const { board, now } = scope;
  if (cursor.take('stale', 'stalled', 'stagnant')) {
    return everyday(among('stale', () => scope.aged({ stale: true }).items, 'open'));
  }
  // "stuck in review for a week" is about time, and not about being blocked.
  if (cursor.take('stuck', 'waiting', 'held up')) {
    if (cursor.peek() === 'in') return everyday();
    const find = (): readonly Item[] => itemsOfBlocked(board, blockedItems(board, { now })).items;
    return /^(?:on|for)$/.test(cursor.peek() ?? '') ? undefined : everyday(among('blocked or waiting', find, 'open'));
  }
  const word = cursor.take(
    'overdue',
    'past due',
    'past the due date',
    'past their due date',
    'past its due date',
    'past their deadline',
    'past the deadline',
    'missed their deadline',
    'behind schedule',
    'missed deadlines',
    'running late',
    'late',
    'due soon',
  );
  if (!word) return undefined;
  const isSoon = word === 'due soon';
  const day = formatDay(new Date(now.getFullYear(), now.getMonth(), now.getDate() + (isSoon ? SOON_DAYS : -1)));
  const { holds } = compared(scope, fieldNamed(scope, 'due'), '<=', [day]);
  const filter = rule(isSoon ? `open and due until ${day}` : 'overdue', (item) => !item.finished && holds(item));
  return word === 'overdue' ? phrase('edge', filter) : everyday(filter);
}

/** "older than 30 days" counts from an item's making, and "in review for 3 days" from its last move. */
export function duration(cursor: Cursor, scope: Scope): Phrase | undefined {
  const isOpenFor = /^(?:open|around|unresolved)$/.test(cursor.peek(-1) ?? '');
  const followsStatus =
    scope.vocabulary.names.has(cursor.peek(-1) ?? '') ||
    /^(?:progress|sitting|column|status)$/.test(cursor.peek(-1) ?? '');
  const older = cursor.take('older than', 'newer than', 'younger than');
  const hasFor = !older && cursor.take('for') !== undefined;
  const sign: Operator | undefined = older ? (older === 'older than' ? '>' : '<') : readSign(cursor);
  const days = readDays(cursor);
  if (days === undefined) return undefined;
  const isAge = cursor.take('old') !== undefined || older !== undefined;
  if (!isAge && !hasFor && !(sign && followsStatus)) return undefined;
  const operator = sign ?? readTrailingSign(cursor) ?? '>=';
  const filter = compared(scope, ASPECTS[isAge || isOpenFor ? 'age' : 'stay'](scope), operator, [days]);
  return older ? phrase('edge', filter) : { ...everyday(filter), assumesOpen: !isAge };
}
