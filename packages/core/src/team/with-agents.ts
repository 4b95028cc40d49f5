import { mayTurnOnAgents, sameName, turnsOnAgents } from '@yurtle-kanban/board';
import type { Change, Context } from '@yurtle-kanban/board/operations';
import type { BoardStore } from '@yurtle-kanban/store';
import { fetchAgents, fetchAgentsOrWarn } from '@yurtle-kanban/store/roster';
import { filesAtStake, overlapWarnings } from '@yurtle-kanban/store/worklog/overlap';

type Plan<Input> = (context: Context, input: Input) => Change | Promise<Change>;

/**
 * A claim that knows of the agents. Only the board that it is planned on shows whether they matter, so they are fetched
 * from within the plan, once. A claim on which they have no bearing costs no fetch.
 */
export function withAgents<Input extends { id?: string | undefined }>(
  store: BoardStore,
  plan: Plan<Input>,
): Plan<Input> {
  let fetched: Promise<void> | undefined;
  return async (context, input) => {
    const { board, actor, pushed } = context;
    const candidates = input.id === undefined ? mayTurnOnAgents(board) : [board.find(input.id) ?? []].flat();
    if (pushed && candidates.some((each) => turnsOnAgents(board, each, actor.name))) {
      fetched ??= fetchAgents(store, board.config);
      await fetched;
    }
    const change = await plan(context, input);
    const item = change.itemId === undefined ? undefined : board.find(change.itemId);
    const isOthers = ({ status, assignee }: (typeof candidates)[0]): boolean =>
      status === 'in_progress' && !sameName(assignee, actor.name);
    const isRenewal = item?.status === 'in_progress' && !isOthers(item);
    const files =
      item && !isRenewal && board.inStatus('in_progress').some(isOthers) ? filesAtStake(board, item) : undefined;
    if (!item || !files?.size) return change;
    if (pushed) fetched ??= fetchAgentsOrWarn(store, board.config);
    await fetched;
    const warnings = overlapWarnings(store, board, { ...item, assignee: actor.name }, files);
    return { ...change, warnings: [...(change.warnings ?? []), ...warnings] };
  };
}
