import type { Board } from '@yurtle-kanban/board';
import { type Campaign, campaignOf } from '@yurtle-kanban/board/process';
import { type ResearchLinks, researchItems, researchLinks } from '@yurtle-kanban/hdd';
import type { BoardStore } from '@yurtle-kanban/store';
import { loadStudy } from '../research/study.ts';

export interface CampaignView extends Campaign {
  /** The links of each member that is a research item. */
  research: ({ id: string } & ResearchLinks)[];
}

export async function loadCampaign(store: BoardStore, board: Board, id: string): Promise<CampaignView> {
  const campaign = campaignOf(board, id);
  const [study, inResearch] = [await loadStudy(store, board), new Set(researchItems(board))];
  const research = campaign.members
    .filter((item) => inResearch.has(item))
    .map((item) => ({ id: item.id, ...researchLinks(study, item) }));
  return { ...campaign, research };
}
