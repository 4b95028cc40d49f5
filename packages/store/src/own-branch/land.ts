import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Board, KanbanError } from '@yurtle-kanban/board';
import type { Write } from '@yurtle-kanban/board/operations';
import { issuedIds } from '@yurtle-kanban/board/team/operations';
import type { Pause } from '@yurtle-kanban/git';
import { withCheckout } from '../sources/with-checkout.ts';
import { writeLocally } from '../write/local.ts';
import { asLostRace } from '../write/lost-race.ts';
import type { Planner } from '../write/planner.ts';
import type { Landed, WriteOptions } from '../write/result.ts';
import type { OwnBranch } from './branch.ts';
import { inContact } from './contact.ts';
import { boardToChange, draftOf, standInFor } from './draft.ts';
import { isOutage, lineTo } from './line.ts';
import { knownIds, tellNewIds } from './new-ids.ts';
import { changeOutbox, type Entry, readOutbox, type Slot } from './outbox.ts';
import { planOn, type Request } from './plan.ts';
import { cachePreview } from './preview.ts';
import { slotsIn, withCurrentIds } from './references.ts';
import { alreadyLanded, withWrite } from './rehearse.ts';
import { type Replayed, replay } from './replay.ts';
import { shownIds, viewOf } from './view.ts';

interface Attempt<Data> extends Request<Data> {
  key: string;
  means: Record<string, Slot>;
  options: WriteOptions;
}

/** Pushes a write after those that wait. If the remote does not answer, it waits with them. */
export async function land<Data>(
  branch: OwnBranch,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const { operation, input, actor } = planner;
  const { recording } = operation as Partial<Write>;
  if (recording === 'checkout') return landInCheckout(branch, planner, options);
  const request = { operation, input, actor, now: branch.store.now() };
  if (options.dryRun) {
    const board = await (await viewOf(branch)).board();
    return { board, change: await planOn(branch, board, request), recorded: 'none', commit: null };
  }

  const mayWait = options.entry !== undefined && !operation.neverWaits;
  const isHeldBack = (options.push === false && recording !== 'local') || options.commit === false;
  if (isHeldBack && operation.neverWaits && branch.place.remote) {
    throw new KanbanError('usage', 'On a board with its own branch, this is always pushed', {
      hint: 'Leave out the flag that holds it back.',
    });
  }
  const { result } = await inContact(branch, actor, async (replayed, pause) => {
    const means = slotsIn(input, knownIds(branch, actor, readOutbox(branch), await shownIds(branch)));
    const attempt: Attempt<Data> = { ...request, key: randomBytes(6).toString('hex'), means, options };
    const { countsAsShown } = operation;
    if (countsAsShown === true || countsAsShown?.(input as never)) attempt.input = await pinnedAsShown(branch, attempt);
    const since = branch.findTip();
    if (isHeldBack && mayWait && since && branch.place.remote)
      return wait(branch, attempt, since, 'It is not pushed yet');
    try {
      return await push(branch, attempt, replayed, pause);
    } catch (error) {
      if (!mayWait || !since || !isOutage(error)) throw withAdvice(branch, error);
      return wait(branch, attempt, since, (error as Error).message.split('\n')[0]?.replace(/\.$/, '') ?? '');
    }
  });
  const { sent, change } = result;
  if (change.outputFolder) mkdirSync(resolve(branch.store.project.root, change.outputFolder), { recursive: true });
  if (sent) branch.store.warn(`Sent ${sent === 1 ? '1 write' : `${sent} writes`} that had waited`);
  return result;
}

/** "Comment 2" is the one that the user saw there, whatever the fetch and the outbox are about to put before it. */
async function pinnedAsShown(branch: OwnBranch, attempt: Attempt<unknown>): Promise<unknown> {
  try {
    const view = await viewOf(branch);
    const input = withCurrentIds(attempt.input, attempt.means, new Map(view.preview.ids));
    const { pinnedInput } = await planOn(branch, await view.board(), { ...attempt, input });
    return { ...pinnedInput, ...(attempt.input as object) };
  } catch (error) {
    // What this clone has not seen yet is for the newest board to answer.
    if (error instanceof KanbanError) return attempt.input;
    throw error;
  }
}

type Outcome<Data> = Landed<Data> & { sent?: number };

