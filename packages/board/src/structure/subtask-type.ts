import type { Board } from '../board.ts';
import type { Item } from '../items/item.ts';
import { isCampaign } from '../items/types.ts';

/** A task where the theme has them. Else the item's own type, or for an epic the theme's main one. */
export function subtaskType(board: Board, item: Pick<Item, 'type' | 'board'>): string {
  const types = Object.keys(board.settingsOf(item).theme.types);
  if (types.includes('task')) return 'task';
  if (!isCampaign(item)) return item.type;
  return types.find((type) => !isCampaign({ type })) ?? 'task';
}
