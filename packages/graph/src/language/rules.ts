import { type Board, findTarget, groupBy, idKey, readStatus } from '@yurtle-kanban/board';
import { activity, pastStay } from './activity-rules.ts';
import { readTrailingSign } from './amounts.ts';
import { readBound } from './bounds.ts';
import { bareValue, criteriaState, fieldThenValue, presence, valueThenField } from './field-rules.ts';
import type { DayField, Filter } from './filter.ts';
import { linked, named, waiting } from './link-rules.ts';
import { direction, orderedVerb, sorting, superlative } from './order-rules.ts';
import { readBareName, readPerson } from './people.ts';
import { readPeriod } from './periods.ts';
import { everyday, negate, type Phrase, phrase } from './phrase.ts';
import { idOf } from './references.ts';
import { comparing, counting, showing, who } from './report-rules.ts';
import { alternatives, type Scope } from './scope.ts';
import { condition, duration, picking } from './view-rules.ts';
import { type Cursor, nameKey } from './words.ts';
import { touching } from './worklog-rules.ts';

type Rule = (cursor: Cursor, scope: Scope) => Phrase | undefined;

/** In order of precedence: "blocked by FEAT-1" is a dependency before it is a status and a person. */
const RULES: Rule[] = [
  touching,
  who,
  dependency,
  linked,
  waiting,
  picking,
  condition,
  activity,
  pastStay,
  date,
  duration,
  keyed,
  tag,
  criteriaState,
  fieldThenValue,
  valueThenField,
  counting,
  direction,
  superlative,
  comparing,
  sorting,
  readPerson,
  bound,
  presence,
  showing,
  orderedVerb,
  name,
  readBareName,
  verb,
  bareValue,
  named,
];

/** After "did", a verb has its plain form, which elsewhere is an order: "fix login bugs". */
const PLAIN_VERBS: Record<DayField, string[]> = {
  created: ['create', 'open', 'file', 'add', 'report'],
  closed: ['close', 'finish', 'complete', 'resolve', 'fix', 'ship', 'deliver'],
  updated: [],
};

const UNTOUCHED = ['untouched', 'idle', 'inactive', 'unchanged'].concat(
  ['nobody', 'no one', 'nobody has', 'no one has'].flatMap((who) => [`${who} touched`, `${who} updated`]),
);

const DAY_VERBS: [DayField, string[]][] = [
  ['created', ['created', 'opened', 'filed', 'added', 'reported', 'new']],
  [
    'closed',
    [
      'closed',
      'close',
      'finished',
      'finish',
      'completed',
      'done',
      'resolved',
      'fixed',
      'shipped',
      'delivered',
      'arrived',
    ],
  ],
  ['updated', ['updated', 'changed', 'touched', 'modified', 'happened', 'activity', 'updates', 'changes']],
];

/** Reads the phrase that starts here, if one does. */
export function readPhrase(cursor: Cursor, scope: Scope): Phrase | undefined {
  for (const rule of RULES) {
    const found = cursor.attempt(() => rule(cursor, scope));
    if (found) return found;
  }
  return undefined;
}

function dependency(cursor: Cursor, { board }: Scope): Phrase | undefined {
  const needs = ['depends on', 'depend on', 'depending on', 'dependent on', 'blocked by', 'waiting on', 'waiting for'];
  const field = cursor.take(...needs)
    ? 'dependsOn'
    : cursor.take('blocking', 'blocks', 'block', 'blockers of') && 'blocks';
  // A list is read from its first ID only. Trying it from each would take time with the square of its length.
  if (!field && cursor.peek(-1) === 'or' && idOf(cursor.words[cursor.at - 2], board)) return undefined;
  const ids = alternatives(cursor, () => idOf(cursor.next(), board));
  if (ids.length === 0 || !(field || cursor.take('depends on', 'depend on'))) return undefined;
  const values = field === 'dependsOn' ? spellingsOf(ids, board) : ids;
  return { strength: 'anywhere', filters: values.map((value) => ({ field: field || 'blocks', value })) };
}

/** The graph names a dependency that is not on the board as its dependants spell it, so each spelling is asked for. */
function spellingsOf(ids: readonly string[], board: Board): string[] {
  let written: Map<string, string[]> | undefined;
  return ids.flatMap((id) => {
    const target = findTarget(board, id);
    if (target) return target.id;
    written ??= groupBy([...new Set(board.items.flatMap((item) => item.dependsOn))], idKey);
    return written.get(idKey(id)) ?? id;
  });
}

