// Items that are named, and those that are linked to them.
import { dependants, type Item, sameId, unmetDependencies } from '@yurtle-kanban/board';
import { ancestorsOf, childrenOf, descendantsOf, parentsOf } from '@yurtle-kanban/board/structure';
import { ASPECTS, amountOf } from './aspects.ts';
import { among, compared, filled, rule } from './conditions.ts';
import { fieldNamed } from './field-names.ts';
import { everyday, negate, type Phrase, phrase } from './phrase.ts';
import { readId, readItem } from './references.ts';
import type { Scope } from './scope.ts';
import { type Cursor, LEAD_INS } from './words.ts';

interface Link {
  readonly says: string;
  /** Ways to say it, with `_` for the item. */
  readonly forms: string;
  readonly find: (scope: Scope, item: Item) => readonly Item[];
}

const LINKS: Link[] = [
  {
    says: 'holding up',
    forms: `why is _ blocked|why is _ still blocked|why is _ stuck|why is _ waiting|why can't _ start|why can't i start _|
      _ waiting on|_ waiting for|_ wait on|_ wait for|_ waits on|_ waits for|_ blocked by|_ blocked on|holding up _|holds up _|
      holding _ up|blockers for _|blockers on _|_ blockers`,
    find: ({ board }, item) => unmetDependencies(board, item).flatMap(({ decider }) => decider ?? []),
  },
  {
    says: 'needed by',
    forms: `blocking _|blocks _|blockers of _|dependencies of _|dependencies for _|prerequisites of _|prerequisites for _|
      _ dependencies|_ depend on|_ depends on|_ need|_ require|needed for _|done before _|finished before _|needs to be done before _|must be done before _|
      needed by _|required for _|required by _`,
    find: ({ board }, item) => item.dependsOn.flatMap((id) => board.find(id) ?? []),
  },
  {
    says: 'depending on',
    forms: `depends on _|depend on _|blocked by _|waiting on _|waiting for _|waits on _|waits for _|wait on _|wait for _|
      needs _|need _|requires _|_ unblock|_ unblocks|_ block|_ blocks|_ blocking|_ holding up|dependants of _|dependents of _`,
    find: ({ board }, item) => dependants(board, item),
  },
  {
    says: 'child of',
    forms: `children of _|child of _|subtasks of _|subtask of _|sub-tasks of _|subtasks for _|subtasks in _|subtasks under _|
      _ children|_ subtasks|subtasks does _ have|children does _ have`,
    find: ({ board }, item) => childrenOf(board, item),
  },
  {
    says: 'parent of',
    forms: `parent of _|parents of _|_ parent|epic of _|epic for _|epic is _ in|epic is _ part of|epic does _ belong to|
      _ belong to|_ part of`,
    find: ({ board }, item) => parentsOf(board, item),
  },
  { says: 'above', forms: 'ancestors of _', find: ({ board }, item) => ancestorsOf(board, item) },
  {
    says: 'related to',
    forms: 'related to _|linked to _|relates to _',
    find: ({ board }, item) => board.items.filter((other) => lists(other.related, item) || lists(item.related, other)),
  },
  {
    says: 'replaced by',
    forms: 'duplicates of _|duplicate of _|superseded by _|replaced by _',
    find: ({ board }, item) => board.items.filter((other) => lists(other.supersededBy, item)),
  },
  {
    says: 'replacing',
    forms: '_ a duplicate of|replaces _|replaced _|supersedes _|superseded _',
    find: ({ board }, item) => board.items.filter((other) => lists(item.supersededBy, other)),
  },
  {
    says: 'part of',
    forms:
      'in _|under _|inside _|within _|part of _|parts of _|belong to _|belongs to _|belonging to _|left for _|left on _|left of _',
    find: partsOf,
  },
];

const FORMS = LINKS.flatMap((link) =>
  link.forms.split(/\|\s*/).map((form) => {
    const [before = '', after = ''] = form.split('_').map((part) => part.trim());
    return { link, before, after };
  }),
);

