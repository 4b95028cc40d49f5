import { formatTime } from '@yurtle-kanban/board';
import { ANY_TEXT, ITEM, objectWith, optional, orNull, PAGING, required } from '@yurtle-kanban/board/catalogue';
import { codeLinks } from '@yurtle-kanban/store/code/links';
import { defineTask, defineView } from '../catalogue/entry.ts';

export const control = defineTask({
  description: 'Show whether the board is halted',
  examples: ['control status'],
  params: {},
  output: objectWith({ mode: 'string', reason: orNull('string'), source: 'string', fetched_at: orNull('string') }),
  perform: ({ store }) => store.control(),
  json: ({ fetchedAt, ...rest }) => ({ ...rest, fetched_at: fetchedAt && formatTime(fetchedAt) }),
});

export const log = defineView({
  description: "Show an item's changes from git, and the commits and branches that name it",
  examples: ['log FEAT-001'],
  params: { id: ITEM, limit: PAGING.limit },
  output: objectWith({
    id: 'string',
    title: 'string',
    entries: 'array',
    total: 'integer',
    branches: 'array',
    commits: 'array',
  }),
  read: (store, { id }) => store.readHolding(id),
  async answer({ store, board }, { id, limit }) {
    const changes = (await import('@yurtle-kanban/store/history/log')).itemLog(store, board, id, limit);
    return {
      ...changes,
      ...(await codeLinks(store, board, changes)),
    };
  },
});

export const diff = defineTask({
  description: 'Show what changed on the board between two revisions',
  examples: ['diff HEAD~5', 'diff v1.0 origin/main'],
  params: {
    from: required(ANY_TEXT, 'A commit, branch or tag, or a day as YYYY-MM-DD', { argument: 'rev1' }),
    to: optional(ANY_TEXT, 'By default the working tree', { argument: 'rev2' }),
  },
  output: objectWith({ from: 'string', to: orNull('string'), changes: 'array' }),
  perform: async ({ store }, { from, to }) =>
    (await import('@yurtle-kanban/store/history/diff')).diffRevisions(store, from, to),
});
