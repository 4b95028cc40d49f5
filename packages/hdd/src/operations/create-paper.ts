import { cleanList, defineOperation, filledText, textList } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  number: z.int().check(z.minimum(0)),
  title: filledText,
  authors: z.optional(textList),
  priority: z.optional(filledText),
});

export type PaperInput = z.infer<typeof input>;

export const createPaper = defineOperation({
  input,
  plan(context, { number, title, authors, priority }) {
    const id = requireFreeId(context, `PAPER-${number}`);
    return planNewItem(context, { type: 'paper', id, title, priority, fields: [['authors', cleanList(authors)]] });
  },
});
