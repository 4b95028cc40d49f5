import * as ids from '@yurtle-kanban/ids';
import { KanbanError } from '../errors.ts';

export { idAfter, idKey, isPrefix, looksLikeId, numericId, sameId } from '@yurtle-kanban/ids';

export function requireId(text: string): string {
  return withIdErrors(() => ids.requireId(text));
}

export function requirePrefix(text: string): string {
  return withIdErrors(() => ids.requirePrefix(text));
}

/** The allocator is below the board and has errors of its own. Callers of the board get KanbanErrors. */
export function withIdErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof ids.IdError)) throw cause;
    throw new KanbanError(cause.code, cause.message, { hint: cause.hint, cause });
  }
}

/** Matches an ID with any number of zeros before its last number. */
export function idPattern(id: string): string {
  return escapeForPattern(ids.idKey(id)).replace(/\d+$/, '0*$&');
}

export function escapeForPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
