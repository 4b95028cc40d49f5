// Who commented on or moved an item, and when.
import { rule } from './conditions.ts';
import { arrivalsOf, commentsOf, type Events, movesOf, reopeningsOf } from './events.ts';
import { describeRange, type Period } from './filter.ts';
import { readPeriod } from './periods.ts';
import { everyday, negate, type Phrase, phrase } from './phrase.ts';
import type { Scope } from './scope.ts';
import { type Cursor, wordSet } from './words.ts';

interface Deed {
  readonly says: string;
  readonly events: Events;
  /** Without a person or a time, its words are prose or have another rule. */
  readonly needs?: 'person' | 'either';
}

const HELPERS = wordSet("did has have had hasn't haven't didn't");
const ANYONE = wordSet('we you anyone anybody someone somebody people been not never');
const ARRIVING = ['moved', 'move', 'went', 'go', 'sent', 'send', 'put', 'got'].flatMap((verb) =>
  ['to', 'into', 'back to'].map((to) => `${verb} ${to}`),
);

/** "ana commented on", "comments from ana", "moved to review yesterday", "reopened". */
export function activity(cursor: Cursor, scope: Scope): Phrase | undefined {
  const start = cursor.at;
  const followsHelper = HELPERS.has(cursor.peek(-1) ?? '');
  let person: string | undefined;
  let deed = cursor.attempt(() => readDeed(cursor, scope));
  const isNobody = !deed && cursor.take('nobody', 'no one') !== undefined;
  if (!deed) {
    if (!isNobody) person = readDoer(cursor, scope, followsHelper);
    if (cursor.at === start) return undefined;
    cursor.take('has', 'have');
    deed = readDeed(cursor, scope);
  }
  if (!deed) return undefined;
  const readBy = (): string | undefined =>
    cursor.attempt(() => (cursor.take('by', 'from') ? readDoer(cursor, scope, true) : undefined));
  const readWhen = (): Period | undefined => cursor.attempt(() => readPeriod(cursor, scope.now, 'back'));
  const early = readWhen();
  person ??= readBy();
  const period = early ?? readWhen();
  if (!person && !isNobody && (deed.needs === 'person' || (deed.needs === 'either' && !period))) return undefined;

  const { says, events } = deed;
  const told = [says, person && `by ${person}`, period && describeRange(period, 'since', 'until')]
    .filter(Boolean)
    .join(' ');
  const filter = rule(told, (item) =>
    events(item).some(({ by, day }) => isPerson(by, person) && isWithin(day, period)),
  );
  const found = { ...(says === 'reopened' ? phrase('edge', filter) : everyday(filter)), coversAll: true };
  return isNobody ? negate(found) : found;
}

/** "what was in review last week" asks where items were then, and not where they are. */
export function pastStay(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (!cursor.take('was', 'were')) return undefined;
  const place = cursor.takeName(scope.vocabulary.statuses);
  const period = place && place !== 'done' && readPeriod(cursor, scope.now, 'back');
  if (!period) return undefined;
  const moves = movesOf(scope);
  const filter = rule(`was ${place} ${describeRange(period, 'since', 'until')}`, (item) =>
    moves(item).some(({ status, text, day }, at, all) => {
      const left = all[at + 1]?.day;
      const overlaps = day !== null && day <= (period.to ?? day) && (!left || left >= (period.from ?? left));
      return overlaps && (status === place || text === place);
    }),
  );
  return { ...phrase('edge', filter), coversAll: true };
}

export function readDeed(cursor: Cursor, scope: Scope): Deed | undefined {
  const comments: Events = (item) => commentsOf(scope, item);
  if (cursor.take('commented on', 'commented')) return { says: 'commented on', events: comments };
  if (cursor.take('comment on', 'say on', 'say about', 'comments', 'comment'))
    return { says: 'commented on', events: comments, needs: 'either' };
  if (cursor.take('reopened', 're-opened')) return { says: 'reopened', events: reopeningsOf(scope) };
  if (cursor.take('reopen')) return { says: 'reopened', events: reopeningsOf(scope), needs: 'person' };
  if (cursor.take(...ARRIVING, 'entered', 'ever been', 'ever')) {
    const place = cursor.takeName(scope.vocabulary.statuses);
    return place ? { says: `moved to ${place}`, events: arrivalsOf(scope, place) } : undefined;
  }
  if (cursor.take('started', 'start'))
    return { says: 'started', events: arrivalsOf(scope, 'in_progress'), needs: 'either' };
  if (cursor.take('moved', 'move')) return { says: 'moved', events: movesOf(scope), needs: 'either' };
  if (!cursor.take('work on', 'worked on', 'touch', 'change', 'update', 'do')) return undefined;
  const moves = movesOf(scope);
  return { says: 'moved or commented on', events: (item) => [...moves(item), ...comments(item)], needs: 'person' };
}

/** Someone who holds no item may have commented, so where only a name can stand, any word is one. */
function readDoer(cursor: Cursor, scope: Scope, mustBeName: boolean): string | undefined {
  if (cursor.take('i', 'me', "i've")) return scope.actor.toLowerCase();
  const known = cursor.takeName(scope.vocabulary.people);
  const key = cursor.peek() ?? '';
  if (known || !mustBeName || ANYONE.has(key) || scope.vocabulary.names.has(key) || !/^@?\p{L}{2,}$/u.test(key))
    return known;
  return /^(?:no|an|any|the|most|more|last|this|ever|recent|new)$/.test(key)
    ? undefined
    : cursor.next()?.key.replace('@', '');
}

function isPerson(by: string | null, person: string | undefined): boolean {
  const name = by?.toLowerCase().replace(/^@/, '') ?? '';
  return person === undefined || name === person || name.split(' ').includes(person);
}

function isWithin(day: string | null, period: Period | undefined): boolean {
  return !period || (day !== null && day >= (period.from ?? day) && day <= (period.to ?? day));
}
