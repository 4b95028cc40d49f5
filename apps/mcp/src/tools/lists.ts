import { ANY_TEXT, arrayOf, ITEM_SCHEMA, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { type Input, type ItemJson, KanbanError, type KanbanService } from '@yurtle-kanban/core';
import { itemRows, pageFacts, pageOptions, withoutLongTexts } from '../answers.ts';
import { CURSOR, itemPageInput, pageOutput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

/** With `fields`, a row has only the keys that were asked for. */
const listOutput = { items: arrayOf('object'), ...pageOutput };

export const listItems = defineTool({
  name: 'kanban_list_items',
  title: 'List items',
  description:
    'List the items that pass every filter given, highest priority first, done ones included. Pass `cursor` back for more. To search by words, use kanban_query.',
  effect: 'reads',
  entry: 'list',
  spellings: { type: 'item_type', ...CURSOR },
  unlisted: (key) => ['explain', 'agent', 'pickable', 'olderThan', 'stale', 'staleAfter', 'ages'].includes(key),
  own: itemPageInput,
  output: objectWith(listOutput),
  run: ({ service }, args) => listed(service, args),
});

export const getMyItems = defineTool({
  name: 'kanban_get_my_items',
  title: "List someone's items",
  description: 'List the items assigned to one name, done ones included unless you give a status.',
  effect: 'reads',
  entry: 'list',
  spellings: CURSOR,
  unlisted: (key) => key !== 'status',
  own: { assignee: optional(ANY_TEXT, 'By default you'), ...itemPageInput },
  output: objectWith({ assignee: 'string', ...listOutput }),
  async run({ service, hasAgent }, args) {
    const given = args.assignee?.trim() ? args.assignee : args.agent;
    const assignee = given || (hasAgent && (await service.run('prime', {})).answer?.agent);
    if (assignee) return { assignee, ...(await listed(service, { ...args, agent: undefined, assignee })) };
    throw new KanbanError('invalid_input', "The argument 'assignee' is missing", {
      hint: 'The server has no agent of its own, so kanban_get_my_items needs your name as `assignee`.',
    });
  },
});

export const getBlocked = defineTool({
  name: 'kanban_get_blocked',
  title: 'List blocked items',
  description:
    'Show what cannot go on. `items` are those in blocked or waiting on a dependency, each with the tree of what is unmet. `blocked_items` are those of the page whose status is blocked, and `count` counts them.',
  effect: 'reads',
  entry: 'blocked',
  spellings: CURSOR,
  unlisted: (key) => key !== 'board' && key !== 'all',
  own: itemPageInput,
  output: objectWith({ items: arrayOf('object'), blocked_items: arrayOf(ITEM_SCHEMA), ...pageOutput }),
  async run({ service }, { full, ...input }) {
    const { answer: page, board, json } = await service.run('blocked', { ...input, ...pageOptions(input) });
    const inBlocked = page.items.filter((row) => row.status_blocked).flatMap(({ id }) => board.find(id) ?? []);
    const rows = itemRows(board, inBlocked, full);
    return { ...((await json()) as object), blocked_items: rows, ...pageFacts(page), count: rows.length };
  },
});

async function listed(
  service: KanbanService,
  { full, tags, ...input }: Input<'list'> & { full?: boolean | undefined },
): Promise<object> {
  const { answer: page, json } = await service.run('list', {
    ...input,
    tags: tags?.length ? tags : undefined,
    ...pageOptions(input),
  });
  const answer = (await json()) as { items: ItemJson[] };
  return { ...answer, items: full ? answer.items : answer.items.map(withoutLongTexts), ...pageFacts(page) };
}