/** "subtasks of FEAT-1", "why is FEAT-1 blocked", "blocking the release". */
export function linked(cursor: Cursor, scope: Scope): Phrase | undefined {
  const start = cursor.at;
  const first = cursor.peek() === 'the' && start === 0 ? undefined : readItem(cursor, scope);
  const afterFirst = cursor.at;
  for (const { link, before, after } of FORMS) {
    cursor.at = before ? start : afterFirst;
    const item = before ? cursor.take(before) && readItem(cursor, scope) : first;
    if (!item || (after && !cursor.take(after))) continue;
    // "is FEAT-1 blocked by FEAT-2" is about the first of them.
    if (!before && readId(cursor, scope)) return undefined;
    const isByTitle = !cursor.words
      .slice(start, cursor.at)
      .some(({ text }) => sameId(text.replace(/['’]s$/, ''), item.id));
    // "crash in the editor" is prose, unless the editor has parts.
    if (isByTitle && link.find(scope, item).length === 0) continue;
    const says = `${link.says} ${item.id}${isByTitle ? ` "${item.title}"` : ''}`;
    const filter = among(says, () => link.find(scope, item));
    const found = isByTitle ? everyday(filter) : phrase('anywhere', filter);
    return before.startsWith('left') ? { ...found, assumesOpen: true } : found;
  }
  return undefined;
}

/** Dependencies on no item in particular. */
export function waiting(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (cursor.take('depend on nothing', 'depends on nothing'))
    return negate(everyday(filled(scope, fieldNamed(scope, 'depends_on'))));
  const verb = cursor.take('blocking', 'blocks', 'block', 'holding up', 'holds up', 'unblocks', 'unblock');
  if (verb) {
    const field = ASPECTS.dependants(scope);
    const found = everyday(filled(scope, field));
    const person = cursor.take('me') ? scope.actor.toLowerCase() : cursor.takeName(scope.vocabulary.people);
    if (person !== undefined) {
      const waitsOn = ASPECTS.waitsOn(scope);
      const [waits, held] = [filled(scope, waitsOn), compared(scope, fieldNamed(scope, 'assignee'), '=', [person])];
      const filter = rule(`${held.says}; ${waits.says}`, (item) => held.holds(item) && waits.holds(item));
      return { ...everyday(filter), shape: { show: [waitsOn] } };
    }
    const most = cursor.take('the most', 'most');
    const others = cursor.take('others', 'other', 'something', 'anything', 'us');
    cursor.take('items', 'work', 'things', 'else');
    if (!most) return others || cursor.peek() === undefined ? found : undefined;
    const order = { field: amountOf(field, scope) ?? field, descending: true };
    return { ...found, shape: { order, onlyFirst: true } };
  }
  if (!cursor.take('waiting on', 'waiting for', 'wait on', 'waits on', 'wait for', 'blocked on', 'blocked by'))
    return undefined;
  const field = ASPECTS.waitsOn(scope);
  const found = everyday(filled(scope, field));
  if (cursor.peek() === undefined) return { ...found, shape: { show: [field] } };
  const what = ['something else', 'something', 'anything', 'others', 'other items', 'other work', 'another item'];
  return cursor.take(...what, 'dependencies', 'a dependency') ? found : undefined;
}

/** IDs in a sentence. One that stands alone, or after "about", is searched for. */
export function named(cursor: Cursor, scope: Scope): Phrase | undefined {
  if (
    cursor.words.length === 1 ||
    (LEAD_INS.has(cursor.peek(cursor.peek(-1) === 'to' ? -2 : -1) ?? '') && cursor.at > 1)
  )
    return undefined;
  const isSubject =
    cursor.at <= 5 && /^(?:what|who|how|when|is|was|did|does|has)(?:'s)?$/.test(cursor.words[0]?.key ?? '');
  const ids: string[] = [];
  for (let id = readId(cursor, scope); id; ) {
    ids.push(id);
    id = cursor.attempt(() => {
      cursor.take('and', 'or');
      return readId(cursor, scope);
    });
  }
  if (ids.length === 0) return undefined;
  const { holds } = compared(scope, fieldNamed(scope, 'id'), '=', ids);
  return { ...phrase(isSubject ? 'anywhere' : 'weak', rule(`ID is ${ids.join(' or ')}`, holds)), coversAll: true };
}

/** Its descendants, and the items that have it as their milestone. */
function partsOf(scope: Scope, item: Item): Item[] {
  const { holds } = compared(scope, fieldNamed(scope, 'milestone'), '=', [item.id]);
  return [...descendantsOf(scope.board, item), ...scope.board.items.filter(holds)];
}

function lists(ids: readonly string[], { id }: Item): boolean {
  return ids.some((each) => sameId(each, id));
}
