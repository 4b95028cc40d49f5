import { itemJson, KanbanError } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { item } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

export const suggestNext = defineTool({
  name: 'kanban_suggest_next',
  title: 'Suggest what to work on',
  description:
    'Suggest your own work in progress, else the best ready item that waits on nothing. It reserves nothing: use kanban_claim to take it.',
  effect: 'reads',
  input: { assignee: option(z.string(), 'Your name') },
  output: { suggestion: z.nullable(item), message: z.string(), halted: z.optional(z.boolean()) },
  async run(service, { assignee }) {
    try {
      const next = await service.suggestNext(assignee);
      if (!next) return { suggestion: null, message: 'No ready items to work on' };
      const [row] = (await service.getDetails([next.item])).map(itemJson);
      const message = `Suggested: ${next.item.id} - ${next.item.title}`;
      return { suggestion: { ...row, kind: next.kind, reason: next.reason }, message };
    } catch (error) {
      if (!(error instanceof KanbanError && error.code === 'halted')) throw error;
      return { suggestion: null, message: error.message, halted: true };
    }
  },
});
