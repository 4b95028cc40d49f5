import { appendComment } from '@yurtle-kanban/yurtle';
import * as z from 'zod/mini';
import { itemEvent } from '../events.ts';
import { editFile } from './edit.ts';
import { cleanText, filledText, oneLine } from './input.ts';
import { defineOperation } from './operation.ts';

const input = z.strictObject({
  id: filledText,
  text: filledText,
  /** The actor, unless this names someone else. */
  author: z.optional(oneLine),
});

export type CommentInput = z.infer<typeof input>;

export const addComment = defineOperation({
  input,
  plan({ board, actor, now }, given) {
    const item = board.requireWritable(given.id);
    const comment = { author: given.author?.trim() ?? actor.name, at: now, content: cleanText(given.text) };
    return {
      files: editFile(board, item, (text) => appendComment(text, comment)),
      message: `Add comment to ${item.id}`,
      summary: `Added comment to ${item.id}`,
      itemId: item.id,
      events: [itemEvent('item.commented', item)],
    };
  },
});
