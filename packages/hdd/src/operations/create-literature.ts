import {
  FIELD_PARAMS,
  type InputOf,
  NEW_ID,
  optional,
  priorityParam,
  required,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, nextId } from '@yurtle-kanban/board/operations';
import { linksTo } from './ids.ts';
import { planNewItem } from './new-item.ts';

const params = {
  title: required(TEXT, 'One line', { argument: true }),
  idea: optional(NEW_ID, 'The idea that it explores'),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type LiteratureInput = InputOf<typeof params>;

export const createLiterature = defineWrite({
  description: 'Add a literature review',
  examples: ['literature create "Rerankers for short queries" --idea IDEA-R-001'],
  params,
  plan(context, { title, idea, priority, set }) {
    const facts = linksTo(context.board, 'idea', idea);
    return planNewItem(context, { type: 'literature', id: nextId(context, 'LIT'), title, priority, set, facts });
  },
});
