import { appendHistory, decode, encode, parseDocument, readBody, withHistoryOf } from '@yurtle-kanban/yurtle';
import { mapSides, mergeDocuments } from '@yurtle-kanban/yurtle/merge';
import { KanbanError } from '../errors.ts';
import { sameName } from '../items/fields.ts';
import type { Item } from '../items/item.ts';
import type { Context } from '../operations/operation.ts';
import { historyEntry } from '../operations/transition.ts';

/** A file before the write, after it, and now. */
export interface Versions {
  before: Uint8Array;
  after: Uint8Array;
  now: Uint8Array;
}

/** The file as it is now, less what the write did to it. Its status history stays whole. */
export function revertItem(name: string, versions: Versions, actor: string): Uint8Array {
  const { text: now, encoding } = decode(versions.now);
  const [before, after] = [decode(versions.before).text, decode(versions.after).text];
  const sides = { base: after, ours: now, theirs: withHistoryOf(before, after) };
  const { text, conflicts } = mergeDocuments(sides);
  if (now !== after) {
    const comments = mapSides(sides, (side) => readBody(side).comments.map((each) => JSON.stringify(each)));
    const written = comments.base.filter((each) => !comments.theirs.includes(each));
    const isReplaced = comments.ours.some((each) => !comments.base.includes(each) && !comments.theirs.includes(each));
    if (isReplaced && written.some((each) => !comments.ours.includes(each))) conflicts.push('comment');

    // Someone who claimed it, or moved it away and back, relies on where it is.
    const { base, ours, theirs } = mapSides(sides, (side) => parseDocument(side, ''));
    const isMovedByOthers = ours.history.slice(base.history.length).some(({ by }) => !sameName(by, actor));
    if (isMovedByOthers && base.fields.status !== theirs.fields.status && ours.fields.status !== theirs.fields.status)
      conflicts.push('status');
  }
  if (conflicts.length > 0) throw changedSince(`the ${[...new Set(conflicts)].join(' and ')} of ${name}`);
  return encode(text, encoding);
}

/** Going back is one more move. */
export function withMoveBack(context: Context, content: Uint8Array, item: Item): Uint8Array {
  const { text, encoding } = decode(content);
  const entry = historyEntry(context, { status: item.status, ...(item.inExtraColumn && { column: item.column }) });
  return encode(appendHistory(text, [...entry, ['undo', true]]), encoding);
}

/** Moves that were made and undone since leave only history behind. */
export function isSameButForHistory(a: Uint8Array, b: Uint8Array): boolean {
  const words = (bytes: Uint8Array): string => withHistoryOf(decode(bytes).text, '').replace(/\s+/g, ' ').trim();
  return words(a) === words(b);
}

export function changedSince(what: string): KanbanError {
  return new KanbanError('conflict', `${what} changed since`, { hint: 'Nothing was undone. Make the change by hand.' });
}
