import { KanbanError } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { writeAnswer } from '../answers.ts';
import { itemId, writeInput, writeOutput } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

const sharedInput = {
  take_over: option(z.boolean(), 'Act on an item that someone else holds. Only when the user says so'),
  agent: writeInput.agent,
  push: option(z.boolean(), 'True by default'),
};

export const claim = defineTool({
  name: 'kanban_claim',
  title: 'Claim an item',
  description:
    'Take an item before you work on it: it moves to in_progress, assigned to `agent`, and is pushed. Of all who try at once, exactly one wins. Without `item_id` it takes the best ready item that waits on nothing.',
  effect: 'changes',
  needsAgent: true,
  input: {
    item_id: z.optional(itemId),
    lease: option(z.string(), 'Such as 2h. After it others may claim the item; claim again to renew'),
    ...sharedInput,
  },
  output: writeOutput,
  async run({ team }, { item_id: id, take_over: takeOver, ...options }) {
    if (!id && takeOver) throw new KanbanError('invalid_input', 'take_over needs an item_id');
    return writeAnswer(await (id ? team.claim(id, { takeOver, ...options }) : team.claimNext(options)));
  },
});

export const release = defineTool({
  name: 'kanban_release',
  title: 'Give an item back',
  description:
    'Give back an item that you cannot finish: it returns to ready with no assignee, and is pushed. Say in `reason` where the work stands. For finished work use kanban_move_item.',
  effect: 'changes',
  needsAgent: true,
  input: {
    item_id: itemId,
    reason: option(z.string(), 'Left as a comment'),
    to: option(z.string(), 'A status other than ready'),
    unclear: option(z.boolean(), 'Send it to the backlog; nobody can pick it until its description changes'),
    ...sharedInput,
  },
  output: writeOutput,
  async run({ team }, { item_id: id, reason, to, unclear, take_over: takeOver, ...options }) {
    if (!unclear) return writeAnswer(await team.release(id, { reason, to, takeOver, ...options }));
    if (!reason || to) throw new KanbanError('invalid_input', 'unclear needs a reason, and takes no `to`');
    return writeAnswer(await team.bounce(id, reason, { takeOver, ...options }));
  },
});
