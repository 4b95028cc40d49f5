import type { Board } from '@yurtle-kanban/board';
import type { Actor, Change, Context, Operation, TakenElsewhere } from '@yurtle-kanban/board/operations';
import type { StoreContext } from '../context.ts';
import { completeChange } from './complete-change.ts';
import { takenElsewhere } from './taken-elsewhere.ts';

export interface Circumstances {
  pushed: boolean;
  /** The commit's own board, where the one to plan on has other writes on top of that. */
  base?: Board | undefined;
  /** The write has landed on this board before, so the ID that it got then is not taken. */
  isRepeat?: boolean | undefined;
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
    async plan(board, { pushed, reserved, base, isRepeat }) {
      store.report(base ?? board);
      let taken: TakenElsewhere | undefined = isRepeat ? { reserved: [], files: [] } : undefined;
      const context: Context = {
        board,
        actor,
        now: store.now(),
        pushed,
        ask: store.collaborators.ask,
        // Looked up on first use, since only an operation that hands out IDs needs it.
        get takenElsewhere() {
          taken ??=
            base && !reserved ? takenBeside(store, base) : takenElsewhere(store.project, base ?? board, reserved);
          return taken;
        },
      };
      return completeChange(store, board, await operation.plan(context, input), context.now);
    },
  };
}

const takenByBase = new WeakMap<Board, TakenElsewhere>();

/** Looked up once for all writes that share a push. */
function takenBeside({ project }: StoreContext, base: Board): TakenElsewhere {
  const taken = takenByBase.get(base) ?? takenElsewhere(project, base, undefined);
  takenByBase.set(base, taken);
  return taken;
}
