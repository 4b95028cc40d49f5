import type { Board } from '../board.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { sortItems } from '../items/order.ts';
import { priorityScore } from '../items/priority.ts';

export const CAMPAIGN_TYPES = ['epic', 'voyage'] as const;

export type CampaignType = (typeof CAMPAIGN_TYPES)[number];

/** An epic or a voyage, with the items that belong to it. */
export interface Campaign {
  item: Item;
  members: Item[];
  done: number;
}

/** Members name the campaign in their `related`, or are named in its own. Archived ones still count. */
export function campaignOf(board: Board, id: string): Campaign {
  const item = board.require(id);
  const key = idKey(item.id);
  const children = board.items
    .concat(board.archived)
    .filter(({ related }) => related.some((other) => idKey(other) === key));
  const named = item.related.flatMap((other) => board.find(other) ?? board.findArchived(other) ?? []);
  const members = [
    ...new Set([...sortItems(children, (child) => [-priorityScore(child.priority), child.id]), ...named]),
  ].filter((member) => member !== item);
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
