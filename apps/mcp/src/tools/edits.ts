import { ITEM, objectWith } from '@yurtle-kanban/board/catalogue';
import { writeAnswer } from '../answers.ts';
import { ITEM_ID, writeInput, writeOutput } from '../schemas.ts';
import { defineTool } from '../tool.ts';
export const moveItem = defineTool({
  name: 'kanban_move_item',
  title: 'Move an item',
  description:
    "Change an item's status. Transitions, WIP limits and gates apply, and a refusal says what is allowed. To start work, use kanban_claim.",
  effect: 'changes',
  idempotent: true,
  entry: 'move',
  spellings: { ...ITEM_ID, status: 'new_status' },
  unlisted: (key) => ['assignee', 'selfReviewed', 'takeOver', 'closedBy', 'where'].includes(key),
  own: { id: ITEM, ...writeInput },
  output: objectWith(writeOutput),
  run: async ({ service }, { agent, push, ...input }) => writeAnswer(await service.run('move', input, { agent, push })),
});

export const addComment = defineTool({
  name: 'kanban_add_comment',
  title: 'Comment on an item',
  description: 'Record progress, decisions and findings on an item.',
  effect: 'adds',
  entry: 'comment',
  spellings: { ...ITEM_ID, text: 'comment' },
  own: writeInput,
  output: objectWith({ ...writeOutput, item_id: 'string' }),
  run: async ({ service }, { agent, push, ...input }) =>
    writeAnswer(await service.run('comment', input, { agent, push })),
});

export const updateItem = defineTool({
  name: 'kanban_update_item',
  title: 'Edit an item',
  description:
    "Change an item's fields. What you leave out stays; an empty string or list clears a field. The description and each list are replaced whole, so read the item first.",
  effect: 'changes',
  idempotent: true,
  entry: 'update',
  spellings: ITEM_ID,
  unlisted: (key) => /^(add|remove|base)[A-Z]/.test(key) || ['where', 'defer', 'foundIn', 'overwrite'].includes(key),
  own: { id: ITEM, ...writeInput },
  output: objectWith(writeOutput),
  run: async ({ service }, { agent, push, ...input }) =>
    writeAnswer(await service.run('update', input, { agent, push })),
});
