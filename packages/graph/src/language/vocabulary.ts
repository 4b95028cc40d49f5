import {
  type Board,
  extraColumns,
  knownTypes,
  PRIORITIES,
  pluralOf,
  readStatus,
  type Status,
} from '@yurtle-kanban/board';
import type { Filter } from './filter.ts';
import { type Phrase, phrase } from './phrase.ts';
import { nameKey, wordSet } from './words.ts';

/** The names that one board gives to things, by `nameKey`. People and tags are in lower case. */
export interface Vocabulary {
  /** Words that are a whole phrase: statuses, types, priorities and the like. */
  readonly names: ReadonlyMap<string, Phrase>;
  /** Each is a status, or the ID of an extra column. */
  readonly statuses: ReadonlyMap<string, string>;
  readonly types: ReadonlyMap<string, string>;
  readonly priorities: ReadonlyMap<string, string>;
  readonly people: ReadonlyMap<string, string>;
  /** The parts of their names, such as `robin` of `Robin Vale`. */
  readonly nameParts: ReadonlyMap<string, string>;
  readonly tags: ReadonlyMap<string, string>;
}

const COMMON_STATUSES = 'backlog ready in_progress review done blocked stranded underway arrived complete completed';
/** Statuses that hardly start or end a sentence about something else. */
const TELLING_STATUSES = wordSet('backlog inprogress inreview blocked stranded underway');
const EVERYDAY_TYPES = wordSet('task feature issue bug idea signal paper measure directive');

const UNFINISHED: Filter = { field: 'finished', negated: true };
const UNSTARTED = phrase('weak', { field: 'status', value: 'backlog' }, { field: 'status', value: 'ready' });
const GENERAL_NAMES: [string, Phrase][] = [
  ['items workitems tickets cards everything anything', phrase('noun')],
  ['item work things stuff', phrase('weak')],
  ['open active pending outstanding remaining', phrase('weak', UNFINISHED)],
  ['incomplete unfinished unresolved', phrase('edge', UNFINISHED)],
  ['closed finished resolved', phrase('weak', { field: 'finished' })],
  ['unassigned unowned unclaimed', phrase('edge', { field: 'assigned', negated: true })],
  ['assigned assignee owner', phrase('weak', { field: 'assigned' })],
  ['urgent', phrase('weak', { field: 'priority', value: 'critical' })],
];

export function vocabularyOf(board: Board): Vocabulary {
  const people = new Set<string>();
  const tags = new Set<string>();
  const priorities = new Set<string>(PRIORITIES);
  for (const item of board.items) {
    if (item.assignee) people.add(item.assignee);
    if (item.priority) priorities.add(item.priority);
    for (const tag of item.tags) tags.add(tag);
  }
  const lists = {
    statuses: statusesOf(board),
    types: new Map(
      knownTypes(board.config).flatMap((type) => [type, pluralOf(type)].map((name) => [nameKey(name), type])),
    ),
    priorities: byNameKey(priorities),
  };
  return {
    ...lists,
    names: namesOf(lists),
    people: byNameKey([...people].map((name) => name.replace(/^@/, ''))),
    nameParts: byNameKey(
      [...people].flatMap((name) => name.split(/[\s,@._-]+/)).filter((part) => /^\p{L}{2}/u.test(part)),
    ),
    tags: byNameKey(tags),
  };
}

function statusesOf({ config }: Board): Map<string, string> {
  const statuses = new Map<string, string>([
    ['inreview', 'review'],
    ['underreview', 'review'],
    ['readyforreview', 'review'],
    ['workingon', 'in_progress'],
  ]);
  for (const name of COMMON_STATUSES.split(' ')) statuses.set(nameKey(name), readStatus(name) as Status);
  for (const { theme } of config.boards.toReversed()) {
    for (const { name, status } of theme.columns) if (status) statuses.set(nameKey(name), status);
    for (const [name, status] of Object.entries(theme.statusByName)) statuses.set(nameKey(name), status);
    for (const { id, name } of extraColumns(theme)) {
      for (const word of [id, name, `in ${id}`, `in ${name}`]) statuses.set(nameKey(word), id);
    }
  }
  return statuses;
}

/** A later entry wins, so `active` means unfinished on every board. */
function namesOf({
  statuses,
  types,
  priorities,
}: Pick<Vocabulary, 'statuses' | 'types' | 'priorities'>): Map<string, Phrase> {
  const names = new Map(['todo', 'notstarted', 'unstarted'].map((key) => [key, UNSTARTED]));
  for (const [key, value] of priorities) {
    if (/^\D/.test(key)) names.set(key, phrase('weak', { field: 'priority', value }));
    names.set(`${key}priority`, phrase('edge', { field: 'priority', value }));
  }
  for (const [key, value] of types) {
    const singular = EVERYDAY_TYPES.has(value) ? 'weak' : 'edge';
    names.set(key, phrase(key === nameKey(pluralOf(value)) ? 'noun' : singular, { field: 'type', value }));
  }
  for (const [key, value] of statuses) {
    const isTelling = TELLING_STATUSES.has(key) || key === nameKey(`in ${value}`);
    names.set(key, phrase(isTelling ? 'edge' : 'weak', { field: 'status', value }));
  }
  for (const [keys, meaning] of GENERAL_NAMES) for (const key of keys.split(' ')) names.set(key, meaning);
  return names;
}

function byNameKey(names: Iterable<string>): Map<string, string> {
  return new Map(Array.from(names, (name) => [nameKey(name), name.toLowerCase()]));
}
