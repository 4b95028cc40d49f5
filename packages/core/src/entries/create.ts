import { FLAG, NUMBER, optional, shownAs } from '@yurtle-kanban/board/catalogue';
import { createItem } from '@yurtle-kanban/board/operations';
import { defineBoundWrite } from '../catalogue/entry.ts';
import type { IfNewOutcome } from '../search/types.ts';

const params = {
  ...createItem.params,
  ifNew: optional(FLAG, 'Answer with the existing item instead, if this one would be a duplicate'),
  threshold: optional(shownAs('0-100', NUMBER), 'How alike such a duplicate is (default: 80)'),
};

export const create = defineBoundWrite<typeof params, IfNewOutcome | undefined>({
  ...createItem,
  params,
  output: { 'created?': 'boolean', 'score?': 'number' },
  json: ({ data }) => ({ ...data }),
  async bind({ store }, { ifNew, threshold }) {
    if (!ifNew && threshold === undefined) return createItem.plan;
    const unlessKnown = (await import('../search/create-if-new.ts')).createIfNew(store, threshold);
    return (context, input) =>
      (input.ifNew || input.threshold !== undefined ? unlessKnown : createItem).plan(context, input);
  },
});
