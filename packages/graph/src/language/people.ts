import type { Filter } from './filter.ts';
import { type Phrase, phrase } from './phrase.ts';
import { alternatives, type Scope } from './scope.ts';
import { type Cursor, nameKey, wordSet } from './words.ts';

const NOBODY: Filter = { field: 'assigned', negated: true };
/** "bugs by priority" names an order, not a person. */
const NOT_NAMES = wordSet('priority status type date age id title tag name assignee owner default design the a an');

/** Reads "my", "assigned to ana", "by ana", "@ana" or "ana's". */
export function readPerson(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.take('my', 'mine')) return phrase('weak', actorFilter(scope));
  const known = (): Filter | undefined => readKnown(cursor, scope);
  const anyone = (): Filter | undefined => cursor.attempt(known) ?? readAnyName(cursor);
  const list = (strength: Phrase['strength'], read: () => Filter | undefined): Phrase | undefined => {
    const filters = alternatives(cursor, read);
    return filters.length > 0 ? { filters, strength } : undefined;
  };

  if (cursor.take('assigned to', 'assignee:', 'owner:')) return list('anywhere', anyone);
  if (cursor.take('owned by', 'held by', 'claimed by', 'owner', 'assignee')) {
    const isNamed = !scope.vocabulary.names.has(nameKey(cursor.peek() ?? ''));
    return list('anywhere', known) ?? (isNamed ? list('weak', anyone) : undefined);
  }
  const previous = scope.vocabulary.names.get(cursor.peek(-1) ?? '');
  const preposition = cursor.take('by', 'from', 'for');
  if (!preposition) return /^@|'s$/.test(cursor.peek() ?? '') ? list('edge', known) : undefined;
  // A stranger is a person only in "bugs by zed", where no other reading is likely.
  const allowsStranger = preposition === 'by' && previous?.strength === 'noun';
  return list(preposition === 'for' ? 'weak' : 'edge', known) ?? (allowsStranger ? list('weak', anyone) : undefined);
}

/** The "ana" of "what did ana close today". */
export function readBareName(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.take('i')) return cursor.peek(-2) === undefined ? undefined : phrase('weak', actorFilter(scope));
  const value = cursor.takeName(scope.vocabulary.people);
  return value === undefined ? undefined : phrase('weak', { field: 'assignee', value });
}

function readKnown(cursor: Cursor, scope: Scope): Filter | undefined {
  if (cursor.take('me', 'myself')) return actorFilter(scope);
  if (cursor.take('nobody', 'no one', 'none')) return NOBODY;
  if (cursor.take('anyone', 'anybody', 'someone', 'somebody')) return { field: 'assigned' };
  const { people, nameParts } = scope.vocabulary;
  const whole = cursor.takeName(people);
  if (whole !== undefined) return { field: 'assignee', value: whole };
  const key = nameKey(cursor.next()?.text.replace(/^@|['’]s$/g, '') ?? '');
  const value = people.get(key) ?? nameParts.get(key);
  return value ? { field: 'assignee', value } : undefined;
}

function readAnyName(cursor: Cursor): Filter | undefined {
  const word = cursor.next();
  if (!word || NOT_NAMES.has(word.key)) return undefined;
  return { field: 'assignee', value: word.text.toLowerCase().replace(/^@(?=.)/, '') };
}

function actorFilter({ actor }: Scope): Filter {
  return { field: 'holder', value: actor.toLowerCase() };
}
