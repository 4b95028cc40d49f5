import { type Board, type Item, sameName } from '@yurtle-kanban/board';
import { leaseEnd } from '@yurtle-kanban/board/team';
import { type HistoryEntry, parseDocument } from '@yurtle-kanban/yurtle';
import type { Job } from './slots.ts';

/** `moved`: by the agent itself. `lost`: by anyone else, or the claim never landed. */
export type Standing = 'held' | 'moved' | 'lost';

export function historyOf(board: Board, item: Item): HistoryEntry[] {
  return parseDocument(board.readText(item), item.path).history;
}

export function holds(agent: string, item: Item | undefined): boolean {
  return item?.status === 'in_progress' && sameName(item.assignee, agent);
}

/** Left by a killed runner of the same name, in a clone that may be gone. No pick offers it to that name. */
export function hasLapsed(agent: string, item: Item, now: Date): boolean {
  return holds(agent, item) && (leaseEnd(item) ?? Number.POSITIVE_INFINITY) <= now.getTime();
}

export function standingOf(board: Board, agent: string, { id, moves }: Job): Standing {
  const item = board.find(id);
  if (holds(agent, item)) return 'held';
  const last = item && historyOf(board, item).slice(moves).at(-1);
  return last && sameName(last.by, agent) ? 'moved' : 'lost';
}
