import { itemViewJson } from '@yurtle-kanban/board';
import { item, itemId } from '../schemas.ts';
import { defineTool } from '../tool.ts';

export const getItem = defineTool({
  name: 'kanban_get_item',
  title: 'Read an item',
  description:
    'Read one item whole: description, comments, acceptance criteria, and the statuses that it may move to next.',
  effect: 'reads',
  input: { item_id: itemId },
  output: { item },
  run: async (service, { item_id }) => ({ item: itemViewJson(await service.getItem(item_id)) }),
});
