import { setField } from '@yurtle-kanban/yurtle';
import { COUNT, type InputOf, ITEM, optional, required, TEXT } from '../catalogue/index.ts';
import { itemEvent } from '../events.ts';
import { editFile } from './edit.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  rank: required(COUNT, 'A whole number from 1 up. Other items keep their ranks', { argument: true }),
  summary: optional(TEXT, 'Why it is worth doing', { flag: '-s, --summary <text>' }),
};

export type RankInput = InputOf<typeof params>;

export const rankItem = defineWrite({
  description: 'Set the place of an item in the queue, where 1 is the top',
  examples: ['rank FEAT-004 1 --summary "Most requested"'],
  params,
  route: 'POST /api/items/:id/rank',
  plan({ board }, { id, rank, summary }) {
    const item = board.requireWritable(id);
    const files = editFile(board, item, (text) => {
      const ranked = setField(text, 'priority_rank', rank);
      return summary ? setField(ranked, 'value_summary', { quoted: summary }) : ranked;
    });
    return {
      files,
      message: `Rank ${item.id} as #${rank}`,
      summary: `Ranked ${item.id} as #${rank}`,
      itemId: item.id,
      events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
    };
  },
});
