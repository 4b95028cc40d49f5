import type { Board } from '@yurtle-kanban/board';
import type { Actor, Change, Context, Operation, TakenElsewhere } from '@yurtle-kanban/board/operations';
import { isOn } from '@yurtle-kanban/worklog/events';
import type { StoreContext } from '../context.ts';
import { takenElsewhere } from './taken-elsewhere.ts';

interface Circumstances {
  pushed: boolean;
  /** The IDs that others hold on the ID branch. By default, all that it held when it was last fetched. */
  reserved?: readonly string[] | undefined;
}

/** An operation with its input, which can be run on one board after another. */
export interface Planner<Data> {
  actor: Actor;
  operation: Operation<unknown, Data>;
  input: unknown;
  plan(board: Board, circumstances: Circumstances): Promise<Change<Data>>;
}

export function plannerFor<Input, Data>(
  store: StoreContext,
  operation: Operation<Input, Data>,
  input: Input,
  actor: Actor,
): Planner<Data> {
  return {
    actor,
    operation: operation as Operation<unknown, Data>,
    input,
    async plan(board, { pushed, reserved }) {
      store.report(board);
      let taken: TakenElsewhere | undefined;
      const context: Context = {
        board,
        actor,
        now: store.now(),
        pushed,
        ask: store.collaborators.ask,
        // Looked up on first use, since only an operation that hands out IDs needs it.
        get takenElsewhere() {
          taken ??= takenElsewhere(store.project, board, reserved);
          return taken;
        },
      };
      const change = await operation.plan(context, input);
      if (!isOn(store.project.stateFolder)) return change;
      return (await import('../worklog/publish.ts')).withWorklog(store, board, change, context.now);
    },
  };
}
