import { defineOperation, filledText, idText, nextId } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { linksTo } from './ids.ts';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  title: filledText,
  /** The idea that it explores. */
  idea: z.optional(idText),
  priority: z.optional(filledText),
});

export type LiteratureInput = z.infer<typeof input>;

export const createLiterature = defineOperation({
  input,
  plan(context, { title, idea, priority }) {
    const facts = linksTo(context.board, 'idea', idea);
    return planNewItem(context, { type: 'literature', id: nextId(context, 'LIT'), title, priority, facts });
  },
});
