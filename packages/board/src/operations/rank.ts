import { setField } from '@yurtle-kanban/yurtle';
import * as z from 'zod/mini';
import { itemEvent } from '../events.ts';
import { editFile } from './edit.ts';
import { filledText } from './input.ts';
import { defineOperation } from './operation.ts';

const input = z.strictObject({
  id: filledText,
  /** 1 is the top. Other items keep their ranks, so ties are allowed. */
  rank: z.int().check(z.minimum(1)),
  /** Why the item is worth doing. */
  summary: z.optional(filledText),
});

export type RankInput = z.infer<typeof input>;

export const rankItem = defineOperation({
  input,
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
