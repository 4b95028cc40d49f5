import { ANY_TEXT, arrayOf, ITEM_SCHEMA, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { itemBrief, pageFacts, pageOf, pageRange } from '../answers.ts';
import { CURSOR, ITEM_ID, pageInput, pageOutput, ROW_COUNT } from '../schemas.ts';
import { defineTool } from '../tool.ts';

/** The likely matches are at the top, so a long tail would only cost context. */
const DEFAULT_MATCHES = 10;

export const similar = defineTool({
  name: 'kanban_similar',
  title: 'Find similar items',
  description:
    'Find the items most like an existing item or a text, best first, done ones included. Use it before creating an item.',
  effect: 'reads',
  entry: 'similar',
  alsoRuns: ['search'],
  spellings: { ...ITEM_ID, ...CURSOR },
  unlisted: () => true,
  own: {
    id: optional(ANY_TEXT, 'Such as FEAT-012'),
    text: optional(ANY_TEXT, 'Instead of item_id: a title or description'),
    ...pageInput,
    limit: optional(ROW_COUNT, `Rows; ${DEFAULT_MATCHES} by default`),
  },
  output: objectWith({ items: arrayOf(ITEM_SCHEMA), ranker: 'string', ...pageOutput }),
  async run({ service }, { id, text, limit = DEFAULT_MATCHES, after, ...filter }) {
    if (!id === !text) throw new KanbanError('invalid_input', 'Give either item_id or text');
    const input = { ...filter, top: pageRange({ limit, after }).end };
    const { answer } = await (id
      ? service.run('similar', { ...input, id })
      : service.run('search', { ...input, query: text ?? '' }));
    const page = pageOf(answer.hits, { limit, after }, answer.total);
    return { items: page.items.map(itemBrief), ranker: answer.ranker, ...pageFacts(page) };
  },
});
