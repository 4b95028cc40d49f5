import { descriptionIn, mergeDescription, mergedNotice, type UpdateInput } from '@yurtle-kanban/board/operations';
import { blobHash } from '@yurtle-kanban/git/hash';
import { decode } from '@yurtle-kanban/yurtle/text';
import type { Call } from './entry.ts';
import { lastRead } from './last-read.ts';

/**
 * Says in an edit's input which version it was made on, before anything is fetched. The operation can then merge it
 * with whatever it meets: the remote's newest commit, or that of a later replay.
 */
export async function withStartingPoint(call: Call, input: UpdateInput): Promise<UpdateInput> {
  const { store, options } = call;
  const { id, description, expectedHash } = input;
  const board = await store.peek();
  const item = board.find(id);
  const read = input.baseDescription ?? (expectedHash === undefined ? lastRead(call, id) : undefined);
  if (!item) return description === undefined || read === undefined ? input : { ...input, baseDescription: read };

  // The remote has never seen a version that has this checkout's edits in it.
  const shared = await store.sharedVersion(item.path, options);
  if (expectedHash !== undefined)
    return shared && expectedHash === item.hash ? { ...input, expectedHash: blobHash(shared) } : input;
  if (description === undefined || input.overwrite) return input;
  const shown = descriptionIn(board.readText(item));
  const merged = read === undefined ? description : mergeDescription(item.id, read, description, shown);
  if (merged.trim() !== description.trim() && read !== shown) store.warn(mergedNotice(item.id));
  return { ...input, description: merged, baseDescription: shared ? descriptionIn(decode(shared).text) : shown };
}
