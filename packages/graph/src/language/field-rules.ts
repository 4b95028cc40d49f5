// Conditions on any field, built in, declared or computed.
import { splitList } from '@yurtle-kanban/board';
import { entriesOf, type Field, fieldTable, fieldValue, holdsMany, type Scalar } from '@yurtle-kanban/board/fields';
import { readAmount, readSign, readTrailingSign } from './amounts.ts';
import { ASPECTS, amountOf } from './aspects.ts';
import { compared, filled, rule, within } from './conditions.ts';
import { fieldNamed, readField } from './field-names.ts';
import { readPeriod } from './periods.ts';
import { everyday, negate, type Phrase, phrase } from './phrase.ts';
import { readId } from './references.ts';
import { alternatives, type Scope } from './scope.ts';
import { Cursor, nameKey, splitWords, wordSet } from './words.ts';

/** These have rules of their own, or names that are mostly prose. */
const NOT_COMPARED = wordSet('id number type status assignee finished created closed updated file depends_on related');
const ALWAYS_FILLED = wordSet(
  'id number title type status column finished closed updated file board progress assignee',
);
const HAVING = wordSet('with has have having got no without');
const ARTICLES = wordSet('a an any some');
const RESOLUTION_NAMES = new Map([
  ...['duplicate', 'duplicates', 'dupes'].map((key) => [key, 'duplicate'] as const),
  ...['wontdo', "won'tdo", 'wontfix', "won'tfix"].map((key) => [key, 'wont_do'] as const),
  ['superseded', 'superseded'],
]);

/** "severity is major", "estimate over 3", "due next week", "customer:acme". */
export function fieldThenValue(cursor: Cursor, scope: Scope): Phrase | undefined {
  const [, name, rest] = /^([\w-]+):(.*)$/.exec(cursor.words[cursor.at]?.text ?? '') ?? [];
  const field = name ? scope.fields.get(nameKey(name))?.(scope) : readField(cursor, scope);
  if (!field) return undefined;
  if (name) cursor.next();
  if (cursor.take('is empty', 'is missing', 'is not set', 'not set', 'is unset')) {
    return negate(everyday(filled(scope, field)));
  }
  if (NOT_COMPARED.has(field.name)) return undefined;
  if (!rest) return readCondition(cursor, scope, field, name !== undefined && !field.values);
  const inner = new Cursor(splitWords(rest), 0);
  const found = readCondition(inner, scope, field, true);
  return inner.peek() === undefined ? found : undefined;
}

function readCondition(cursor: Cursor, scope: Scope, field: Field, hasColon: boolean): Phrase | undefined {
  const link = cursor.take('is not', "isn't", '!=', 'not', 'is', 'are', 'of', 'at', 'to', '=');
  const isForced = hasColon || link === '=' || link === '!=';
  const found = field.kind === 'date' ? readDate(cursor, scope, field) : readValues(cursor, scope, field, isForced);
  if (!found) return undefined;
  const placed: Phrase = isForced ? { ...found, strength: 'anywhere', isEveryday: false } : found;
  return link && /not|n't|!/.test(link) ? negate(placed) : placed;
}

function readDate(cursor: Cursor, scope: Scope, field: Field): Phrase | undefined {
  const period = readPeriod(cursor, scope.now, 'ahead');
  return period && { ...phrase('anywhere', within(scope, field, period)), assumesOpen: field.name === 'due' };
}

function readValues(cursor: Cursor, scope: Scope, field: Field, isForced: boolean): Phrase | undefined {
  if (cursor.take('contains', 'containing', 'includes', 'mentions', 'mentioning')) {
    const part = cursor.next()?.text;
    return part ? phrase('edge', compared(scope, field, '~', [part])) : undefined;
  }
  if (field.kind === 'number' && cursor.take('between')) {
    const [low, , high] = [readAmount(cursor), cursor.take('and'), readAmount(cursor)];
    if (low === undefined || high === undefined) return undefined;
    const [from, to] = [compared(scope, field, '>=', [low]), compared(scope, field, '<=', [high])];
    return phrase(
      'edge',
      rule(`${field.name} from ${low} to ${high}`, (item) => from.holds(item) && to.holds(item)),
    );
  }
  const sign = readSign(cursor);
  const values = alternatives(
    cursor,
    () => readValue(cursor, scope, field) ?? (isForced ? cursor.next()?.text : undefined),
  );
  if (values.length === 0 || (field.kind === 'number' && values.some((each) => typeof each === 'string')))
    return undefined;
  const operator = sign ?? readTrailingSign(cursor) ?? '=';
  if (field.kind === 'number') cursor.take('points', 'point', 'days');
  const filter = compared(scope, field, operator, values);
  return field.declared || field.name === 'milestone' ? phrase('edge', filter) : everyday(filter);
}

function readValue(cursor: Cursor, scope: Scope, field: Field): Scalar | undefined {
  if (field.kind === 'number') return readAmount(cursor);
  if (field.kind === 'boolean')
    return cursor.take('true', 'yes') ? true : cursor.take('false', 'no') ? false : undefined;
  if (field.kind === 'person' && cursor.take('me')) return scope.actor;
  return (field.kind === 'item' ? readId(cursor, scope) : undefined) ?? cursor.takeName(valuesOf(scope, field));
}

