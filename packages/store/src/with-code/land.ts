import type { StoreContext } from '../context.ts';
import { writeLocally } from '../write/local.ts';
import type { Planner } from '../write/planner.ts';
import type { Landed, WriteOptions } from '../write/result.ts';

/** Writes to the checkout, or to the remote where the options or the config ask for a push. */
export async function land<Data>(
  store: StoreContext,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const config = await store.loader.config();
  const pushed = options.push ?? (config.sync.push && options.commit !== false);
  const mayReserve = !options.dryRun && options.push !== false && (pushed || config.sync.idBranch !== null);
  const reserver = mayReserve ? new (await import('../write/id-branch.ts')).IdReserver(store, planner) : undefined;
  try {
    const landed = pushed
      ? await (await import('../write/pushed.ts')).writePushed(store, config, reserver ?? planner, options)
      : await writeLocally(store, reserver ?? planner, options);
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
