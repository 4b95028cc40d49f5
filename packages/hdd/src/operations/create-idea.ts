import {
  FIELD_PARAMS,
  type InputOf,
  oneOf,
  optional,
  priorityParam,
  required,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, nextId } from '@yurtle-kanban/board/operations';
import { planNewItem } from './new-item.ts';

const params = {
  title: required(TEXT, 'One line', { argument: true }),
  kind: optional(oneOf(['research', 'feature']), 'Number it IDEA-R (the default) or IDEA-F', { flag: '--type <kind>' }),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type IdeaInput = InputOf<typeof params>;

export const createIdea = defineWrite({
  description: 'Add an idea',
  examples: ['idea create "Reranking may lift recall"'],
  params,
  plan(context, { title, kind, priority, set }) {
    const id = nextId(context, kind === 'feature' ? 'IDEA-F' : 'IDEA-R');
    return planNewItem(context, { type: 'idea', id, title, priority, set });
  },
});
