import { Board } from '@yurtle-kanban/board';
import { finishRun } from '@yurtle-kanban/hdd/operations';
import { withCheckout } from '@yurtle-kanban/store';
import { defineBoundWrite } from '../catalogue/entry.ts';

/** A script leaves its results in the checkout, wherever the board lives. */
export const finish = defineBoundWrite({
  ...finishRun,
  bind: async () => (context, input) =>
    finishRun.plan(
      { ...context, board: new Board({ ...context.board.source, snapshot: withCheckout(context.board) }) },
      input,
    ),
});
