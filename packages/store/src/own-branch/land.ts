import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Board, KanbanError } from '@yurtle-kanban/board';
import type { Write } from '@yurtle-kanban/board/operations';
import { issuedIds } from '@yurtle-kanban/board/team/operations';
import type { Pause } from '@yurtle-kanban/git';
import { withCheckout } from '../sources/with-checkout.ts';
import { writeLocally } from '../write/local.ts';
import type { Planner } from '../write/planner.ts';
import type { Landed, WriteOptions } from '../write/result.ts';
import type { OwnBranch } from './branch.ts';
import { inContact } from './contact.ts';
import { isOutage } from './line.ts';
import { knownIds, tellNewIds } from './new-ids.ts';
import { changeOutbox, type Entry, type Outbox, readOutbox, waiting } from './outbox.ts';
import { planOn } from './plan.ts';
import { cachePreview } from './preview.ts';
import { type Attempt, pushAlone, pushTogether } from './push.ts';
import { slotsIn, withCurrentIds } from './references.ts';
import { alreadyLanded, withWrite } from './rehearse.ts';
import type { Replayed } from './replay.ts';
import { shownIds, viewOf } from './view.ts';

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

  const mayWait = options.entry !== undefined && !operation.neverWaits && !options.neverWait;
  const isHeldBack = (options.push === false && recording !== 'local') || options.commit === false;
  if (isHeldBack && operation.neverWaits && branch.place.remote) {
    throw new KanbanError('usage', 'On a board with its own branch, this is always pushed', {
      hint: 'Leave out the flag that holds it back.',
    });
  }
  const attempt: Attempt<Data> = {
    ...request,
    key: options.writeId ?? randomBytes(6).toString('hex'),
    means: {},
    options,
  };
  const since = mayWait ? branch.findTip() : undefined;
  const waitAfter = (error: unknown): ((settled: Attempt<Data>) => Promise<Landed<Data>>) => {
    if (!since || !isOutage(error)) throw withAdvice(branch, error);
    return (settled) => wait(branch, settled, since, (error as Error).message.split('\n')[0]?.replace(/\.$/, '') ?? '');
  };
  const landed =
    isHeldBack || operation.mendsConfig || countsAsShown(attempt) || mayRenameIds(readOutbox(branch))
      ? await alone(branch, attempt, async (settled, replayed, pause) => {
          if (isHeldBack && since && branch.place.remote) return wait(branch, settled, since, 'It is not pushed yet');
          return pushAlone(branch, settled, replayed, pause).catch((error) => waitAfter(error)(settled));
        })
      : await pushTogether(branch, attempt).catch((error) => alone(branch, attempt, waitAfter(error)));
  const { outputFolder } = landed.change;
  if (outputFolder) mkdirSync(resolve(branch.store.project.root, outputFolder), { recursive: true });
  return landed;
}

function countsAsShown({ operation, input }: Attempt<unknown>): boolean {
  return operation.countsAsShown === true || Boolean(operation.countsAsShown?.(input as never));
}

/** An ID in a write's input may then stand for another, which only its own actor's notes can tell. */
function mayRenameIds(outbox: Outbox): boolean {
  return waiting(outbox).length > 0 || Object.values(outbox.landed).some(({ first, id }) => first !== id);
}

/** Holds the lock for one write, once it is known what its input means. */
async function alone<Data>(
  branch: OwnBranch,
  attempt: Attempt<Data>,
  work: (settled: Attempt<Data>, replayed: Replayed, pause: Pause) => Promise<Landed<Data>>,
): Promise<Landed<Data>> {
  const { actor, input } = attempt;
  const { result } = await inContact(branch, actor, async (replayed, pause) => {
    const means = slotsIn(input, knownIds(branch, actor, readOutbox(branch), await shownIds(branch)));
    const settled = { ...attempt, means };
    if (countsAsShown(attempt)) settled.input = await pinnedAsShown(branch, settled);
    return work(settled, replayed, pause);
  });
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

async function wait<Data>(
  branch: OwnBranch,
  attempt: Attempt<Data>,
  since: string,
  why: string,
): Promise<Landed<Data>> {
  const { key, actor, now, options } = attempt;
  const view = await viewOf(branch);
  const ids = new Map(view.preview.ids);
  const input = withCurrentIds(attempt.input, attempt.means, ids);
  // From here on the IDs are spelt as they are now, and those of writes that have landed can no longer change.
  const unsettled = [...ids].filter(([slot]) => !view.outbox.landed[slot]);
  const pending = new Map(unsettled.filter(([slot]) => Object.values(attempt.means).includes(slot)));
  const made = {
    key,
    do: options.entry ?? '',
    input,
    actor,
    at: now.toISOString(),
    message: options.message,
    author: options.author,
    since,
  };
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
