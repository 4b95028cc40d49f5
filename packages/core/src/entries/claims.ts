import { allocateId, claimItem } from '@yurtle-kanban/board/team/operations';
import { defineBoundWrite } from '../catalogue/entry.ts';
import { withAgents } from '../team/with-agents.ts';

export const claim = defineBoundWrite({
  ...claimItem(undefined),
  async bind({ store, options }, { next }) {
    const { isAgent } = await store.actor(options.agent);
    return withAgents(store, claimItem(isAgent || next ? undefined : await store.peek({ local: true })).plan);
  },
});

export const nextId = defineBoundWrite({
  ...allocateId,
  bind: async () => allocateId.plan,
  // A reservation is its commit, so without one the answer only says which ID is next.
  optionsFor: (options) => ({ ...options, dryRun: options.dryRun || options.commit === false }),
});
