import { filledText } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { writeAnswer } from '../answers.ts';
import { itemId, optionalText, texts, writeInput, writeOutput } from '../schemas.ts';
import { defineTool, described, option } from '../tool.ts';

export const moveItem = defineTool({
  name: 'kanban_move_item',
  title: 'Move an item',
  description:
    "Change an item's status. The board's transitions, WIP limits and gates apply, and a refusal says what is allowed. To start work, use kanban_claim.",
  effect: 'changes',
  idempotent: true,
  input: {
    item_id: itemId,
    new_status: filledText,
    resolution: optionalText,
    superseded_by: option(z.string(), 'The replacing ID, for superseded or duplicate'),
    ...writeInput,
  },
  output: writeOutput,
  run: async (service, { item_id, new_status, superseded_by: supersededBy, ...options }) =>
    writeAnswer(await service.moveItem(item_id, new_status, { supersededBy, ...options })),
});

export const addComment = defineTool({
  name: 'kanban_add_comment',
  title: 'Comment on an item',
  description: 'Add a comment to an item. Record progress, decisions and findings here, for whoever comes next.',
  effect: 'adds',
  input: { item_id: itemId, comment: described(filledText, 'Markdown'), author: optionalText, ...writeInput },
  output: { ...writeOutput, item_id: z.string() },
  run: async (service, { item_id, comment, ...options }) =>
    writeAnswer(await service.addComment(item_id, comment, options)),
});

export const updateItem = defineTool({
  name: 'kanban_update_item',
  title: 'Edit an item',
  description:
    "Change an item's fields. What you leave out stays; an empty string or list clears a field. The description and each list are replaced whole, so read the item first. History and comments are kept.",
  effect: 'changes',
  idempotent: true,
  input: {
    item_id: itemId,
    title: optionalText,
    priority: optionalText,
    assignee: optionalText,
    description: optionalText,
    tags: z.optional(texts),
    depends_on: z.optional(texts),
    related: z.optional(texts),
    allow_unknown: option(z.boolean(), 'Accept dependencies that are on no board'),
    ...writeInput,
  },
  output: writeOutput,
  run: async (service, { item_id, depends_on: dependsOn, allow_unknown: allowUnknown, agent, push, ...fields }) =>
    writeAnswer(await service.updateItem(item_id, { ...fields, dependsOn, allowUnknown }, { agent, push })),
});
