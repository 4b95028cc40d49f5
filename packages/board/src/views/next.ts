import type { Board } from '../board.ts';
import { sameName } from '../items/fields.ts';
import { itemsOf } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { LAST, pickOrder, sortItems } from '../items/order.ts';
import { DEFAULT_PRIORITY } from '../items/priority.ts';
import { heldBy } from '../items/terms.ts';
import { statusSince } from '../items/times.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { pickableItems } from '../rules/picking.ts';
import { openChildren } from '../structure/family.ts';
import { leaseEnd } from '../team/leases.ts';

export interface Suggestion {
  item: Item;
  kind: 'resume' | 'pick';
  reason: string;
}

/** The actor's longest-running work, else the first item that they can pick. */
export function suggestNext(board: Board, actor: string | undefined, now?: Date): Suggestion | undefined {
  refuseIfHalted(board.config.control);
  const own = board
    .among(heldBy(actor ?? ''))
    .filter((each) => each.status === 'in_progress' && sameName(each.assignee, actor));
  const workable = itemsOf(own).filter((item) => openChildren(board, item).length === 0);
  const [running] = sortItems(workable, (item) => [statusSince(item)?.time ?? LAST, ...pickOrder(item)]);
  if (running) return { item: running, kind: 'resume', reason: `already in progress for ${running.assignee}` };
  const [item] = pickableItems(board, actor, now);
  if (!item) return undefined;
  if (item.status !== 'ready') {
    const isOver = (leaseEnd(item) ?? 0) <= (now?.getTime() ?? 0);
    const reason = isOver ? `the lease of ${item.assignee} has run out` : `${item.assignee} is gone`;
    return { item, kind: 'pick', reason };
  }
  const unranked = item.rankPlace ? 'placed by hand' : `${item.priority ?? DEFAULT_PRIORITY} priority`;
  const standing = item.priorityRank === null ? unranked : `rank ${item.priorityRank}`;
  return { item, kind: 'pick', reason: `first ready item that waits on nothing (${standing})` };
}
