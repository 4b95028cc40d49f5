import { counted, formatTime } from '@yurtle-kanban/board';
import { FLAG, objectWith, optional, orNull, shownAs, TEXT } from '@yurtle-kanban/board/catalogue';
import { defineTask } from '../catalogue/entry.ts';

export const status = defineTask({
  description: 'Show where the board lives, how fresh it is, and what has not reached the team',
  examples: ['status'],
  params: {},
  output: objectWith({
    layout: 'string',
    remote: orNull('string'),
    branch: orNull('string'),
    fetched_at: orNull('string'),
    unpublished: 'array',
    pending: 'array',
    refused: 'array',
    'renumbered?': 'array',
  }),
  async perform({ store, options }) {
    const answer = await store.status();
    await store.tellNewIds(options.agent);
    return answer;
  },
  json: ({ layout, remote, branch, fetchedAt, ...lists }) => ({
    layout,
    remote,
    branch,
    fetched_at: fetchedAt && formatTime(fetchedAt),
    ...lists,
  }),
});

export const sync = defineTask({
  description: "Fetch the team's board, send what waits, and list what changed",
  examples: ['sync', 'sync --push'],
  effect: 'write',
  params: {
    push: optional(FLAG, "Also publish this clone's edits to the board's files"),
    retry: optional(shownAs('key', TEXT), 'Try a refused write again, or all'),
    drop: optional(shownAs('key', TEXT), 'Give up a write in the outbox, or all refused ones'),
  },
  output: objectWith({ success: 'boolean', message: 'string', current: 'boolean', changes: 'array' }),
  perform: ({ store, options: { agent } }, input) => store.sync({ ...input, agent }),
  json(result) {
    const { remote = 'origin', branch, changes, conflicts = [], dropped = [], sent, found } = result;
    const items = (count: number): string => (count === 0 ? 'no item' : counted(count, 'item'));
    const news = found === undefined ? `${items(changes.length)} changed` : `the board has ${items(found)}`;
    let message = branch && remote ? `Fetched ${remote}/${branch}: ${news}` : 'Nothing to fetch';
    if (result.dropped && !sent) message = `Dropped ${counted(dropped.length, 'write')}`;
    return { success: conflicts.length === 0, message, ...result };
  },
});
