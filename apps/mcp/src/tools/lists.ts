import { filledText } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { itemRows, pageFacts, pageOptions } from '../answers.ts';
import { anyObject, item, itemPageInput, optionalText, pageOutput, texts } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

export const listItems = defineTool({
  name: 'kanban_list_items',
  title: 'List items',
  description:
    'List the items that pass every filter given, highest priority first, done ones included. `total` counts all pages; pass `cursor` back for the next. To find items by their words, use kanban_query.',
  effect: 'reads',
  input: {
    status: optionalText,
    item_type: optionalText,
    assignee: optionalText,
    priority: optionalText,
    tags: option(texts, 'Needs all of them'),
    board: optionalText,
    ...itemPageInput,
  },
  output: { items: z.array(item), ...pageOutput },
  async run(service, { item_type: type, tags, full, limit, cursor, ...filter }) {
    const paging = pageOptions({ limit, cursor });
    const page = await service.listItems({ ...filter, type, tags: tags?.length ? tags : undefined, ...paging });
    return { items: await itemRows(service, page.items, full), ...pageFacts(page) };
  },
});

export const getMyItems = defineTool({
  name: 'kanban_get_my_items',
  title: "List someone's items",
  description: 'List the items assigned to one name, done ones included unless you give a status.',
  effect: 'reads',
  input: { assignee: filledText, status: optionalText, ...itemPageInput },
  output: { assignee: z.string(), items: z.array(item), ...pageOutput },
  async run(service, args, signal) {
    return { assignee: args.assignee, ...(await listItems.run(service, args, signal)) };
  },
});

export const getBlocked = defineTool({
  name: 'kanban_get_blocked',
  title: 'List blocked items',
  description:
    'Show what cannot go on. `items` are those in blocked or waiting on a dependency, each with the tree of what is unmet. `blocked_items` are those of the page whose status is blocked, and `count` counts them.',
  effect: 'reads',
  input: { board: optionalText, all: option(z.boolean(), 'Include backlog items that wait'), ...itemPageInput },
  output: { items: z.array(anyObject), blocked_items: z.array(item), ...pageOutput },
  async run(service, { board, all, full, ...paging }) {
    const page = await service.getBlocked({ board, all, ...pageOptions(paging) });
    const loaded = await service.lastLoaded();
    const inBlocked = page.items.filter((row) => row.status_blocked).flatMap(({ id }) => loaded.find(id) ?? []);
    const rows = await itemRows(service, inBlocked, full);
    return { items: page.items, blocked_items: rows, ...pageFacts(page), count: rows.length };
  },
});
