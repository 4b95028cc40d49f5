import {
  ANY_TEXT,
  BOARD,
  either,
  FIELD_PARAMS,
  FLAG,
  IDS,
  type InputOf,
  LINE,
  LIST,
  NEW_ID,
  optional,
  priorityParam,
  repeated,
  required,
  shownAs,
  statusChoices,
  TEXT,
  typeChoices,
} from '../catalogue/index.ts';
import { requireColumn } from '../columns/find.ts';
import { boardForType } from '../config/boards.ts';
import { itemEvent } from '../events.ts';
import { fieldList, fieldText } from '../items/fields.ts';
import { DEFAULT_PRIORITY, requirePriority } from '../items/priority.ts';
import { requireType } from '../items/types.ts';
import { formatDay } from '../time.ts';
import { nextId, prefixFor, recordAllocations, requireUnusedId } from './allocate.ts';
import { cleanList, cleanText } from './clean.ts';
import { describeDays, doubtsOf, initialSettings, writtenSettings } from './field-edits.ts';
import { withFirstMove } from './first-move.ts';
import { givenFields } from './given-fields.ts';
import { checkNewDependencies, spellLinks } from './links.ts';
import { type Fields, newItemFile } from './new-item.ts';
import type { Change } from './operation.ts';
import { fillTemplate, findTemplate, templateFields } from './templates.ts';
import { defineWrite } from './write.ts';

const params = {
  type: required(TEXT, "One of the theme's types, such as feature, bug or task", {
    argument: true,
    schemaFor: typeChoices,
  }),
  title: required(TEXT, 'One line', { argument: true }),
  status: optional(shownAs('status', TEXT), 'The status or column to start in, instead of the backlog', {
    flag: '-s, --status <status>',
    schemaFor: statusChoices,
  }),
  priority: priorityParam(DEFAULT_PRIORITY),
  assignee: optional(ANY_TEXT, 'Who will do it', { flag: '-a, --assignee <name>', aliases: ['--assign <name>'] }),
  description: optional(ANY_TEXT, 'Its body, in Markdown. Write acceptance criteria as "- [ ]" lines', {
    flag: '-d, --description <text>',
    aliases: ['--body <text>'],
    fileFlag: '--body-file',
  }),
  criteria: optional(repeated(LINE), 'An acceptance criterion; repeatable', { flag: '--criterion <text>' }),
  tags: optional(shownAs('tags', LIST), 'Its tags'),
  dependsOn: optional(IDS, 'Items that must be done first'),
  related: optional(IDS, 'Related items, such as its epic'),
  ...FIELD_PARAMS,
  allowUnknown: optional(FLAG, 'Accept dependencies that are on no board'),
  id: optional(NEW_ID, 'An ID that was reserved, instead of the next free one'),
  template: optional(either(TEXT, FLAG), "Start from the type's template, or from a named one", {
    flag: '--template [name]',
  }),
  board: BOARD,
};

export type CreateInput = InputOf<typeof params>;

export const createItem = defineWrite({
  description: 'Add an item to the backlog',
  examples: [
    'create feature "Add dark mode" --priority high',
    'create task "Send invoices" --due friday --estimate 3',
    'create task "Print a PDF" --parent FEAT-001 --status ready --criterion "Fits A4"',
    'create bug "Login times out" --template --tags auth,web',
  ],
  params,
  route: 'POST /api/items',
  plan(context, input) {
    const { board, now } = context;
    const { input: given, values } = givenFields(board, input, params);
    const type = requireType(given.type, board.config);
    const settings = boardForType(board.config, type, given.board);
    const id = given.id ? requireUnusedId(context, given.id) : nextId(context, prefixFor(board, settings, type));
    const title = given.title.trim();
    const template = given.template
      ? findTemplate(board, settings, given.template === true ? type : given.template)
      : undefined;
    const fill = (text: string): string => fillTemplate(text, { id, title }, now);
    const defaults = template?.fields ?? {};

    const assignee = given.assignee?.trim() || fieldText(defaults.assignee) || null;
    const tags = cleanList([...fieldList(defaults.tags), ...(given.tags ?? [])]);
    const dependsOn = spellLinks(board, cleanList(given.dependsOn));
    const related = spellLinks(board, cleanList(given.related));
    checkNewDependencies(board, id, undefined, dependsOn, given.allowUnknown);

    const fields: Fields = [
      ['status', 'backlog'],
      ['priority', requirePriority(given.priority ?? fieldText(defaults.priority) ?? DEFAULT_PRIORITY)],
    ];
    if (assignee) fields.push(['assignee', assignee]);
    fields.push(['created', { date: formatDay(now) }]);
    if (tags.length > 0) fields.push(['tags', tags]);
    fields.push(['depends_on', dependsOn]);
    if (related.length > 0) fields.push(['related', related]);
    const own = initialSettings(context, { id, type, allowUnknown: given.allowUnknown }, values, defaults);
    fields.push(...writtenSettings(own));
    const isUnset = ([key]: Fields[number]): boolean => !own.some(([{ name }]) => name === key);
    if (template) fields.push(...templateFields(template, fill).filter(isUnset));

    const body = [cleanText(given.description ?? ''), fill(template?.body ?? '')].filter(Boolean).join('\n\n');
    const file = newItemFile(board, settings, { id, title, type, fields, body, criteria: given.criteria });
    const created: Change = {
      files: [file, ...(context.pushed ? recordAllocations(context, [id]) : [])],
      message: `Create ${id}: ${title}`,
      summary: `Created ${id}: ${title}${describeDays(own)}`,
      uncommitted: true,
      itemId: id,
      events: [itemEvent('item.created', { id, type, title, status: 'backlog', assignee })],
      warnings: [...(template?.warnings ?? []), ...doubtsOf(board, own)],
    };
    return given.status ? withFirstMove(context, created, id, requireColumn(given.status, settings)) : created;
  },
});
