import { ITEM_SCHEMA, objectWith } from '@yurtle-kanban/board/catalogue';
import { ITEM_ID } from '../schemas.ts';
import { defineTool } from '../tool.ts';
export const getItem = defineTool({
  name: 'kanban_get_item',
  title: 'Read an item',
  description:
    'Read one item whole: description, comments, acceptance criteria, and the statuses that it may move to next.',
  effect: 'reads',
  entry: 'show',
  spellings: ITEM_ID,
  own: {},
  output: objectWith({ item: ITEM_SCHEMA }),
  run: async ({ service }, input) => ({ item: await (await service.run('show', input)).json() }),
});
