import {
  FIELD_PARAMS,
  type InputOf,
  LIST,
  optional,
  priorityParam,
  required,
  shownAs,
  TEXT,
  wholeNumber,
} from '@yurtle-kanban/board/catalogue';
import { cleanList, defineWrite } from '@yurtle-kanban/board/operations';
import { requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const params = {
  number: required(wholeNumber(0), 'Its ID becomes PAPER-<number>', { argument: true }),
  title: required(TEXT, 'One line', { argument: true }),
  authors: optional(shownAs('names', LIST), 'Who writes it'),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type PaperInput = InputOf<typeof params>;

export const createPaper = defineWrite({
  description: 'Add a paper',
  examples: ['paper create 130 "Better search for small boards"'],
  params,
  plan(context, { number, title, authors, priority, set }) {
    const id = requireFreeId(context, `PAPER-${number}`);
    return planNewItem(context, { type: 'paper', id, title, priority, set, fields: [['authors', cleanList(authors)]] });
  },
});
