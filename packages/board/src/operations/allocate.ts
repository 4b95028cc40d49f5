import { ALLOCATIONS_FILE, nextFreeId, refuseTaken, withReservations } from '@yurtle-kanban/ids';
import type { Board } from '../board.ts';
import type { BoardConfig } from '../config/model.ts';
import { requireId, withIdErrors } from '../items/ids.ts';
import { BUILT_IN_PREFIXES } from '../items/types.ts';
import type { Snapshot } from '../snapshot.ts';
import { formatTime } from '../time.ts';
import { type Actor, type Context, type FileChange, textFile } from './operation.ts';

export { removedFiles, splitId } from '@yurtle-kanban/ids';

export function prefixFor(board: Board, settings: BoardConfig, type: string): string {
  const ownPrefix = ({ theme }: BoardConfig): string | undefined => theme.types[type]?.prefix;
  return (
    ownPrefix(settings) ?? BUILT_IN_PREFIXES.get(type) ?? board.config.boards.map(ownPrefix).find(Boolean) ?? 'TASK'
  );
}

export function nextId(context: Context, prefix: string): string {
  const { board, ids } = context;
  if (ids) return ids.nextId(prefix);
  const here = { snapshot: board.snapshot, files: board.filesWithHighest(prefix) };
  return withIdErrors(() => nextFreeId(prefix, here, context.takenElsewhere));
}

/** An ID that the user chose. */
export function requireUnusedId(context: Context, given: string): string {
  const id = requireId(given.trim());
  refuseTakenId(context, id);
  return id;
}

export function refuseTakenId({ board, takenElsewhere }: Context, id: string): void {
  withIdErrors(() => refuseTaken(id, board.source, takenElsewhere));
}

/** The allocation file with these IDs added. */
export function recordAllocations({ board, actor, now, ids: batch }: Context, ids: readonly string[]): FileChange[] {
  batch?.record(ids);
  return batch ? [] : allocationFile(board.snapshot, ids, actor, now);
}

/** As `recordAllocations`, for a branch that holds no board. */
export function allocationFile(snapshot: Snapshot, ids: readonly string[], actor: Actor, now: Date): FileChange[] {
  const text = withIdErrors(() => withReservations(snapshot, ids, { by: actor.name, at: formatTime(now) }));
  return text === undefined ? [] : [textFile(ALLOCATIONS_FILE, text)];
}
