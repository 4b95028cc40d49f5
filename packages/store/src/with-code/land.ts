import type { Board } from '@yurtle-kanban/board';
import type { Write } from '@yurtle-kanban/board/operations';
import type { StoreContext } from '../context.ts';
import { writeLocally } from '../write/local.ts';
import type { Planner } from '../write/planner.ts';
import type { Landed, WriteOptions } from '../write/result.ts';
import { warnOfUnpublished } from './after-push.ts';
import { LocalEdit } from './local-edit.ts';
import { isPushed } from './settings.ts';

/** Writes to the checkout, or to the remote where the options or the config ask for a push. */
export async function land<Data>(
  store: StoreContext,
  planner: Planner<Data>,
  options: WriteOptions,
  shown: (disk: Board) => Promise<Board>,
): Promise<Landed<Data>> {
  const config = await store.loader.config();
  const pushed = isPushed(config, options);
  const mayReserve = !options.dryRun && options.push !== false && (pushed || config.sync.idBranch !== null);
  const reserver = mayReserve ? new (await import('../write/id-branch.ts')).IdReserver(store, planner) : undefined;
  const { seesCheckout, recording } = planner.operation as Partial<Write>;
  const edit =
    seesCheckout || recording === 'checkout' ? undefined : new LocalEdit(store, reserver ?? planner, options, shown);
  const outermost = edit ?? reserver ?? planner;
  try {
    const landed = pushed
      ? await (await import('../write/pushed.ts')).writePushed(store, config, outermost, options)
      : await writeLocally(store, outermost, options);
    const { itemId } = landed.change;
    if (landed.recorded !== 'pushed')
      Object.assign(landed, { board: edit?.board ?? landed.board, note: landed.note ?? edit?.note });
    else if (planner.operation.handsOver && itemId) await warnOfUnpublished(store, landed.board, itemId);
    // For `next-id` the reservation is the whole write.
    const commit = landed.change.files.length === 0 ? reserver?.commit : null;
    return commit ? { ...landed, recorded: 'pushed', commit } : landed;
  } catch (error) {
    throw await (await import('../write/advice.ts')).withAdvice(
      store,
      error,
      (planner.input as { id?: unknown }).id,
      pushed,
    );
  }
}
