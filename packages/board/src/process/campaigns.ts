import type { Board } from '../board.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { type Order, pickOrder, sortItems } from '../items/order.ts';
import { priorityScore } from '../items/priority.ts';
import { followsQueue } from '../items/queue.ts';
import { CAMPAIGN_TYPES, isCampaign } from '../items/types.ts';
import { ancestorsOf, childrenOf } from '../structure/family.ts';
import { namersOf } from '../structure/namers.ts';

export type CampaignType = (typeof CAMPAIGN_TYPES)[number];

/** An epic or a voyage, with the items that belong to it. */
export interface Campaign {
  item: Item;
  members: Item[];
  done: number;
}

/** Its children, archived ones too. An item that is no epic also has those whose `related` names it, as `epic add` writes. */
export function campaignOf(board: Board, id: string): Campaign {
  const item = board.require(id);
  const naming = new Set(
    [...namersOf(board, 'parent', item), ...namersOf(board, 'related', item)].map((each) => each.item),
  );
  const above = ancestorsOf(board, item);
  const added = isCampaign(item) ? [] : [...naming].filter((each) => each !== item && !above.includes(each));
  const all = [...new Set([...childrenOf(board, item), ...added])];
  // Those that only the epic names come last, in its order.
  const usual: Order = (child) => (naming.has(child) ? [0, -priorityScore(child.priority), child.id] : [1]);
  const members = sortItems(all, followsQueue(board) ? pickOrder : usual);
  return { item, members, done: members.filter(({ status }) => status === 'done').length };
}

/** The theme decides whether a campaign is an epic or a voyage. */
export function campaignHome({ boards }: Config): { settings: BoardConfig; type: CampaignType } {
  const byFamily: Record<string, CampaignType> = { software: 'epic', nautical: 'voyage' };
  for (const settings of boards) {
    const type = CAMPAIGN_TYPES.find((each) => each in settings.theme.types) ?? byFamily[settings.theme.family];
    if (type) return { settings, type };
  }
  throw new KanbanError('refused', `The ${boards[0].theme.name} theme has no epics or voyages`, {
    hint: 'Add a board that has them: yurtle-kanban board-add dev --preset software --path dev/',
  });
}
