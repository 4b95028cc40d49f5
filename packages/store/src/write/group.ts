import { type Board, reshapesBoard } from '@yurtle-kanban/board';
import { type Change, scannedAmong } from '@yurtle-kanban/board/operations';
import { Staging } from '@yurtle-kanban/board/staging';
import { type Draft, type Repository, requireStorable, type Swapped } from '@yurtle-kanban/git';
import { lastCommits } from '@yurtle-kanban/git/read';
import { asLostRace } from './lost-race.ts';
import { type Past, refuseOtherUse, repeatOf, sharesKey } from './repeats.ts';
import type { Landed, Recorded } from './result.ts';

/** One of the writes that share a push. */
export interface Member<Data = unknown> {
  writeId: string | undefined;
  /** `base` is the commit's own board, and `board` is that with the changes of the members before this one. */
  plan(board: Board, base: Board, isRepeat?: boolean): Promise<Planned<Data>>;
}

export interface Planned<Data = unknown> {
  change: Change<Data>;
  draft: Draft;
}

export type Outcome = Landed<unknown> | { error: unknown };

/** `step` is the place of its commit among the group's, and `commit` one that had landed before. */
type Turn =
  (Omit<Planned, 'draft'> & { board: Board; step?: number | undefined; commit?: string }) | { error: unknown };

export interface GroupDraft extends Draft {
  base: Board;
  steps: Draft[];
  turns: Turn[];
}

/**
 * Judges each member on the board that those before it leave. One that is refused changes nothing for the others.
 * A change to the settings ends the group, since the board then has to be read anew.
 */
export async function planGroup(
  base: Board,
  members: readonly Member[],
  { isRetry, past }: { isRetry: boolean; past: Past },
): Promise<GroupDraft> {
  const steps: Draft[] = [];
  const turns: Turn[] = [];
  let board = base;
  let staging = new Staging(base);
  for (const [index, member] of members.entries()) {
    let planned: Planned;
    try {
      const repeat = member.writeId && (twinOf(member.writeId, members, turns) ?? (await repeatOf(member, past)));
      if (repeat) {
        turns.push(repeat);
        continue;
      }
      planned = await member.plan(board, base);
      requireStorable(planned.draft);
    } catch (error) {
      turns.push({ error: isRetry ? asLostRace(error) : error });
      continue;
    }
    const { change, draft } = planned;
    const step = draft.files.size > 0 ? steps.push({ writeId: member.writeId, ...draft }) - 1 : undefined;
    turns.push({ board, change, step });
    if (step === undefined || index === members.length - 1) continue;
    if (change.files.some(({ path }) => reshapesBoard(path))) break;
    staging = staging.copy().add(change.files, scannedAmong(base.config, change.files));
    board = staging.board();
  }
  const files = new Map(steps.flatMap((step) => [...step.files]));
  return { message: '', ...steps[0], files, base, steps, turns };
}

/** A request that was sent again while the first is still in this group. */
function twinOf(writeId: string, members: readonly Member[], turns: readonly Turn[]): Turn | undefined {
  const index = turns.findIndex((turn, each) => 'change' in turn && sharesKey(members[each]?.writeId, writeId));
  const twin = turns[index];
  if (!twin || 'error' in twin) return undefined;
  refuseOtherUse(members[index]?.writeId, writeId);
  return { ...twin, change: { ...twin.change, events: [] } };
}

/** One for each member that had its turn. */
export function outcomesOf(
  repository: Repository,
  { draft, commit: last }: Swapped<GroupDraft>,
  recorded: Recorded,
  note: string | undefined,
): Outcome[] {
  const commits = last ? lastCommits(repository, last, draft.steps.length) : [];
  return draft.turns.map((turn) => {
    if ('error' in turn) return turn;
    const { board, change, step = -1, commit = commits[step] ?? null } = turn;
    return { board, change, commit, recorded: commit ? recorded : 'none', note: commit ? note : undefined };
  });
}
