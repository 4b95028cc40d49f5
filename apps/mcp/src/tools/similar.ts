import { type Item, KanbanError } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { pageFacts, pageOf, pageRange } from '../answers.ts';
import { item, optionalText, pageInput, pageOutput, rowCount } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

/** The likely matches are at the top, so a long tail would only cost context. */
const DEFAULT_MATCHES = 10;

export const similar = defineTool({
  name: 'kanban_similar',
  title: 'Find similar items',
  description:
    'Find the items most like an existing item or a text, best first, done ones included. Use it before creating an item, and to see how such work was done before. Scores compare within one answer only.',
  effect: 'reads',
  input: {
    item_id: optionalText,
    text: option(z.string(), 'Instead of item_id: a title or description'),
    ...pageInput,
    limit: option(rowCount, `Rows; ${DEFAULT_MATCHES} by default`),
  },
  output: { items: z.array(item), ranker: z.string(), ...pageOutput },
  async run({ search }, { item_id: id, text, limit = DEFAULT_MATCHES, cursor }) {
    if (!id === !text) throw new KanbanError('invalid_input', 'Give either item_id or text');
    const options = { top: pageRange({ limit, cursor }).end };
    const { hits, total, ranker } = await (id ? search.similar(id, options) : search.find(text ?? '', options));
    const page = pageOf(hits, { limit, cursor }, total);
    return { items: page.items.map(itemBrief), ranker, ...pageFacts(page) };
  },
});

export function itemBrief({ item, score }: { item: Item; score: number | null }): object {
  const { id, title, type, status, priority, assignee } = item;
  return { id, title, item_type: type, status, priority, assignee, score };
}
