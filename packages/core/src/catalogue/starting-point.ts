import { idKey } from '@yurtle-kanban/board';
import { descriptionIn, mergeDescription, mergedNotice, type UpdateInput } from '@yurtle-kanban/board/operations';
import { blobHash } from '@yurtle-kanban/git/hash';
import { decode } from '@yurtle-kanban/yurtle/text';
import type { Call } from './entry.ts';
import { lastRead, noteRead } from './last-read.ts';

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

/** The descriptions that one plan replaces. */
export class Rewrites {
  readonly #call: Call;
  readonly #written = new Map<string, { id: string; description: string }>();

  constructor(call: Call) {
    this.#call = call;
  }

  /** Takes an `update` whose input is not checked yet. A second one for an item starts from the first. */
  async settle(input: Record<string, unknown>): Promise<object> {
    const { id, description, baseDescription = '' } = input;
    if (typeof id !== 'string' || typeof description !== 'string' || typeof baseDescription !== 'string') return input;
    if (id.startsWith('$')) return input;
    const earlier = this.#written.get(idKey(id));
    this.#written.set(idKey(id), { id, description });
    if (input.overwrite && input.overwrite !== 'false') return input;
    if (earlier) return { baseDescription: earlier.description, ...input };
    return withStartingPoint(this.#call, { ...input, overwrite: undefined } as UpdateInput);
  }

  noteWritten(): void {
    for (const item of this.#written.values()) noteRead(this.#call, item);
  }
}
