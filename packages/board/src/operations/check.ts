import { setChecked } from '@yurtle-kanban/yurtle';
import * as z from 'zod/mini';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { readCriteria } from '../items/details.ts';
import { editFile, requireUnchanged } from './edit.ts';
import { filledText } from './input.ts';
import { defineOperation } from './operation.ts';

export const checkCriterion = defineOperation({
  input: z.strictObject({
    id: filledText,
    /** From 1. */
    number: z.int(),
    checked: z.boolean(),
    /** The item's `hash` when its criteria were numbered. */
    expectedHash: z.optional(filledText),
  }),
  plan({ board }, { id, number, checked, expectedHash }) {
    const item = requireUnchanged(board.requireWritable(id), expectedHash);
    const criteria = readCriteria(board.readText(item));
    const criterion = criteria[number - 1];
    if (!criterion) {
      throw new KanbanError('not_found', `${item.id} has no criterion ${number}`, {
        hint:
          criteria.map((each) => `${each.number}. ${each.text}`).join('\n') ||
          'Write criteria in its body as "- [ ] text".',
      });
    }
    const files =
      criterion.checked === checked ? [] : editFile(board, item, (text) => setChecked(text, criterion.line, checked));
    const ticked = criteria.filter((each) => (each === criterion ? checked : each.checked)).length;
    const verb = checked ? 'Check' : 'Uncheck';
    return {
      files,
      message: `${verb} criterion ${number} of ${item.id}`,
      summary: `${verb}ed ${item.id} #${number}: ${criterion.text} (${ticked}/${criteria.length})`,
      itemId: item.id,
      events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
    };
  },
});
