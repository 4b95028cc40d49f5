// How a plugin's services read and write, within the scope that they are called in.
import type { Board } from '@yurtle-kanban/board';
import type { Change, Context } from '@yurtle-kanban/board/operations';
import type { Changed, ChangeOptions } from '../api/services.ts';
import type { Core, Plan } from './core.ts';
import { Draft } from './draft.ts';
import { currentScope, type Scope, within, writingScope } from './scope.ts';

export async function reading<Value>({ store }: Core, work: (board: Board) => Value | Promise<Value>): Promise<Value> {
  const { draft, board } = currentScope();
  return draft ? draft.read(work) : work(board ?? (await store.read()));
}

/** Runs work whose writes are collected into one change. */
export async function drafted<Value>(
  scope: Scope,
  context: Context,
  work: () => Value | Promise<Value>,
  summaryOf: (value: Value) => string | undefined,
): Promise<Change<Value>> {
  const draft = new Draft(context);
  const value = await within({ ...scope, draft }, work);
  return draft.change(summaryOf(value), value);
}

export async function change<Value>(
  core: Core,
  message: string,
  work: () => Value | Promise<Value>,
  { shared = false, dryRun }: ChangeOptions = {},
): Promise<Changed<Value>> {
  const scope = writingScope();
  const plan: Plan<Value> = (context) => drafted(scope, context, work, () => message);
  if (scope.draft) {
    // Inside another change it is one step, which lands with the rest.
    const { data, files } = await scope.draft.step(async (context) => {
      const inner = await plan(context);
      return dryRun ? { ...inner, files: [], events: [] } : inner;
    });
    return { value: data as Value, files: files.map(({ path }) => path), recorded: 'none', note: null };
  }
  const options = { ...scope.options, ...(dryRun && { dryRun }) };
  const { data, files, recorded, note } = await core.land(scope.entry, plan, options, shared);
  return { value: data, files, recorded, note };
}

/** A step of the change that is under way, or else a change of its own. */
export async function writing(core: Core, plan: Plan<unknown>): Promise<void> {
  const { draft, entry, options } = writingScope();
  await (draft ? draft.step(plan) : core.land(entry, plan, options, false));
}
