import { ANY_TEXT, ITEM_SCHEMA, objectWith, optional, orNull } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { itemRows } from '../answers.ts';
import { defineTool } from '../tool.ts';

export const suggestNext = defineTool({
  name: 'kanban_suggest_next',
  title: 'Suggest what to work on',
  description: 'Suggest your own work in progress, else the best ready item. Only kanban_claim takes it.',
  effect: 'reads',
  entry: 'next',
  spellings: { agent: 'assignee' },
  own: { agent: optional(ANY_TEXT, 'Your name') },
  output: objectWith({ suggestion: orNull(ITEM_SCHEMA), message: 'string', 'halted?': 'boolean' }),
  async run({ service }, input) {
    try {
      const { answer: next, board } = await service.run('next', input);
      if (!next) return { suggestion: null, message: 'No ready items to work on' };
      const [row] = itemRows(board, [next.item], true);
      return {
        suggestion: { ...row, kind: next.kind, reason: next.reason },
        message: `Suggested: ${next.item.id} - ${next.item.title}`,
      };
    } catch (error) {
      if (!(error instanceof KanbanError && error.code === 'halted')) throw error;
      return { suggestion: null, message: error.message, halted: true };
    }
  },
});
