import type { Board } from '@yurtle-kanban/board';
import { type Change, withChanges } from '@yurtle-kanban/board/operations';
import { issuedIds } from '@yurtle-kanban/board/team/operations';
import { blobHash } from '@yurtle-kanban/git/hash';
import { findWrite } from '@yurtle-kanban/git/read';
import { asKanbanError } from '../errors.ts';
import type { OwnBranch } from './branch.ts';
import { type Entry, landedIds, type Outbox, type Slot, slotsOf, waiting } from './outbox.ts';
import { planOn, requestOf } from './plan.ts';
import type { Preview } from './preview.ts';

/** Runs the waiting writes on a commit, and lands none. */
export async function rehearse(branch: OwnBranch, tip: string, outbox: Outbox): Promise<Preview> {
  let preview: Preview = { files: [], ids: [...landedIds(outbox)], items: [], objections: [] };
  let board = await branch.newestBoard(tip);
  for (const entry of waiting(outbox)) {
    try {
      const landed = await alreadyLanded(branch, entry, tip, new Map(preview.ids));
      if (landed) preview.ids.push(...slotsOf(entry.key, landed.ids));
      if (landed) continue;
      const change = await planOn(branch, board, await requestOf(branch, entry, new Map(preview.ids)));
      preview = withWrite(preview, entry.key, change, issuedIds(board, change.files));
      board = withChanges(board, change.files);
    } catch (cause) {
      const error = asKanbanError(cause);
      if (!error) throw cause;
      preview.objections.push(`"${entry.summary}" no longer fits the board, and is not shown. ${error.message}`);
    }
  }
  return preview;
}

export function withWrite(preview: Preview, key: string, change: Change<unknown>, ids: readonly string[]): Preview {
  const files = new Map(preview.files.map((file) => [file.path, file]));
  for (const { path, content } of change.files) {
    files.set(path, {
      path,
      hash: content ? blobHash(content) : '',
      content: content && Buffer.from(content).toString('base64'),
    });
  }
  return {
    ...preview,
    files: [...files.values()],
    ids: preview.ids.concat(slotsOf(key, ids)),
    items: [...new Set(preview.items.concat(change.itemId ?? []))],
  };
}

/** What an entry did, if it is on the branch although nobody heard so: the answer was lost, or the writer was killed. */
export async function alreadyLanded(
  branch: OwnBranch,
  entry: Entry,
  tip: string,
  current: ReadonlyMap<Slot, string>,
): Promise<{ change: Change<unknown> | undefined; ids: string[] } | undefined> {
  const commit = tip === entry.since ? undefined : findWrite(branch.repository, tip, entry.key, entry.since);
  if (!commit) return undefined;
  // An operation is pure, so on the same commit it hands out the same IDs.
  const board: Board = await branch.boardAt(`${commit}^`);
  try {
    const change = await planOn(branch, board, await requestOf(branch, entry, current));
    return { change, ids: issuedIds(board, change.files) };
  } catch (error) {
    if (!asKanbanError(error)) throw error;
    return { change: undefined, ids: [] };
  }
}
