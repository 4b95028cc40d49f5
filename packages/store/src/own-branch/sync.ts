import { counted, KanbanError } from '@yurtle-kanban/board';
import { diffBoards } from '@yurtle-kanban/board/team';
import { mergeBase, readRef } from '@yurtle-kanban/git/read';
import type { SyncOptions, SyncResult } from '../layout.ts';
import { withWriteLock } from '../write/lock.ts';
import type { OwnBranch } from './branch.ts';
import { unlessConfigIsBroken } from './broken-config.ts';
import { inContact } from './contact.ts';
import { updateFolders } from './folders.ts';
import { handEdits } from './hand-edits.ts';
import { lineTo } from './line.ts';
import { changeOutbox, type Entry } from './outbox.ts';
import { publish } from './publish.ts';
import { replay } from './replay.ts';
import { shown } from './status.ts';

/** Fetches, sends what waits, publishes hand edits if asked, and says what is new. */
export async function sync(
  branch: OwnBranch,
  { push, retry, drop, agent }: SyncOptions,
  isNew = false,
): Promise<SyncResult> {
  const seen = branch.findTip();
  const result: SyncResult = {
    remote: branch.place.remote ?? null,
    branch: branch.name,
    commit: seen ?? null,
    current: true,
    changes: [],
    note: null,
  };
  const dropped = retry || drop ? await withWriteLock(branch.store, () => settle(branch, retry, drop)) : [];
  if (drop && !retry && !push) return { ...result, dropped: dropped.map(shown) };

  const contact = await inContact(branch, await branch.store.actor(agent), async (replayed) => {
    const line = await lineTo(branch);
    const fetched = await line.fetch();
    if (!fetched)
      throw new KanbanError('not_found', `There is no branch ${branch.name}, which sync.own_branch names`, {
        hint: 'Start the board with: yurtle-kanban init --team',
      });
    if (!branch.findTip()) return undefined;
    const tip = await replay(branch, line, fetched, replayed);
    return { fetched, published: push ? await publish(branch, line, tip, await handEdits(branch), agent) : undefined };
  });
  if (!contact.result)
    return { ...result, current: false, note: 'The board has moved back to the code. Get it with: git pull' };
  const { fetched, published } = contact.result;
  const tip = branch.tip();
  // Reads are then quick, and need nothing more from the network in a partial clone.
  const board = await branch.newestBoard(tip);
  const before = seen && seen !== fetched ? await unlessConfigIsBroken(branch.boardAt(seen)) : undefined;
  const changes = before ? diffBoards(before, await branch.boardAt(fetched)) : [];
  const isFirst = isNew || !seen || (seen !== fetched && !before);
  return {
    ...result,
    commit: tip,
    changes,
    ...(isFirst && { found: board.handles.length }),
    note: await noteOn(branch, tip, push),
    sent: contact.replayed.sent,
    renumbered: contact.renumbered.concat(published?.renumbered ?? []),
    refused: contact.replayed.refused.map((entry) => ({ ...shown(entry), reason: entry.reason ?? '' })),
    dropped: dropped.map(shown),
    ...(published && { published: published.paths, conflicts: published.conflicts }),
  };
}

/** Lets refused writes wait again, or drops writes. Gives those that it dropped. */
async function settle(branch: OwnBranch, retry: string | undefined, drop: string | undefined): Promise<Entry[]> {
  let dropped: Entry[] = [];
  changeOutbox(branch, (outbox) => {
    dropped = drop ? named(outbox.entries, drop) : [];
    for (const entry of retry ? named(outbox.entries, retry) : []) entry.reason = undefined;
    outbox.entries = outbox.entries.filter((entry) => !dropped.includes(entry));
  });
  await updateFolders(branch);
  return dropped;
}

/** `all` is every refused write. A pending one has to be named. */
function named(entries: readonly Entry[], name: string): Entry[] {
  if (name === 'all') return entries.filter(({ reason }) => reason !== undefined);
  const found = entries.filter(({ key }) => key.startsWith(name));
  if (found.length === 1) return found;
  throw new KanbanError(
    'not_found',
    `${found.length > 1 ? 'Several writes have' : 'No write in the outbox has'} the key ${name}`,
    {
      hint: 'See the keys with: yurtle-kanban status',
    },
  );
}

async function noteOn(branch: OwnBranch, tip: string, push: boolean | undefined): Promise<string | null> {
  const { repository, name, place } = branch;
  if (!place.remote) return `There is no remote, so the board is the local branch ${name}`;
  const local = readRef(repository, `refs/heads/${name}`);
  if (local && !mergeBase(repository, local, tip)) {
    return `Your local branch ${name} shares no commit with the board on ${place.remote}, and is not shown`;
  }
  const count = push ? 0 : (await handEdits(branch)).length;
  return count > 0
    ? `${counted(count, 'file has', 'files have')} edits made by hand. Publish them with: yurtle-kanban sync --push`
    : null;
}
