import type { BoardStatus, WaitingWrite } from '../layout.ts';
import type { OwnBranch } from './branch.ts';
import { handEdits } from './hand-edits.ts';
import { changedIds } from './new-ids.ts';
import { type Entry, readOutbox, waiting } from './outbox.ts';
import { fetchedAt } from './refresh.ts';

export async function status(branch: OwnBranch): Promise<BoardStatus> {
  const outbox = readOutbox(branch);
  const edits = branch.findTip() ? await handEdits(branch) : [];
  const renumbered = changedIds(branch, outbox);
  return {
    layout: 'own-branch',
    remote: branch.place.remote ?? null,
    branch: branch.name,
    fetchedAt: fetchedAt(branch),
    unpublished: edits.map(({ shownPath, id, base, content }) => ({
      path: shownPath,
      id,
      change: !content ? 'removed' : base ? 'changed' : 'added',
    })),
    pending: waiting(outbox).map(shown),
    refused: outbox.entries.flatMap((entry) =>
      entry.reason === undefined ? [] : { ...shown(entry), reason: entry.reason },
    ),
    ...(renumbered.length > 0 && { renumbered }),
  };
}

export function shown({ key, do: name, input, actor, at, summary }: Entry): WaitingWrite {
  return { key, do: name, input, actor: actor.name, at, summary };
}
