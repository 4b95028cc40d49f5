import {
  type Board,
  blockedItems,
  doneHistory,
  type Item,
  itemsJson,
  itemsOfBlocked,
  KanbanError,
  type ListPage,
  listItems,
  listJson,
  roadmap as openWork,
  suggestNext,
} from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  arrayOf,
  COUNT,
  FILTERS,
  FLAG,
  type InputOf,
  objectWith,
  optional,
  orNull,
  PAGING,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { type TreeRow, treeRows } from '@yurtle-kanban/board/structure';
import type { AgedPage, PickablePage } from '@yurtle-kanban/board/team';
import { type KeptProse, keptProse } from '../cache/kept-prose.ts';
import { type Call, defineView } from '../catalogue/entry.ts';

const LIST_PARAMS = { ...FILTERS, ...PAGING };
const PAGE_KEYS = {
  items: arrayOf('object'),
  total: 'integer',
  cursor: orNull('string'),
  'groups?': arrayOf('object'),
} as const;
const DURATION = shownAs('duration', TEXT);
const ASKER = 'Who is asking, instead of YURTLE_AGENT or the git user';

/** With `ageOf` when it was asked by age, and with `notPickable` when it was asked what can be picked. */
export type ItemList = ListPage &
  Partial<Pick<AgedPage, 'ageOf'> & Pick<PickablePage, 'notPickable'>> & { tree?: TreeRow[]; prose?: KeptProse };

const listParams = {
  ...LIST_PARAMS,
  pickable: optional(FLAG, 'Only what can be claimed now, in pick order', {
    conflicts: ['status', 'assignee', 'archived', 'olderThan', 'stale', 'staleAfter'],
  }),
  explain: optional(FLAG, 'With pickable: say why the other ready items cannot be picked'),
  agent: optional(shownAs('name', ANY_TEXT), `${ASKER}. Only for pickable`),
  olderThan: optional(DURATION, 'Only unfinished items that have had their status this long, such as 3d'),
  stale: optional(FLAG, 'Only items that have been in progress too long'),
  staleAfter: optional(DURATION, 'How long is too long (24h by default)'),
  ages: optional(FLAG, 'Say how long each has had its status', { withheld: { cli: '`--json` always says it' } }),
};

export const list = defineView({
  description: 'List items, highest priority first',
  examples: [
    'list --status ready --priority critical,high',
    'list --tag ui --limit 20',
    "list --where 'due<today' --open --sort due,-priority",
    'list --pickable --explain --agent sam',
  ],
  route: 'GET /api/items',
  params: {
    ...listParams,
    tree: optional(FLAG, 'Put each item below its parent', { conflicts: ['groupBy', 'fields'] }),
  },
  output: objectWith({ ...PAGE_KEYS, 'not_pickable?': 'array' }),
  read: (store, { pickable }) => (pickable ? store.readForPicking() : store.read()),
  async answer(call, { tree, ...input }): Promise<ItemList> {
    const page = await listed(call, input);
    if (tree) {
      const rows = treeRows(call.board, page.items);
      return { ...page, items: rows.map(({ item }) => item), tree: rows };
    }
    const prose = input.ages && keptProse(call.store, call.board, page.items);
    return prose ? { ...page, prose } : page;
  },
  json(page, board, { explain }) {
    const { ageOf, notPickable = [] } = page;
    const withAge = (item: Item): object | undefined => {
      if (!ageOf) return undefined;
      const { since, source, seconds, stale, clockSkew } = ageOf(item);
      const boardName = board.config.multiBoard ? item.board : null;
      return { since, since_source: source, age_seconds: seconds, stale, clock_skew: clockSkew, board: boardName };
    };
    const reasons = notPickable.map(({ item, reason }) => ({ id: item.id, reason }));
    const places = new Map(page.tree?.map(({ item, depth, progress }) => [item.path, { depth, progress }]));
    const more = (item: Item): object | undefined =>
      page.tree ? { ...withAge(item), ...places.get(item.path) } : withAge(item);
    return { ...pageJson(page, board, more), ...(explain && { not_pickable: reasons }) };
  },
});

export const roadmap = defineView({
  description: 'List the work that is not finished',
  examples: ['roadmap --ranked', 'roadmap --export md > ROADMAP.md'],
  params: { ...LIST_PARAMS, ranked: optional(FLAG, 'Put ranked items first') },
  output: objectWith(PAGE_KEYS),
  answer: ({ store, board }, input) => openWork(board, { now: store.now(), ...input }),
  json: (page, board) => pageJson(page, board),
});

export const history = defineView({
  description: 'List done items, newest first',
  examples: ['history --week', 'history --since 2026-01-01 --by-assignee'],
  params: {
    ...LIST_PARAMS,
    days: optional(COUNT, 'Only the last so many days'),
    since: optional(shownAs('date', ANY_TEXT), 'Only from this date on, as YYYY-MM-DD'),
  },
  output: objectWith(PAGE_KEYS),
  answer: ({ store, board }, input) => doneHistory(board, input, store.now()),
  json: (page, board) => pageJson(page, board),
});

export const blocked = defineView({
  description: 'List items that are blocked or wait on another',
  examples: ['blocked --all'],
  params: { ...LIST_PARAMS, all: optional(FLAG, 'Include backlog items that wait') },
  output: objectWith(PAGE_KEYS),
  answer: ({ store, board }, input) => blockedItems(board, { now: store.now(), ...input }),
  json: (page, board) => listJson(board, itemsOfBlocked(board, page), () => page.items),
});

export const next = defineView({
  description: 'Suggest what to work on: your own work, else the first item to pick',
  examples: ['next --agent sam'],
  params: { agent: optional(shownAs('name', ANY_TEXT), ASKER, { aliases: ['-a, --assignee <name>'] }) },
  output: orNull(objectWith({ id: 'string', kind: 'string', reason: 'string', title: 'string' })),
  read: (store) => store.readForPicking(),
  answer: async ({ store, board, options }, { agent = options.agent }) =>
    suggestNext(board, (await store.actor(agent)).name, store.now()),
  json: (found) =>
    found ? { id: found.item.id, kind: found.kind, reason: found.reason, title: found.item.title } : null,
});

async function listed(
  { store, board, options }: Call & { board: Board },
  { pickable, explain, agent, ages, ...given }: InputOf<typeof listParams>,
): Promise<ItemList> {
  const input = { now: store.now(), ...given };
  if (pickable) {
    const [{ listPickable }, { name }] = await Promise.all([
      import('@yurtle-kanban/board/team'),
      store.actor(agent ?? options.agent),
    ]);
    return listPickable(board, name, input, store.now());
  }
  if (explain || agent !== undefined) {
    const hint = explain ? undefined : "For one person's items use --assignee.";
    throw new KanbanError('usage', `${explain ? '--explain' : '--agent'} needs --pickable`, { hint });
  }
  if (!ages && (input.olderThan ?? input.stale ?? input.staleAfter) === undefined) return listItems(board, input);
  return (await import('@yurtle-kanban/store/history/aging')).agedItems(store, board, input);
}

function pageJson(page: ItemList, board: Board, more?: (item: Item) => object | undefined): object {
  return listJson(board, page, (items) => itemsJson(board, items, more, page.prose?.of));
}
