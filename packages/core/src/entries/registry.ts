import { writeRegistry } from '@yurtle-kanban/hdd/operations';
import { defineBoundWrite } from '../catalogue/entry.ts';
import { fromRoot } from '../research/from-root.ts';

export const registry = defineBoundWrite({
  ...writeRegistry,
  bind:
    async () =>
    (context, { output }) =>
      writeRegistry.plan(context, { output: fromRoot(context.board.root, output) }),
});
