import { FLAG, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { writeAnswer } from '../answers.ts';
import { ITEM_ID, writeInput, writeOutput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

const sharedInput = { agent: writeInput.agent, push: optional(FLAG, 'True by default') };

export const claim = defineTool({
  name: 'kanban_claim',
  title: 'Claim an item',
  description:
    'Take an item before you work on it: it moves to in_progress for `agent`, and is pushed. Of all who try at once, exactly one wins. Without `item_id` it takes the best ready item.',
  effect: 'changes',
  needsAgent: true,
  entry: 'claim',
  spellings: ITEM_ID,
  unlisted: (key) => key === 'next',
  own: sharedInput,
  output: objectWith(writeOutput),
  async run({ service }, { agent, push, id, ...input }) {
    if (!id && input.takeOver) throw new KanbanError('invalid_input', 'take_over needs an item_id');
    return writeAnswer(await service.run('claim', { next: !id, ...input, id }, { agent, push }));
  },
});

export const release = defineTool({
  name: 'kanban_release',
  title: 'Give an item back',
  description:
    'Give back an item that you cannot finish: it returns to ready with no assignee, and is pushed. Say in `reason` where the work stands. For finished work use kanban_move_item.',
  effect: 'changes',
  needsAgent: true,
  entry: 'release',
  alsoRuns: ['bounce'],
  spellings: ITEM_ID,
  own: {
    unclear: optional(FLAG, 'Send it to the backlog; nobody can pick it until its description changes'),
    ...sharedInput,
  },
  output: objectWith(writeOutput),
  async run({ service }, { agent, push, unclear, reason, to, ...input }) {
    if (!unclear) return writeAnswer(await service.run('release', { ...input, reason, to }, { agent, push }));
    if (!reason || to) throw new KanbanError('invalid_input', 'unclear needs a reason, and takes no `to`');
    return writeAnswer(await service.run('bounce', { ...input, reason }, { agent, push }));
  },
});
