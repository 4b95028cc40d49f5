import { defineOperation, filledText, nextId } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  title: filledText,
  /** `research`, the default, numbers it `IDEA-R-001`, and `feature` `IDEA-F-001`. */
  kind: z.optional(z.enum(['research', 'feature'])),
  priority: z.optional(filledText),
});

export type IdeaInput = z.infer<typeof input>;

export const createIdea = defineOperation({
  input,
  plan(context, { title, kind, priority }) {
    const id = nextId(context, kind === 'feature' ? 'IDEA-F' : 'IDEA-R');
    return planNewItem(context, { type: 'idea', id, title, priority });
  },
});
