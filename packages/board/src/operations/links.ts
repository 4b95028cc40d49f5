import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { idKey, sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { findImported } from '../items/other-names.ts';
import { dependencyPath, describeChain, findTarget } from '../rules/dependencies.ts';

/** Each ID once, spelled as it already stands in `current`, else as the board spells it. */
export function spellLinks(board: Board, ids: readonly string[], current: readonly string[] = []): string[] {
  const spelled = ids.map(
    (id) => current.find((own) => sameId(own, id)) ?? (findTarget(board, id) ?? findImported(board, id))?.id ?? id,
  );
  return [...new Map(spelled.map((id) => [idKey(id), id])).values()];
}

/** Checks dependencies that an item does not have yet. `item` is absent when it is being created. */
export function checkNewDependencies(
  board: Board,
  id: string,
  item: Item | undefined,
  targets: readonly string[],
  allowUnknown = false,
): void {
  for (const targetId of targets) {
    if (sameId(targetId, id)) throw new KanbanError('refused', `${id} cannot depend on itself`);
    const target = board.find(targetId) ? board.requireWritable(targetId) : board.findArchived(targetId);
    if (!target && !allowUnknown) refuseUnknown(board, targetId);
    const loop = item && target && dependencyPath(board, target, item);
    if (loop) throw new KanbanError('refused', `That would make a dependency loop: ${describeChain([id, ...loop])}`);
  }
}

function refuseUnknown(board: Board, id: string): void {
  try {
    board.require(id);
  } catch (cause) {
    if (!(cause instanceof KanbanError) || cause.code !== 'not_found') throw cause;
    const hint = `${cause.hint ?? ''} --allow-unknown records it all the same.`.trim();
    throw new KanbanError('not_found', `Unknown dependency: ${id}`, { hint, cause });
  }
}
