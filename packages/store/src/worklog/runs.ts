import type { Board, Item } from '@yurtle-kanban/board';
import { readEvents, type WorkEvent } from '@yurtle-kanban/worklog/events';
import { type RunSummary, runsIn, summarise } from '@yurtle-kanban/worklog/summary';
import { readBody } from '@yurtle-kanban/yurtle/text';
import { itemOfBranch } from '../code/item-branch.ts';
import type { StoreContext } from '../context.ts';

export type { Deed } from '@yurtle-kanban/worklog/events';

export function publishedRuns(board: Board, item: Item): RunSummary[] {
  const text = board.readText(item);
  return text.includes('Worklog of ') ? runsIn(readBody(text).comments) : [];
}

/** What this clone recorded for an item after its last summary, by agent. */
export function openRuns(
  store: StoreContext,
  board: Board,
  item: Item,
  outcome: string,
  until = store.now(),
): RunSummary[] {
  const ends = publishedRuns(board, item).map(({ end }) => end);
  const events = readEvents(store.project.stateFolder, ends.sort().at(-1)).filter(
    (event) => Date.parse(event.at) <= until.getTime() && isFor(board, item, event),
  );
  const agentOf = ({ agent }: WorkEvent): string => (agent || item.assignee || 'an agent').replace(/\s+/g, ' ');
  return [...new Set(events.map(agentOf))].map((agent) =>
    summarise(
      events.filter((event) => agentOf(event) === agent),
      agent,
      outcome,
    ),
  );
}

function isFor(board: Board, item: Item, { item: named, branch, agent, at }: WorkEvent): boolean {
  const known = named ? board.find(named) : branch && itemOfBranch(board, branch);
  if (named || known) return Boolean(known) && (known as Item).id === item.id;
  const isHolder = item.status === 'in_progress' && agent?.toLowerCase() === item.assignee?.toLowerCase();
  return Boolean(agent) && isHolder && Date.parse(at) >= Date.parse(item.lastMove?.at ?? '');
}
