import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { isPickable, whyFamilyHolds, whyNotPickable } from '../rules/picking.ts';
import { arrangePage, type ListPage } from '../views/arrange.ts';
import { filterItems } from '../views/filter.ts';
import type { ListOptions } from '../views/lists.ts';

export interface PickablePage extends ListPage {
  /** The ready items that the actor cannot pick, each with the first reason. */
  notPickable: { item: Item; reason: string }[];
}

/** What an actor could claim now, in the order in which `claim --next` tries it. */
export function listPickable(board: Board, actor: string, options: ListOptions, now: Date): PickablePage {
  refuseIfHalted(board.config.control);
  const items = filterItems(board, { now, ...options });
  const pickable = items.filter((item) => isPickable(board, item, actor, now));
  const ready = items.filter(({ status }) => status === 'ready');
  const notPickable = sortItems(ready, pickOrder).flatMap((item) => {
    const reason = whyNotPickable(board, item, actor, now) ?? whyFamilyHolds(board, item, now);
    return reason ? { item, reason } : [];
  });
  return { ...arrangePage<Item>(board, pickable, pickOrder, options), notPickable };
}
