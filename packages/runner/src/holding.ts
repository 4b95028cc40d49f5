import { type Board, type Item, sameName } from '@yurtle-kanban/board';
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

export function standingOf(board: Board, agent: string, { id, moves }: Job): Standing {
  const item = board.find(id);
  if (holds(agent, item)) return 'held';
  const last = item && historyOf(board, item).slice(moves).at(-1);
  return last && sameName(last.by, agent) ? 'moved' : 'lost';
}