function date(cursor: Cursor, { now, keys }: Scope): Phrase | undefined {
  if (cursor.take(...UNTOUCHED)) {
    const period = readPeriod(cursor, now, 'back');
    return period && { ...negate(phrase('anywhere', { field: 'updated', ...period })), assumesOpen: true };
  }
  const field = DAY_VERBS.find(([day, verbs]) =>
    cursor.take(...verbs, ...(keys.has('did') ? PLAIN_VERBS[day] : [])),
  )?.[0];
  // With no verb, "may" and "2020" are a word and a number, and "after 2020" is a bound on the ID.
  const isPlain = /^(?:may|march|mar|\d+)$/.test(cursor.peek() ?? '');
  const isBound = /^(?:after|before|between) \d+$/.test(`${cursor.peek()} ${cursor.peek(1)}`);
  const period = field || !(isPlain || isBound) ? readPeriod(cursor, now, field && 'back') : undefined;
  if (!period) return undefined;
  return field
    ? phrase('anywhere', { field, ...period })
    : { ...phrase('weak', { field: 'created', ...period }), lacksVerb: true };
}

/** Verbs that say by themselves whether an item is finished. */
function verb(cursor: Cursor, { keys }: Scope): Phrase | undefined {
  if (cursor.take('left to do', 'left', 'remains', 'remain')) return everyday({ field: 'finished', negated: true });
  if (cursor.take('anyone working on', 'anybody working on', 'someone working on')) return phrase('edge');
  if (cursor.take('needs review', 'need review', 'awaiting review', 'waiting for review'))
    return everyday({ field: 'status', value: 'review' });
  if (cursor.take('no one owns', 'nobody owns', 'nobody has claimed', 'no one has claimed'))
    return phrase('edge', { field: 'assigned', negated: true });
  const closes = cursor.take('fixed', 'shipped', 'delivered', ...(keys.has('did') ? PLAIN_VERBS.closed : []));
  return closes ? everyday({ field: 'finished' }) : undefined;
}

/** "status:active", "type bug". */
function keyed(cursor: Cursor, { vocabulary }: Scope): Phrase | undefined {
  const key = cursor.take('status:', 'status', 'type:', 'type', 'priority:', 'priority');
  if (!key) return undefined;
  const isDenied = cursor.take('is not', '!=') !== undefined;
  cursor.take('is', '=');
  const field = key.replace(':', '') as 'status' | 'type' | 'priority';
  const names = { status: vocabulary.statuses, type: vocabulary.types, priority: vocabulary.priorities }[field];
  const alias = (): string | undefined => (field === 'status' ? readStatus(cursor.next()?.key ?? '') : undefined);
  const values = alternatives(cursor, () => cursor.takeName<string>(names) ?? alias());
  if (values.length === 0) return undefined;
  // "priority high or above" is a comparison.
  if (cursor.attempt(() => readTrailingSign(cursor))) return undefined;
  const found = phrase(key === field ? 'edge' : 'anywhere', ...values.map((value) => ({ field, value })));
  return isDenied ? negate(found) : found;
}

function tag(cursor: Cursor, { vocabulary }: Scope): Phrase | undefined {
  if (cursor.peek()?.startsWith('#')) {
    const value = cursor.next()?.key.slice(1) ?? '';
    return vocabulary.tags.get(nameKey(value)) === value ? phrase('edge', { field: 'tag', value }) : undefined;
  }
  const opening = cursor.take('tagged', 'with tag', 'with the tag', 'tag:', 'label:', 'labelled', 'labeled', 'tag');
  if (!opening) return undefined;
  cursor.take('with', 'as');
  const known = (): string | undefined => cursor.takeName(vocabulary.tags);
  const any = (): string | undefined => known() ?? cursor.next()?.text.toLowerCase();
  const values = alternatives(cursor, opening === 'tag' ? known : any);
  if (values.length === 0) return undefined;
  return phrase(opening === 'tag' ? 'weak' : 'anywhere', ...values.map((value): Filter => ({ field: 'tag', value })));
}

function bound(cursor: Cursor, { vocabulary }: Scope): Phrase | undefined {
  return readBound(cursor, (key) => vocabulary.names.has(key));
}

function name(cursor: Cursor, { vocabulary }: Scope): Phrase | undefined {
  return cursor.takeName(vocabulary.names);
}
