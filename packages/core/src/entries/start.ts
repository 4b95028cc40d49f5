import { type Item, type ItemView, itemView, KanbanError, sameName } from '@yurtle-kanban/board';
import {
  COMMAND_LINE_ONLY,
  FLAG,
  type InputOf,
  ITEM,
  ITEM_SCHEMA,
  objectWith,
  optional,
  orNull,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { asKanbanError, type WriteResult, writeJson } from '@yurtle-kanban/store';
import { type CheckoutPlan, carryOut, planCheckout } from '@yurtle-kanban/store/code/item-branch';
import { type Call, defineTask, type TaskCall } from '../catalogue/entry.ts';
import { claim } from './claims.ts';

export interface Started extends WriteResult {
  item: ItemView;
  branch: string;
  isNewBranch: boolean;
  /** The folder to work in, if that is not the one that was opened. */
  worktree: string | null;
  /** What was done about the branch, in words. */
  checkout: string;
}

const params = {
  id: ITEM,
  worktree: optional(FLAG, 'Check the branch out in a folder of its own, beside this one'),
  path: optional(shownAs('folder', TEXT), 'The folder for that worktree', { withheld: COMMAND_LINE_ONLY }),
  from: optional(shownAs('revision', TEXT), 'Where a new branch starts. By default here'),
  lease: claim.params.lease,
  takeOver: claim.params.takeOver,
};

export const start = defineTask({
  description: "Claim an item and switch to its branch. There, . stands for the item's ID",
  examples: ['start FEAT-001', 'start FEAT-001 --worktree --agent sam'],
  effect: 'write',
  withheld: { http: "It would switch the server's own checkout. Use claim" },
  params,
  output: objectWith({
    success: 'boolean',
    message: 'string',
    item: ITEM_SCHEMA,
    recorded: 'string',
    branch: 'string',
    new_branch: 'boolean',
    worktree: orNull('string'),
  }),
  perform: startItem,
  json: (started) => ({
    ...writeJson({ ...started, message: `${started.message}\n${started.checkout}` }),
    branch: started.branch,
    new_branch: started.isNewBranch,
    worktree: started.worktree,
  }),
});

async function startItem(call: TaskCall, input: InputOf<typeof params>): Promise<Started> {
  const { store, options } = call;
  const { id, worktree, path, from, lease, takeOver } = input;
  const place = { worktree: path ?? worktree, from };
  const board = await ((await store.config()).sync.ownBranch ? store.peek() : store.readHolding(id));
  const seen = board.find(id);
  const early = seen && (await planCheckout(store, board, seen, place));
  const claimed =
    seen && !early?.start && (await isPastClaiming(call, seen))
      ? unchanged(itemView(board, seen))
      : await call.write('claim', { id, lease, takeOver });
  const item = claimed.item as ItemView;

  try {
    // The claim may be the first that this clone hears of the item, or of a new ID that it got in the outbox.
    const plan = (seen?.id === item.id && early) || (await planCheckout(store, board, item, place));
    if (!options.dryRun) await carryOut(plan);
    const elsewhere = plan.folder === plan.repository.topLevel ? null : plan.folder;
    const made = { branch: plan.branch, isNewBranch: plan.start !== undefined, worktree: elsewhere };
    return { ...claimed, item, ...made, checkout: describeCheckout(plan) };
  } catch (error) {
    const cause = asKanbanError(error);
    if (!cause) throw error;
    const message = `${item.id} is claimed for ${item.assignee}, but checking out its branch failed. ${cause.message}`;
    throw new KanbanError(cause.code, message, {
      hint: `Mend that and run the same command again, or give the item back: yurtle-kanban release ${item.id}`,
      details: { claimed: true, recorded: claimed.recorded },
      cause,
    });
  }
}

/** Its holder may go back to the branch of an item that is in review or blocked. */
async function isPastClaiming({ store, options }: Call, { status, assignee }: Item): Promise<boolean> {
  return ['review', 'blocked'].includes(status) && sameName(assignee, (await store.actor(options.agent)).name);
}

function unchanged(item: ItemView): WriteResult {
  const message = `${item.id} is already ${item.assignee}'s, and stays in ${item.statusLabel}`;
  return { message, item, files: [], recorded: 'none', commit: null, note: null, data: undefined };
}

function describeCheckout({ repository, branch, start, folder, step }: CheckoutPlan): string {
  const named = start ? `the new branch ${branch}, from ${start.label}` : `the branch ${branch}`;
  if (step === 'switch') return `Switched to ${named}`;
  if (step === 'add_worktree') return `Made the worktree ${folder} on ${named}`;
  return folder === repository.topLevel ? `Already on ${named}` : `The branch ${branch} is checked out in ${folder}`;
}
