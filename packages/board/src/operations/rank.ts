import { removeField, setField } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { COUNT, ID, type InputOf, ITEM, once, optional, TEXT } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import type { Item } from '../items/item.ts';
import { ownSpot, writeSpot } from '../items/place.ts';
import { type Placing, placeBeside } from '../structure/placing.ts';
import { editFile } from './edit.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  rank: optional(COUNT, 'A whole number from 1 up. Other items keep their ranks', {
    argument: true,
    conflicts: ['before', 'after'],
  }),
  before: optional(once(ID), 'Put it right before this item', { conflicts: ['after'] }),
  after: optional(once(ID), 'Put it right after this item'),
  summary: optional(TEXT, 'Why it is worth doing', { flag: '-s, --summary <text>' }),
};

export type RankInput = InputOf<typeof params>;

export const rankItem = defineWrite({
  description: 'Set the place of an item in the queue, where 1 is the top',
  examples: ['rank FEAT-004 --before FEAT-001', 'rank FEAT-004 1 --summary "Most requested"'],
  params,
  route: 'POST /api/items/:id/rank',
  plan({ board }, given) {
    const item = board.requireWritable(given.id);
    const { placings, place } = placingsFor(board, item, given);
    const { summary } = given;
    const edits = placings.map((placing) => ({
      item: placing.item,
      files: editFile(board, placing.item, (text) => {
        const ranked = writePlacing(text, placing);
        return summary && placing.item === item ? setField(ranked, 'value_summary', { quoted: summary }) : ranked;
      }),
    }));
    return {
      files: edits.flatMap(({ files }) => files),
      message: `Rank ${item.id} ${place}`,
      summary: `Ranked ${item.id} ${place}`,
      itemId: item.id,
      events: edits.filter(({ files }) => files.length > 0).map((edit) => itemEvent('item.updated', edit.item)),
    };
  },
});

function placingsFor(board: Board, item: Item, given: RankInput): { placings: Placing[]; place: string } {
  const { rank, before, after } = given;
  const otherId = before ?? after;
  if (rank !== undefined) {
    return { placings: [{ item, rank, ...(item.rankPlace && { spot: ownSpot(item) }) }], place: `as #${rank}` };
  }
  if (otherId === undefined) throw new KanbanError('usage', 'Give a rank, --before ID or --after ID');
  const [side, other] = [before === undefined ? 'after' : 'before', board.requireWritable(otherId)] as const;
  if (other === item) throw new KanbanError('invalid_input', `${item.id} cannot be put ${side} itself`);
  return { placings: placeBeside(board, item, side, other), place: `${side} ${other.id}` };
}

function writePlacing(text: string, { rank, spot }: Placing): string {
  const ranked = rank === null ? removeField(text, 'priority_rank') : setField(text, 'priority_rank', rank);
  return spot ? setField(ranked, 'rank_place', writeSpot(spot)) : ranked;
}
