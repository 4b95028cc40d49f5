import type { Actor } from '@yurtle-kanban/board/operations';
import type { Pause } from '@yurtle-kanban/git';
import { withWriteLock } from '../write/lock.ts';
import type { OwnBranch } from './branch.ts';
import { updateFolders } from './folders.ts';
import { type Renumbered, tellNewIds } from './new-ids.ts';
import { changeOutbox, isRecent, landedIds, readOutbox } from './outbox.ts';
import { Replayed } from './replay.ts';

/** Runs work that may replay the outbox. However it ends, the user hears what the replay did, and the hooks run. */
export async function inContact<Result>(
  branch: OwnBranch,
  actor: Actor,
  work: (replayed: Replayed, pause: Pause) => Promise<Result>,
): Promise<{ result: Result; replayed: Replayed; renumbered: Renumbered }> {
  const { store } = branch;
  const replayed = new Replayed();
  const renumbered: Renumbered = [];
  try {
    const result = await withWriteLock(store, async (pause) => {
      try {
        return await work(replayed, pause);
      } finally {
        const outbox = readOutbox(branch);
        renumbered.push(...tellNewIds(branch, actor, outbox, landedIds(outbox)));
        if (Object.values(outbox.landed).some((each) => !isRecent(branch, each))) changeOutbox(branch, () => {});
        await updateFolders(branch);
      }
    });
    return { result, replayed, renumbered };
  } finally {
    for (const { key, summary, reason } of replayed.refused) {
      store.warn(
        `"${summary}" was refused. ${reason?.replace(/\.$/, '')}. It is kept. Use: yurtle-kanban sync --retry ${key}, or --drop ${key}`,
      );
    }
    // A hook may write, so the lock has to be free.
    for (const event of replayed.events) await store.events.publish(event);
  }
}
