import { pageOptions } from '../answers.ts';
import type { Arguments } from '../arguments.ts';
import { CURSOR, ITEM_ID, pageInput } from '../schemas.ts';
import { allBut, defineTool } from '../tool.ts';
import { shortRow, wholeItem, withoutEmpty } from './answers.ts';

export const listItems = defineTool({
  name: 'kanban_list_items',
  title: 'List items',
  description: 'List items in short rows, highest priority first, done ones included.',
  effect: 'reads',
  entry: 'list',
  spellings: { type: 'item_type', ...CURSOR },
  unlisted: allBut('status', 'assignee', 'text', 'where', 'open'),
  own: pageInput,
  async run({ service }, input) {
    const { answer: page, json } = await service.run('list', { ...input, ...pageOptions(input) });
    const { items, ...rest } = (await json()) as Arguments;
    return { items: input.fields ? items : page.items.map(shortRow), ...withoutEmpty(rest) };
  },
});

export const getItem = defineTool({
  name: 'kanban_get_item',
  title: 'Read an item',
  description: 'Read one item whole.',
  effect: 'reads',
  entry: 'show',
  spellings: ITEM_ID,
  own: {},
  async run({ service }, input) {
    const { board, json } = await service.run('show', input);
    const declared = board.config.fields.map(({ name }) => name);
    return { item: wholeItem((await json()) as Arguments, declared) };
  },
});
