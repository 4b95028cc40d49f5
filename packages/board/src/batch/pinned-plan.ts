import type { Board } from '../board.ts';
import type { Change } from '../operations/operation.ts';
import { findTarget } from '../rules/dependencies.ts';
import type { PlanEntry } from './read-plan.ts';
import type { Several } from './several.ts';

export interface Done {
  step: PlanEntry;
  change: Change<unknown>;
}

/** The plan with each entry's choice written out. Undefined if no entry had one. */
export function pinnedPlan(board: Board, done: readonly Done[]): { plan: object[] } | undefined {
  if (!done.some(({ change }) => change.pinnedInput)) return undefined;
  // An item that the plan makes may get another ID, so it goes by its entry's name.
  const names = new Map<string, string>();
  const plan = done.flatMap(({ step, change: { itemId, pinnedInput, data } }) => {
    const isNew = itemId && !findTarget(board, itemId) && !names.has(itemId);
    const as = step.as ?? (isNew ? `entry.${step.number}` : undefined);
    if (isNew) names.set(itemId, `$${as}`);
    const labels = { do: step.do, as, key: step.key };
    const { where, ...input } = step.input;
    if (!pinnedInput) return { ...labels, ...step.input };
    if (where === undefined) return { ...labels, ...pinnedInput, ...(input.id !== undefined && { id: input.id }) };
    const ids = ((data as Several)?.ids ?? []).map((id) => names.get(id) ?? id);
    return ids.length > 0 ? { ...labels, ...input, id: ids.join(',') } : [];
  });
  return { plan };
}