/** "more than 2 comments", "5 points", "major severity", "at least high priority". */
export function valueThenField(cursor: Cursor, scope: Scope): Phrase | undefined {
  const sign = readSign(cursor);
  const amount = readAmount(cursor);
  if (amount !== undefined) {
    const operator = sign ?? readTrailingSign(cursor) ?? '=';
    const field = readField(cursor, scope);
    const counted = field && amountOf(field, scope);
    return counted && everyday(compared(scope, counted, readTrailingSign(cursor) ?? operator, [amount]));
  }
  const priority = cursor.takeName(scope.vocabulary.priorities);
  if (!priority) return undefined;
  cursor.take('priority');
  const operator = sign ?? readTrailingSign(cursor);
  cursor.take('priority');
  return operator && everyday(compared(scope, fieldNamed(scope, 'priority'), operator, [priority]));
}

/** A value that names its field by itself: "duplicates", "major bugs", "in v2". */
export function bareValue(cursor: Cursor, scope: Scope): Phrase | undefined {
  const resolution = cursor.takeName(RESOLUTION_NAMES);
  if (resolution) return everyday(compared(scope, fieldNamed(scope, 'resolution'), '=', [resolution]));
  for (const field of fieldTable(scope.board.config).values()) {
    if (!field.declared && field.name !== 'milestone') continue;
    const found = cursor.attempt(() => {
      if (field.kind === 'boolean') {
        return readField(cursor, scope) === field ? everyday(compared(scope, field, '=', [true])) : undefined;
      }
      if (field.kind === 'number' || field.kind === 'date') return undefined;
      const owner = /^(.+)'s$/.exec(cursor.peek() ?? '')?.[1];
      const owning = owner && field.kind !== 'person' && valuesOf(scope, field).get(nameKey(owner));
      if (owning && cursor.next()) return everyday(compared(scope, field, '=', [owning]));
      const values = alternatives(cursor, () => cursor.takeName(valuesOf(scope, field)));
      if (values.length === 0) return undefined;
      const isNamed = cursor.attempt(() => readField(cursor, scope) === field || undefined);
      const isTelling = isNamed || field.values || field.name === 'milestone';
      return isTelling ? everyday(compared(scope, field, '=', values)) : undefined;
    });
    if (found) return found;
  }
  return undefined;
}

/** The field of "with a due date" and of "no tags", whose "no" is read as any other. */
export function presence(cursor: Cursor, scope: Scope): Phrase | undefined {
  const lacking = {
    untagged: 'tags',
    unlabelled: 'tags',
    unlabeled: 'tags',
    unestimated: 'estimate',
    unranked: 'priority_rank',
  };
  const adjective = cursor.take(...Object.keys(lacking)) as keyof typeof lacking | undefined;
  if (adjective) return negate(phrase('edge', filled(scope, fieldNamed(scope, lacking[adjective]))));
  const isLacking = cursor.take('missing', 'lacking', 'lacks', 'lack', 'needs', 'need', 'needing') !== undefined;
  const opener = cursor.peek(ARTICLES.has(cursor.peek(-1) ?? '') ? -2 : -1) ?? '';
  if (isLacking) cursor.take(...ARTICLES);
  const isAdjective = ['estimated', 'deferred', 'due'].includes(cursor.peek() ?? '') && !scope.namesItem;
  const isMembership = opener === 'in' && cursor.peek(-1) !== 'in' && /^(?:epic|milestone)$/.test(cursor.peek() ?? '');
  const field = isLacking || isAdjective || isMembership || HAVING.has(opener) ? readField(cursor, scope) : undefined;
  if (!field || (ALWAYS_FILLED.has(field.name) && !(isLacking && field.name === 'assignee'))) return undefined;
  cursor.take('set');
  const found = {
    ...everyday(filled(scope, field)),
    assumesOpen: isAdjective && cursor.peek(-1) === 'due' && !HAVING.has(opener),
  };
  return isLacking ? negate(found) : found;
}

/** "all their criteria checked", "criteria that are not met". */
export function criteriaState(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (!cursor.take('acceptance criteria', 'criteria')) return undefined;
  cursor.take('that are', 'are');
  const isDenied = cursor.take('not', "aren't") !== undefined;
  const isChecked = cursor.take('checked', 'ticked', 'met') !== undefined;
  if (!isChecked && !cursor.take('unchecked', 'unticked', 'unmet', 'left')) return undefined;
  const [any, open] = [filled(scope, ASPECTS.criteria(scope)), filled(scope, ASPECTS.unchecked(scope))];
  if (isChecked === isDenied) return everyday(open);
  return everyday(rule('all criteria checked', (item) => any.holds(item) && !open.holds(item)));
}

const knownValues = new WeakMap<Scope, Map<string, Map<string, string>>>();

/** Those that it allows, or else those that items have. */
function valuesOf(scope: Scope, field: Field): ReadonlyMap<string, string> {
  const { board } = scope;
  const byField = knownValues.get(scope) ?? new Map<string, Map<string, string>>();
  knownValues.set(scope, byField);
  const known = byField.get(field.name);
  if (known) return known;
  const written = (): string[] =>
    (field.compute ? [] : board.items)
      .flatMap((item) => entriesOf(fieldValue(board, field, item)).map(String))
      .flatMap((text) => (field.kind === 'person' && !holdsMany(field) ? splitList(text) : text));
  const values = new Map((field.values ?? written()).map((value) => [nameKey(value), value]));
  byField.set(field.name, values);
  return values;
}
