import type { Board } from '../board.ts';
import { readCriteria } from '../items/details.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { isPickable } from '../rules/picking.ts';
import { isCompleted } from '../rules/resolutions.ts';
import { firstFew } from '../wording.ts';
import { descendantsOf, openChildren, parentsOf } from './family.ts';
import { namersOf } from './namers.ts';

export interface Finishing {
  /** Open children and unticked criteria. */
  warnings: string[];
  /** What could not be picked before, and can now: by its assignee, if it has one. */
  pickable: Item[];
}

/** What follows when a write finishes some items. It judges the whole write, so a parent may go with its children. */
export function finishingOf(before: Board, after: Board, movedIds: readonly string[], now: Date): Finishing {
  const finished = [...new Set(movedIds)]
    .flatMap((id) => after.find(id) ?? [])
    .filter((item) => item.finished && !before.find(item.id)?.finished);
  const canPick = (board: Board, item: Item | undefined): boolean =>
    item?.status === 'ready' && isPickable(board, item, item.assignee ?? undefined, now);
  const pickable = [...heldUpBy(after, finished)].filter(
    (item) => canPick(after, item) && after.find(item.id) === item && !canPick(before, before.find(item.id)),
  );
  return { warnings: finished.flatMap((item) => looseEnds(after, item)), pickable: sortItems(pickable, pickOrder) };
}

function heldUpBy(board: Board, finished: readonly Item[]): Set<Item> {
  // A dependency on a replaced item passes to its replacement.
  const awaited = new Set(finished);
  for (const item of awaited) for (const replaced of namersOf(board, 'supersededBy', item)) awaited.add(replaced.item);
  const freed = new Set([...awaited].flatMap((item) => namersOf(board, 'dependsOn', item).map((each) => each.item)));
  return new Set([
    ...freed,
    ...[...freed, ...finished].flatMap((item) => descendantsOf(board, item)),
    ...finished.flatMap((item) => parentsOf(board, item)),
  ]);
}

function looseEnds(board: Board, item: Item): string[] {
  const children = openChildren(board, item).map(({ id }) => id);
  // Nobody expects the criteria of dropped work to be met.
  const unticked = isCompleted(item) ? readCriteria(board.readText(item)).filter(({ checked }) => !checked) : [];
  return [
    children.length > 0 && `${item.id} still has open children: ${firstFew(children)}`,
    unticked.length > 0 &&
      `${item.id} still has unticked criteria: ${firstFew(unticked.map(({ number, text }) => `#${number} ${text}`))}`,
  ].filter((warning) => warning !== false);
}
