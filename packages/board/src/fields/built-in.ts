import { columnMeant, columnTest, statusMeant, statusTest } from '../columns/filters.ts';
import { boardNamed } from '../config/boards.ts';
import { numericId } from '../items/ids.ts';
import { DEFAULT_PRIORITY, PRIORITIES, priorityScore, requirePriority } from '../items/priority.ts';
import { STATUSES } from '../items/status.ts';
import { closedDay, updatedDay } from '../items/times.ts';
import { requireType } from '../items/types.ts';
import { RESOLUTIONS, requireResolution } from '../rules/resolutions.ts';
import { parentsOf, refuseParentLoop } from '../structure/family.ts';
import { type Field, itemOfRow } from './field.ts';

/** Every field that each board has. A new one needs only a `kind` and a `description`; `field.ts` has what else it may say. */
const DEFINITIONS = {
  id: { kind: 'item', description: 'The ID. Only items have one.', label: 'ID', property: 'id', changedBy: 'renumber' },
  title: { kind: 'text', description: 'The title.', property: 'title', input: 'title' },
  type: {
    kind: 'choice',
    description: 'What sort of work it is.',
    property: 'type',
    json: 'item_type',
    input: 'type',
    meaning: requireType,
  },
  status: {
    kind: 'choice',
    description: 'The status that an item has, or that a move gave it.',
    values: STATUSES,
    property: 'status',
    changedBy: 'move',
    meaning: statusMeant,
    equals: statusTest,
  },
  column: {
    kind: 'choice',
    description: 'The ID of its column. A history entry has it for an extra column.',
    compute: ({ column }) => column,
    json: 'column',
    csv: 'column',
    changedBy: 'move',
    valuesIn: (boards) => boards.flatMap(({ columns }) => columns.map(({ id }) => id)),
    meaning: columnMeant,
    equals: columnTest,
  },
  priority: {
    kind: 'choice',
    description: 'The priority.',
    values: PRIORITIES,
    property: 'priority',
    input: 'priority',
    whenEmpty: () => DEFAULT_PRIORITY,
    rank: priorityScore,
    meaning: requirePriority,
  },
  assignee: { kind: 'person', description: 'Who holds it.', property: 'assignee', input: 'assignee' },
  created: {
    kind: 'date',
    description: 'The day on which it was made.',
    property: 'created',
    changedBy: 'editing the file',
  },
  updated: {
    kind: 'date',
    description: 'The day of its latest move or comment, else of its making.',
    compute: updatedDay,
    csv: 'updated',
    rdf: 'updatedOn',
  },
  tags: { kind: 'list', description: 'One of its tags.', property: 'tags', input: 'tags', rdf: 'tag' },
  depends_on: {
    kind: 'item',
    many: true,
    description: 'What must be finished first. An entry that is no ID is text.',
    property: 'dependsOn',
    input: 'dependsOn',
  },
  related: {
    kind: 'item',
    many: true,
    description: 'A related item, such as its epic.',
    property: 'related',
    input: 'related',
  },
  resolution: {
    kind: 'choice',
    description: 'How it ended, such as completed or wont_do.',
    values: RESOLUTIONS,
    property: 'resolution',
    changedBy: 'move --resolution',
    whenEmpty: ({ status }) => (status === 'done' ? 'completed' : null),
    meaning: requireResolution,
  },
  superseded_by: {
    kind: 'item',
    many: true,
    description: 'What replaces it. A history entry gives the ID as text.',
    property: 'supersededBy',
    changedBy: 'move --superseded-by',
  },
  priority_rank: {
    kind: 'number',
    description: 'The place in the ranked queue; 1 is first.',
    label: 'Rank',
    property: 'priorityRank',
    changedBy: 'rank',
    csv: 'rank',
  },
  rank_place: {
    kind: 'text',
    description: 'Its spot among the items of its rank.',
    property: 'rankPlace',
    changedBy: 'rank',
    json: null,
    csv: null,
  },
  value_summary: { kind: 'text', description: 'Why it is worth doing.', property: 'valueSummary', csv: null },
  compute_requirement: {
    kind: 'text',
    description: 'The hardware that it needs.',
    property: 'computeRequirement',
    csv: null,
  },

  due: { kind: 'date', description: 'The day by which it should be done.', inheritsFrom: 'milestone' },
  defer: { kind: 'date', description: 'The first day on which it can be picked.' },
  estimate: { kind: 'number', description: 'Its size, in the unit that the team uses.', least: 0 },
  milestone: { kind: 'item', description: 'A name, or an item whose due date then counts.', orName: true },
  parent: {
    kind: 'item',
    description: 'The item that it is a part of.',
    implied: (scope, row) => parentsOf(scope, row)[0]?.id ?? null,
    check: (parent, board, { id }) => refuseParentLoop(board, id, String(parent)),
  },
  found_in: { kind: 'item', description: 'The item during whose work it was found.' },
  needs: { kind: 'list', description: 'An ability that an agent must have to pick it.' },

  number: {
    kind: 'number',
    description: 'The first number in the ID, or 0.',
    compute: ({ id }) => numericId(id),
    rdf: 'numericId',
  },
  finished: {
    kind: 'boolean',
    description: 'Whether it is done, or in a column that the theme calls closed.',
    compute: ({ finished }) => finished,
  },
  closed: {
    kind: 'date',
    description: 'The day on which it was finished.',
    compute: (row) => closedDay(itemOfRow(row)),
    rdf: 'closedOn',
  },
  board: {
    kind: 'choice',
    description: 'The name of its board.',
    compute: ({ board }) => board,
    meaning: (word, config) => boardNamed(config, word).name,
  },
  file: { kind: 'text', description: "The path of the file from the project's root.", compute: ({ path }) => path },
} as const satisfies Record<string, Omit<Field, 'name'>>;

export type Definitions = typeof DEFINITIONS;

/** The built-in fields that are read from `metadata`. Each is an input of `create` and `update`, and a key of the JSON. */
export type MetadataFieldName = {
  [Name in keyof Definitions]: Definitions[Name] extends { property: unknown } | { compute: unknown } ? never : Name;
}[keyof Definitions];

export const BUILT_IN_FIELDS: readonly Field[] = Object.entries(DEFINITIONS).map(([name, field]) => ({
  name,
  ...field,
}));

/** The same by name, as they are before any config. */
export const BUILT_IN = Object.fromEntries(BUILT_IN_FIELDS.map((field) => [field.name, field])) as Readonly<
  Record<keyof Definitions, Field>
>;
