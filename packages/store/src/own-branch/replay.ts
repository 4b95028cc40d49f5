import type { BoardEvent } from '@yurtle-kanban/board';
import type { Change } from '@yurtle-kanban/board/operations';
import { issuedIds } from '@yurtle-kanban/board/team/operations';
import type { Draft } from '@yurtle-kanban/git';
import { asKanbanError } from '../errors.ts';
import type { OwnBranch } from './branch.ts';
import { boardToChange, draftOf } from './draft.ts';
import type { Line } from './line.ts';
import { changeOutbox, type Entry, landedIds, readOutbox, type Slot, slotsOf, waiting } from './outbox.ts';
import { planOn, requestOf } from './plan.ts';
import { alreadyLanded } from './rehearse.ts';

/** What a replay has done so far. It is true even when the replay ends in an error. */
export class Replayed {
  readonly sent: string[] = [];
  readonly refused: Entry[] = [];
  readonly ids: Map<Slot, string> = new Map();
  readonly events: BoardEvent[] = [];
}

type Decision = Draft & { change: Change<unknown> | undefined; ids: string[] };

/** These say nothing against the write itself, so it goes on waiting. */
const PASSING = ['unreachable', 'busy', 'git_failed', 'io_failed', 'internal'];

/**
 * Lands the waiting writes in order, each as its own commit, and gives the newest commit. The caller holds the write
 * lock throughout. An entry leaves the outbox only after it has landed, and its key on the branch keeps it from landing twice.
 */
export async function replay(
  branch: OwnBranch,
  line: Line,
  fetched: string | undefined,
  done: Replayed,
): Promise<string | undefined> {
  const outbox = readOutbox(branch);
  for (const [slot, id] of landedIds(outbox)) done.ids.set(slot, id);
  let tip = fetched;
  for (const entry of waiting(outbox)) {
    // A board that cannot be read is no reason to refuse what waits for it.
    await boardToChange(branch, tip);
    try {
      const swapped = await line.swap(tip, (at) => decide(branch, entry, at, done.ids));
      tip = swapped.tip;
      noteLanded(branch, entry, swapped.draft, done);
    } catch (cause) {
      const error = asKanbanError(cause);
      if (!error || PASSING.includes(error.code)) throw cause;
      const refused = { ...entry, reason: error.message };
      changeOutbox(branch, (current) => {
        current.entries = current.entries.map((each) => (each.key === entry.key ? refused : each));
      });
      done.refused.push(refused);
    }
  }
  return tip;
}

async function decide(
  branch: OwnBranch,
  entry: Entry,
  tip: string | undefined,
  ids: Map<Slot, string>,
): Promise<Decision> {
  const landed = tip && (await alreadyLanded(branch, entry, tip, ids));
  if (landed) return { files: new Map(), message: '', ...landed };
  const board = await boardToChange(branch, tip);
  const change = await planOn(branch, board, await requestOf(branch, entry, ids));
  return {
    ...draftOf(board, change, entry.message),
    author: entry.author,
    writeId: entry.key,
    change,
    ids: issuedIds(board, change.files),
  };
}

function noteLanded(branch: OwnBranch, entry: Entry, { change, ids }: Decision, done: Replayed): void {
  const slots = slotsOf(entry.key, ids).slice(0, entry.ids.length);
  changeOutbox(branch, (outbox) => {
    outbox.entries = outbox.entries.filter(({ key }) => key !== entry.key);
    const made = { actor: entry.actor.name, at: branch.store.now().toISOString() };
    for (const [index, [slot, id]] of slots.entries())
      outbox.landed[slot] = { first: entry.ids[index] as string, id, ...made };
  });
  for (const [slot, id] of slots) done.ids.set(slot, id);
  done.sent.push(change?.summary ?? entry.summary);
  for (const event of change?.events ?? [])
    done.events.push({ ...event, actor: entry.actor.name, at: new Date(entry.at) });
}
