import { pluralOf } from '@yurtle-kanban/board';
import { type Field, fieldTable } from '@yurtle-kanban/board/fields';
import { ASPECTS } from './aspects.ts';
import type { FieldNames, Scope } from './scope.ts';
import { type Cursor, nameKey } from './words.ts';

const OTHER_NAMES: Record<string, string> = {
  assignee: 'owner owners person people user developer teammate',
  status: 'state states statuses',
  type: 'kind',
  tags: 'tag label labels',
  due: 'duedate duedates deadline deadlines',
  defer: 'deferred deferdate',
  created: 'creation creationdate createddate datecreated',
  updated: 'update lastupdate lastupdated',
  estimate: 'estimated points point storypoints size effort',
  depends_on: 'dependency dependencies deps prerequisites',
  parent: 'epic parentepic',
};

const CRITERIA = ['criteria', 'criterion', 'acceptancecriteria', 'checklist', 'checklistitems', 'checkboxes', 'boxes'];
const CHILDREN = ['children', 'child', 'subtasks', 'subtask', 'subitems', 'childitems'];
const OPEN = 'open unfinished incomplete remaining outstanding pending';

const ASPECT_NAMES: Partial<Record<keyof typeof ASPECTS, string[]>> = {
  description: ['description', 'descriptions'],
  comments: ['comments', 'comment', 'commented', 'discussed', 'discussion'],
  commenter: ['commenter', 'commenters'],
  criteria: CRITERIA,
  unchecked: combined(`${OPEN} unchecked unticked unmet`, CRITERIA),
  checked: combined('checked ticked met', CRITERIA),
  children: CHILDREN,
  openChildren: combined(OPEN, CHILDREN),
  progress: ['progress'],
  waitsOn: ['blockers', 'blocker', ...combined(`${OPEN} unmet unresolved`, ['dependencies', 'dependency'])],
  dependants: ['dependants', 'dependents'],
  age: ['age', 'ages'],
  stay: ['timeincolumn', 'timeinstatus'],
  history: ['history', 'moves'],
};

/** A later entry wins, so a declared field keeps its name. */
export function fieldNamesOf({ config }: Scope['board']): FieldNames {
  const names = new Map<string, (scope: Scope) => Field>();
  for (const [aspect, keys] of Object.entries(ASPECT_NAMES)) {
    for (const key of keys) names.set(key, ASPECTS[aspect as keyof typeof ASPECTS]);
  }
  const table = fieldTable(config);
  for (const [name, keys] of Object.entries(OTHER_NAMES)) {
    for (const key of keys.split(' ')) names.set(key, () => table.get(name) as Field);
  }
  for (const field of table.values()) {
    const { name, label = name } = field;
    for (const each of [name, pluralOf(name), label]) names.set(nameKey(each), () => field);
  }
  return names;
}

export function readField(cursor: Cursor, scope: Scope): Field | undefined {
  return cursor.takeName(scope.fields)?.(scope);
}

export function fieldNamed({ board }: Scope, name: string): Field {
  return fieldTable(board.config).get(name) as Field;
}

function combined(adjectives: string, nouns: readonly string[]): string[] {
  return adjectives.split(' ').flatMap((adjective) => nouns.map((noun) => adjective + noun));
}
