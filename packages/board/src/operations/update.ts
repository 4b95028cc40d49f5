import { replaceDescription, replaceLabels, setField, setHeading } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import {
  ANY_TEXT,
  EXPECTED_HASH,
  FIELD_PARAMS,
  FLAG,
  IDS,
  type InputOf,
  ITEM,
  LINE,
  LIST,
  optional,
  priorityParam,
  repeated,
  shownAs,
  TEXT,
} from '../catalogue/index.ts';
import { itemEvent } from '../events.ts';
import { sameName } from '../items/fields.ts';
import { sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { requirePriority } from '../items/priority.ts';
import { requireType } from '../items/types.ts';
import { relatedAfterReparenting, remainingParents } from '../structure/reparent.ts';
import { cleanList, cleanText } from './clean.ts';
import { descriptionIn, mergeDescription, mergedNotice } from './description.ts';
import { editFile, requireUnchanged } from './edit.ts';
import { checkSettings, describeDays, doubtsOf, type FieldEdit, settingEdits } from './field-edits.ts';
import { givenFields } from './given-fields.ts';
import { checkNewDependencies, spellLinks } from './links.ts';
import { misfitsOf } from './retype.ts';
import { setLinks } from './set-links.ts';
import { defineWrite } from './write.ts';

/** An absent key changes nothing, and an empty value clears its field. A list is replaced, then added to, then cut. */
const params = {
  id: ITEM,
  title: optional(shownAs('title', LINE), 'A new title, for the heading too'),
  type: optional(TEXT, 'Another type. The ID stays', { flag: '--type <type>' }),
  priority: priorityParam(),
  assignee: optional(ANY_TEXT, 'Who will do it', { flag: '-a, --assignee <name>', aliases: ['--assign <name>'] }),
  description: optional(ANY_TEXT, 'A new body. Turtle blocks, history and comments stay', {
    flag: '--body <text>',
    aliases: ['-d, --description <text>'],
    fileFlag: '--body-file',
  }),
  tags: optional(shownAs('tags', LIST), 'Replace all tags'),
  addTags: optional(repeated(ANY_TEXT), 'Add a tag; repeatable', { flag: '--tag <tag>' }),
  removeTags: optional(repeated(ANY_TEXT), 'Remove a tag; repeatable', { flag: '--untag <tag>' }),
  dependsOn: optional(IDS, 'Replace all dependencies'),
  addDependencies: optional(IDS, 'Add a dependency; repeatable', { flag: '--add-dep <id>' }),
  removeDependencies: optional(IDS, 'Remove a dependency; repeatable', { flag: '--rm-dep <id>' }),
  related: optional(IDS, 'Replace the related items'),
  ...FIELD_PARAMS,
  allowUnknown: optional(FLAG, 'Accept dependencies that are on no board'),
  expectedHash: EXPECTED_HASH,
  baseDescription: optional(ANY_TEXT, 'The description that the new one was edited from. Changes since then are kept', {
    withheld: { cli: 'A command starts from what this clone shows' },
  }),
  overwrite: optional(FLAG, 'Replace the body even if someone has changed it meanwhile'),
};

export type UpdateInput = InputOf<typeof params>;

export const updateItem = defineWrite({
  description: "Change an item's fields. An empty value clears one",
  examples: [
    'update FEAT-001 --priority high --tag ui --add-dep TASK-002',
    'update BUG-002 --due "in 2 weeks" --set severity=major',
  ],
  params,
  route: 'PATCH /api/items/:id',
  plan(context, input) {
    const { board } = context;
    const { input: given, values } = givenFields(board, input, params);
    const item = requireUnchanged(board.requireWritable(given.id), given.expectedHash);
    const type = given.type === undefined ? item.type : requireType(given.type, board.config);
    const settings = checkSettings(context, { ...item, type, allowUnknown: given.allowUnknown }, values);
    const description = descriptionAfter(board, item, given);
    const notices =
      description === undefined || description === cleanText(given.description ?? '') ? [] : [mergedNotice(item.id)];
    if (!given.related) notices.push(...remainingParents(board, item, settings));
    const related = given.related ?? relatedAfterReparenting(board, item, settings);
    const edits = [
      ...textEdits(board, item, given, description),
      ...listEdits(board, item, { ...given, related }),
      ...settingEdits(item, settings),
    ];
    if (type !== item.type) edits.unshift({ label: `type ${type}`, apply: (text) => setField(text, 'type', type) });
    const files = editFile(board, item, (text) => edits.reduce((edited, { apply }) => apply(edited), text));
    const days = describeDays(settings);
    if (files.length === 0)
      return { files, message: '', summary: `${item.id}: no changes${days}`, itemId: item.id, warnings: notices };

    const assignee = assigneeAfter(item, given);
    const updated = { ...item, type, title: given.title?.trim() ?? item.title, assignee };
    const isAssigned = assignee !== null && assignee !== item.assignee;
    return {
      files,
      message: `Update ${item.id}: ${edits.map(({ label }) => label).join(', ')}`,
      summary: `Updated ${item.id}${days}`,
      warnings: [...notices, ...doubtsOf(board, settings), ...misfitsOf(board, item, type, settings)],
      itemId: item.id,
      events: [itemEvent('item.updated', updated), ...(isAssigned ? [itemEvent('item.assigned', updated)] : [])],
    };
  },
});

function* textEdits(
  board: Board,
  item: Item,
  given: UpdateInput,
  description: string | undefined,
): Iterable<FieldEdit> {
  const title = given.title?.trim();
  if (title && title !== item.title) {
    const retitle = (text: string): string => setHeading(setField(text, 'title', { quoted: title }), title);
    yield { label: 'title', apply: (text) => replaceLabels(retitle(text), item.id, item.title, title) };
  }
  const priority =
    given.priority === undefined ? item.priority : given.priority.trim() ? requirePriority(given.priority) : null;
  if (priority !== item.priority)
    yield { label: `priority ${priority ?? 'cleared'}`, apply: (text) => setField(text, 'priority', priority) };
  const assignee = assigneeAfter(item, given);
  if (assignee !== item.assignee) yield { label: 'assignee', apply: (text) => setField(text, 'assignee', assignee) };
  if (description !== undefined && description !== descriptionIn(board.readText(item))) {
    yield { label: 'description', apply: (text) => replaceDescription(text, description) };
  }
}

function descriptionAfter(
  board: Board,
  item: Item,
  { description, baseDescription, overwrite }: UpdateInput,
): string | undefined {
  if (description === undefined) return undefined;
  if (baseDescription === undefined || overwrite) return cleanText(description);
  return mergeDescription(item.id, baseDescription, description, descriptionIn(board.readText(item)));
}

function assigneeAfter(item: Item, { assignee }: UpdateInput): string | null {
  return assignee === undefined ? item.assignee : assignee.trim() || null;
}

function* listEdits(board: Board, item: Item, given: UpdateInput): Iterable<FieldEdit> {
  const tags = revise(given.tags ? cleanList(given.tags) : item.tags, given.addTags, given.removeTags, sameName);
  yield* listEdit('tags', item.tags, tags, 'tags');

  const wanted = revise(
    given.dependsOn ? cleanList(given.dependsOn) : item.dependsOn,
    given.addDependencies,
    given.removeDependencies,
    sameId,
  );
  const isUntouched = !given.dependsOn && !given.addDependencies?.length && !given.removeDependencies?.length;
  const dependsOn = isUntouched ? item.dependsOn : spellLinks(board, wanted, item.dependsOn);
  const added = dependsOn.filter((id) => !item.dependsOn.includes(id));
  const removed = item.dependsOn.filter((id) => !dependsOn.includes(id));
  checkNewDependencies(board, item.id, item, added, given.allowUnknown);
  const label = ['depends_on', ...added.map((id) => `+${id}`), ...removed.map((id) => `-${id}`)].join(' ');
  yield* listEdit('depends_on', item.dependsOn, dependsOn, label);

  if (given.related)
    yield* listEdit('related', item.related, spellLinks(board, cleanList(given.related), item.related), 'related');
}

function listEdit(key: string, before: readonly string[], after: readonly string[], label: string): FieldEdit[] {
  const isSame = before.length === after.length && before.every((entry, index) => entry === after[index]);
  return isSame ? [] : [{ label, apply: (text) => setLinks(text, key, after) }];
}

function revise(
  start: readonly string[],
  add: readonly string[] | undefined,
  remove: readonly string[] | undefined,
  same: (a: string, b: string) => boolean,
): string[] {
  const isIn = (list: readonly string[], entry: string): boolean => list.some((other) => same(other, entry));
  const removed = cleanList(remove);
  return [...start, ...cleanList(add).filter((entry) => !isIn(start, entry))].filter((entry) => !isIn(removed, entry));
}
