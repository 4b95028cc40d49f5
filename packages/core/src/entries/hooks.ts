import { describeFinding, HOOKS_FILE, itemEvent } from '@yurtle-kanban/board';
import {
  arrayOf,
  COMMAND_LINE_ONLY,
  objectWith,
  oneOf,
  optional,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { type Call, defineTask, defineView } from '../catalogue/entry.ts';
import { type HookStatus, hookStatus, trustHooks, untrustHooks } from '../hooks/trust.ts';

const ABOUT_TRUST = {
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {},
  output: objectWith({ file: 'string', hooks: 'array', trust: 'string', blocked: 'boolean' }),
} as const;

export const list = defineTask({
  ...ABOUT_TRUST,
  description: 'Show the hooks, and whether this clone trusts them',
  examples: ['hooks list'],
  perform: readableHooks,
});

export const trust = defineTask({
  ...ABOUT_TRUST,
  description: 'Let this clone run the shell, NATS and webhook actions as they are now',
  examples: ['hooks trust'],
  async perform(call) {
    await trustHooks(call.store);
    return readableHooks(call);
  },
});

export const untrust = defineTask({
  ...ABOUT_TRUST,
  description: 'Take that trust back',
  examples: ['hooks untrust'],
  async perform(call) {
    untrustHooks(call.store.project);
    return readableHooks(call);
  },
});

export const run = defineView({
  description: 'Fire an event that no write causes, for example from cron',
  examples: ['hooks run stale --stale-after 2d'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {
    event: required(oneOf(['stale']), 'Which event', { argument: true }),
    staleAfter: optional(shownAs('duration', TEXT), 'How long in progress is too long (default: 24h)'),
  },
  output: objectWith({ success: 'boolean', message: 'string', ids: arrayOf('string') }),
  async answer({ store, board, options }, { staleAfter }) {
    const [{ agedItems }, actor] = await Promise.all([
      import('@yurtle-kanban/store/history/aging'),
      store.actor(options.agent),
    ]);
    const { items } = agedItems(store, board, { stale: true, staleAfter });
    for (const item of items)
      await store.events.publish({ ...itemEvent('item.stale', item), actor: actor.name, at: store.now() });
    return items;
  },
  json(items) {
    const ids = items.map(({ id }) => id);
    return {
      success: true,
      message: ids.length > 0 ? `Fired on_stale for ${ids.join(', ')}` : 'Nothing is stale',
      ids,
    };
  },
});

/** Each hook that cannot be read gives a warning. */
async function readableHooks({ store }: Call): Promise<HookStatus> {
  const { warnings } = await store.config();
  for (const warning of warnings) if (warning.file === HOOKS_FILE) store.warn(describeFinding(warning));
  return hookStatus(store);
}
