import { type Board, groupBy, type Item, sameName } from '@yurtle-kanban/board';
import { isDeed, readEvents, type WorkEvent } from '@yurtle-kanban/worklog/events';
import { type RunSummary, runsIn, summarise } from '@yurtle-kanban/worklog/summary';
import { readBody, WORKLOG_OPENING } from '@yurtle-kanban/yurtle/text';
import { itemOfBranch } from '../code/item-branch.ts';
import type { StoreContext } from '../context.ts';

const OPEN_DAYS = 30;

function publishedRuns(board: Board, item: Item): RunSummary[] {
  const text = board.readText(item);
  return text.includes(WORKLOG_OPENING) ? runsIn(readBody(text).comments) : [];
}

/** An item's published runs, then those that only this clone knows. */
export function runsFinder(store: StoreContext, board: Board): (item: Item) => RunSummary[] {
  let journal: Journal | undefined;
  return (item) => {
    journal ??= new Journal(store, board, recently(store.now()));
    return [...publishedRuns(board, item), ...journal.openRuns(item, 'not yet published')];
  };
}

/** Older events count for no open run, so that a long log does not slow every write. */
export function recently(now: Date): string {
  return new Date(now.getTime() - OPEN_DAYS * 86_400_000).toISOString();
}

/** This clone's events, by the item that each counts for. */
export class Journal {
  readonly #board: Board;
  readonly #events = new Map<string, WorkEvent[]>();
  /** Those of an agent whose claim this clone did not see. */
  readonly #strays: WorkEvent[] = [];

  /** `since` is an ISO time in UTC. */
  constructor({ project }: StoreContext, board: Board, since?: string) {
    this.#board = board;
    const branches = new Map<string, Item | undefined>();
    const ofBranch = (branch: string): Item | undefined => {
      if (!branches.has(branch)) branches.set(branch, itemOfBranch(board, branch));
      return branches.get(branch);
    };
    let claims: WorkEvent[] = [];
    for (const event of readEvents(project.stateFolder, since)) {
      const { kind, agent, item: named, branch } = event;
      // An agent that says which item it works on is not the one whose events say nothing.
      if (named || kind === 'took' || kind === 'left')
        claims = claims.filter(({ what }) => what !== (named ?? event.what));
      if (kind === 'took') claims.push(event);
      if (kind === 'took' || kind === 'left') continue;
      const item = named ? board.find(named) : branch ? ofBranch(branch) : undefined;
      claims = claims.filter((each) => !hasEndedBy(board, each, event.at));
      const claim = claims.findLast((each) => (item ? each.what === item.id : !agent || sameName(each.agent, agent)));
      const id = item?.id ?? (named ? undefined : claim?.what);
      if (id !== undefined && !this.#events.has(id)) this.#events.set(id, []);
      if (id !== undefined) this.#events.get(id)?.push({ ...event, agent: agent || claim?.agent });
      else if (!named) this.#strays.push(event);
    }
  }

  /** Oldest first. */
  eventsOf(item: Item): WorkEvent[] {
    const isHolders = ({ agent, at }: WorkEvent): boolean =>
      sameName(agent, item.assignee) && Date.parse(at) >= Date.parse(item.lastMove?.at ?? '');
    const held = item.status === 'in_progress' ? this.#strays.filter(isHolders) : [];
    return [...(this.#events.get(item.id) ?? []), ...held].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  }

  /** What was recorded for an item after its last summary, by agent. */
  openRuns(item: Item, outcome: string, until?: Date): RunSummary[] {
    const deeds = this.eventsOf(item).filter(isDeed);
    if (deeds.length === 0) return [];
    const last =
      publishedRuns(this.#board, item)
        .map(({ end }) => end)
        .sort()
        .at(-1) ?? '';
    const open = deeds.filter(({ at }) => at > last && !(until && Date.parse(at) > until.getTime()));
    const agentOf = ({ agent }: WorkEvent): string => (agent || item.assignee || 'an agent').replace(/\s+/g, ' ');
    return Array.from(groupBy(open, agentOf), ([agent, events]) => summarise(events, agent, outcome));
  }
}

/** Another clone may have moved the item on, which leaves no mark here. */
function hasEndedBy(board: Board, claim: WorkEvent, time: string): boolean {
  const item = board.find(claim.what);
  const isHeld = item?.status === 'in_progress' && (!item.assignee || sameName(item.assignee, claim.agent));
  // A move's time is written to the second.
  return !isHeld && !(Date.parse(time) < Date.parse(item?.lastMove?.at ?? '') + 1000);
}
