import {
  dependants,
  dependencyTree,
  type ItemView,
  itemJson,
  itemsWithDetails,
  itemView,
  itemViewJson,
  nativeStatus,
} from '@yurtle-kanban/board';
import { arrayOf, ITEM, ITEM_SCHEMA, objectWith } from '@yurtle-kanban/board/catalogue';
import { type Relatives, relativesJson, relativesOf } from '@yurtle-kanban/board/structure';
import { type CodeLinks, codeLinks } from '@yurtle-kanban/store/code/links';
import { defineView } from '../catalogue/entry.ts';

export const show = defineView({
  description: 'Show an item with its body and comments',
  examples: ['show FEAT-001'],
  route: 'GET /api/items/:id',
  params: { id: ITEM },
  output: ITEM_SCHEMA,
  read: (store, { id }) => store.readHolding(id),
  async answer({ store, board }, { id }): Promise<ItemView & Relatives & CodeLinks & { whereabouts: string }> {
    const item = itemView(board, board.require(id));
    const whereabouts = await store.whereIs(item.path);
    return { ...item, whereabouts, ...relativesOf(board, item), ...(await codeLinks(store, board, item)) };
  },
  json: (item) => ({ ...itemViewJson(item), ...relativesJson(item), branches: item.branches, commits: item.commits }),
});

export const statusHistory = defineView({
  description: "List an item's status changes, the oldest first",
  withheld: { cli: '`log` shows them, with every other change' },
  params: { id: ITEM },
  output: arrayOf(objectWith({ status: 'string', at: 'string' })),
  async answer({ board }, { id }) {
    const { parseDocument } = await import('@yurtle-kanban/yurtle');
    return parseDocument(board.readText(board.require(id)), '').history;
  },
});

export const deps = defineView({
  description: 'Draw what an item depends on',
  examples: ['deps FEAT-004', 'deps FEAT-004 --format mermaid'],
  params: { id: ITEM },
  output: objectWith({ id: 'string', title: 'string', status: 'string', depends_on: 'array', needed_by: 'array' }),
  answer({ board }, { id }) {
    const item = board.require(id);
    return { item, dependsOn: dependencyTree(board, item), neededBy: dependants(board, item) };
  },
  json: ({ item, dependsOn, neededBy }, board) => ({
    id: item.id,
    title: item.title,
    status: nativeStatus(board, item),
    depends_on: dependsOn,
    needed_by: neededBy.map(({ id }) => id),
  }),
});

export const campaign = defineView({
  description: 'Show the items and the progress of an epic or a voyage',
  examples: ['epic show EPIC-001'],
  params: { id: ITEM },
  output: objectWith({ item: ITEM_SCHEMA, items: arrayOf(ITEM_SCHEMA), done: 'integer', total: 'integer' }),
  answer: async ({ store, board }, { id }) => (await import('../process/campaign.ts')).loadCampaign(store, board, id),
  json({ item, members, done, research }, board) {
    const [own, ...items] = itemsWithDetails(board, [item, ...members]).map(itemJson);
    return { item: own, items, done, total: members.length, research };
  },
});
