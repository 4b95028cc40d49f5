import type { HistoryEntry } from '@yurtle-kanban/yurtle/text';
import type { LastMove } from '../items/facts.ts';

export function lastMoveOf(history: readonly HistoryEntry[]): LastMove | undefined {
  const last = history.at(-1);
  if (!last) return undefined;
  const entered = history.findLast(({ status, details }, index) => {
    const before = history[index - 1];
    return before?.status !== status || before.details.column === details.column;
  });
  return {
    status: last.status,
    at: last.at,
    ...(last.details.column && { column: last.details.column }),
    ...(entered && entered !== last && { statusAt: entered.at }),
  };
}
