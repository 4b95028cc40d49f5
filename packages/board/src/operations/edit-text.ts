import { parseDocument, readBody, setField } from '@yurtle-kanban/yurtle';
import { mergeDocuments } from '@yurtle-kanban/yurtle/merge';
import { Batch } from '../batch/batch.ts';
import type { Board } from '../board.ts';
import { ANY_TEXT, ITEM, optional, required, TEXT } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { expectedValue } from '../fields/kinds.ts';
import { metadataFields } from '../fields/table.ts';
import { ownValue, writtenValue } from '../fields/values.ts';
import { fieldText } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import { requirePriority } from '../items/priority.ts';
import { describeFinding } from '../snapshot.ts';
import { isByAnother } from './comment-edits.ts';
import { editFile, refusingFaults } from './edit.ts';
import { checkSettings } from './field-edits.ts';
import { checkNewDependencies } from './links.ts';
import { moveItem } from './move.ts';
import type { Actor, Context } from './operation.ts';
import { withChanges } from './with-changes.ts';
import { defineWrite } from './write.ts';

const CONFLICT_MARKER = /^(?:<{7} ours|>{7} theirs)\s*$/m;

export const editItem = defineWrite({
  description: "Edit an item's whole file in your editor",
  examples: ['edit FEAT-001'],
  params: {
    id: ITEM,
    text: required(TEXT, 'The whole new file'),
    base: optional(ANY_TEXT, 'The text that the edit began with. What has changed since is kept'),
  },
  async plan(context, { id, text, base }) {
    const { board } = context;
    const item = board.requireWritable(id);
    const current = board.readText(item);
    const merged = mergeEdit(item, { base: base ?? current, ours: text, theirs: current });
    if (merged === current) return { files: [], message: '', summary: `${item.id}: no changes`, itemId: item.id };

    // A new status is a move, so that its rules hold and its history is written.
    const status = fieldText(readable(item, merged, current).fields.status) ?? null;
    if (context.actor.isAgent) requireOthersComments(context.actor, current, merged);
    const isMove = status !== item.declaredStatus;
    const files = editFile(board, item, () => (isMove ? setField(merged, 'status', item.declaredStatus) : merged));
    const edited = checkEdit(context, item, withChanges(board, files));
    const events = [itemEvent('item.updated', edited)];
    if (edited.assignee && edited.assignee !== item.assignee) events.push(itemEvent('item.assigned', edited));
    const batch = new Batch(context);
    await batch.step(() => ({ files, events, message: '', summary: '' }));
    const move =
      isMove && (await batch.step((each) => moveItem.plan(each, { id: item.id, status: status ?? 'backlog' })));
    return {
      ...batch.change(),
      message: `Edit ${item.id}`,
      summary: `Edited ${item.id}${move ? `. ${move.summary}` : ''}`,
      itemId: item.id,
    };
  },
});

function mergeEdit({ id }: Item, sides: { base: string; ours: string; theirs: string }): string {
  if (CONFLICT_MARKER.test(sides.ours) && !CONFLICT_MARKER.test(sides.base))
    throw new KanbanError('invalid_input', 'The text still has conflict markers', { hint: 'Keep one side of each.' });
  const { text, conflicts } = refusingFaults(undefined, () => mergeDocuments(sides));
  if (conflicts.length === 0) return text;
  throw new KanbanError('conflict', `Someone else changed the same part of ${id} meanwhile: ${conflicts.join(', ')}`, {
    details: { merged: text, base: sides.theirs },
  });
}

function readable({ id, path }: Item, text: string, current: string): ReturnType<typeof parseDocument> {
  const [before, after] = [parseDocument(current, path), parseDocument(text, path)];
  const isNew = ({ message }: { message: string }): boolean => !before.faults.some((old) => old.message === message);
  const fault = after.faults.find((each) => each.code !== 'lenient_yaml' && isNew(each));
  if (fault) throw new KanbanError('invalid_input', `Line ${fault.line}: ${fault.message}`);
  if (JSON.stringify(before.history) === JSON.stringify(after.history)) return after;
  throw new KanbanError('refused', `The status history of ${id} is not to be changed`, {
    hint: 'Change `status:`, and the history follows.',
  });
}

function requireOthersComments(actor: Actor, ...texts: [before: string, after: string]): void {
  const [before, after] = texts.map((text) => readBody(text).comments.filter((each) => isByAnother(each, actor)));
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  throw new KanbanError('refused', `${actor.name} cannot add, change or delete a comment in another's name`, {
    hint: 'An agent changes only its own. Add a comment instead.',
  });
}

/** Holds what the edit changed to the rules of `update`. A fault that was there before does not stop it. */
function checkEdit({ board, now }: Context, item: Item, after: Board): Item {
  const old = new Set(board.warnings.map(({ file, message }) => `${file} ${message}`));
  const fault = after.warnings.find(({ file, message }) => file === item.path && !old.has(`${file} ${message}`));
  if (fault) throw new KanbanError('invalid_input', describeFinding(fault));
  const edited = after.find(item.id);
  if (edited?.path !== item.path || edited.id !== item.id) {
    throw new KanbanError('refused', `The frontmatter has to keep \`id: ${item.id}\` and a known type`, {
      hint: '`renumber` gives an item a new ID.',
    });
  }
  if (edited.resolution !== item.resolution || edited.supersededBy.join() !== item.supersededBy.join())
    throw new KanbanError('refused', 'The resolution is not edited here', {
      hint: 'Use `move --resolution`, or `reopen`.',
    });
  if (edited.priority && edited.priority !== item.priority) requirePriority(edited.priority);
  const added = edited.dependsOn.filter((each) => !item.dependsOn.includes(each));
  checkNewDependencies(board, item.id, item, added);
  const changed = metadataFields(board.config).filter(
    (field) => JSON.stringify(writtenValue(field, edited)) !== JSON.stringify(writtenValue(field, item)),
  );
  for (const field of changed.filter((each) => ownValue(each, edited) === undefined))
    throw new KanbanError('invalid_input', `${field.name} should be ${expectedValue(field)}`);
  checkSettings({ board, now }, edited, new Map(changed.map((field) => [field, ownValue(field, edited) ?? null])));
  return edited;
}