async function push<Data>(
  branch: OwnBranch,
  attempt: Attempt<Data>,
  replayed: Replayed,
  pause: Pause,
): Promise<Outcome<Data>> {
  const line = await lineTo(branch);
  const newest = await line.fetch();
  // Nothing that waits can land until the config is mended.
  const standIn = attempt.operation.mendsConfig && (await standInFor(branch, newest));
  const fetched = standIn ? newest : await replay(branch, line, newest, replayed);
  const input = withCurrentIds(attempt.input, attempt.means, replayed.ids);
  const decide = async (tip: string | undefined, isRetry: boolean) => {
    const board = (standIn && (await standInFor(branch, tip))) || (await boardToChange(branch, tip));
    const change = await planOn(branch, branch.store.report(board), { ...attempt, input }).catch((error) => {
      throw isRetry ? asLostRace(error) : error;
    });
    return { ...draftOf(board, change, attempt.options.message), writeId: attempt.key, board, change };
  };
  // Another writer in this clone could forget the IDs that this one may still have to wait with.
  const { draft, commit } = await line.swap(fetched, decide, Object.keys(attempt.means).length > 0 ? undefined : pause);
  const recorded = !commit ? 'none' : line.origin ? 'pushed' : 'committed';
  const note =
    recorded === 'committed' ? `Committed to the local branch ${branch.name}: there is no remote` : undefined;
  return { board: draft.board, change: draft.change, recorded, commit, note, sent: replayed.sent.length };
}

async function wait<Data>(
  branch: OwnBranch,
  attempt: Attempt<Data>,
  since: string,
  why: string,
): Promise<Outcome<Data>> {
  const { key, actor, now, options } = attempt;
  const view = await viewOf(branch);
  const ids = new Map(view.preview.ids);
  const input = withCurrentIds(attempt.input, attempt.means, ids);
  // From here on the IDs are spelt as they are now, and those of writes that have landed can no longer change.
  const unsettled = [...ids].filter(([slot]) => !view.outbox.landed[slot]);
  const pending = new Map(unsettled.filter(([slot]) => Object.values(attempt.means).includes(slot)));
  const made = { key, do: options.entry ?? '', input, actor, at: now.toISOString(), message: options.message, since };
  const entry: Entry = { ...made, summary: '', ids: [], means: slotsIn(input, pending) };
  tellNewIds(branch, actor, view.outbox, ids);

  const board = await view.board();
  // A fetch that got through just before the line broke may have brought this very write.
  const landed = await alreadyLanded(branch, entry, view.tip, ids);
  if (landed?.change)
    return { board, change: landed.change as Landed<Data>['change'], recorded: 'pushed', commit: view.tip };
  const change = await planOn(branch, board, { ...attempt, input });
  if (change.files.length === 0)
    return { board, change, recorded: 'none', commit: null, note: `${why}. This is by the board as last fetched` };
  const issued = issuedIds(board, change.files);
  const { pinnedInput } = change;
  const pinned = pinnedInput && { input: pinnedInput, means: slotsIn(pinnedInput, new Map(unsettled)) };
  changeOutbox(branch, ({ entries }) => entries.push({ ...entry, ...pinned, summary: change.summary, ids: issued }));
  cachePreview(branch, view.tip, readOutbox(branch), withWrite(view.preview, key, change, issued));
  const note = `${why}. The write waits in this clone, and goes with the next one, or with: yurtle-kanban sync`;
  return { board, change, recorded: 'pending', commit: null, note };
}

/** Skills and agents' settings belong with the code, but are made from the branch's config. */
async function landInCheckout<Data>(
  branch: OwnBranch,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const own = await (await viewOf(branch)).board();
  const board = new Board({ ...own.source, snapshot: withCheckout(own) });
  const plan: Planner<Data>['plan'] = async (_, circumstances) => ({
    ...(await planner.plan(board, circumstances)),
    folders: [],
  });
  return writeLocally(branch.store, { ...planner, plan }, options);
}

function withAdvice({ name }: OwnBranch, cause: unknown): unknown {
  const { code, message } = cause as KanbanError;
  if (code !== 'unreachable' && code !== 'declined') return cause;
  const hint =
    code === 'declined'
      ? `Everyone who writes to the board has to be allowed to push to ${name}.`
      : 'This write cannot wait in the outbox. Try again when the remote answers.';
  return new KanbanError(code, message, { hint, cause });
}
