import { appendComment } from '@yurtle-kanban/yurtle';
import { type InputOf, ITEM, LINE, optional, required, TEXT } from '../catalogue/index.ts';
import { itemEvent } from '../events.ts';
import { cleanText } from './clean.ts';
import { editFile } from './edit.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  text: required(TEXT, 'What to say, in Markdown', { argument: true, flag: '--body <text>', fileFlag: '--body-file' }),
  author: optional(LINE, 'Who says it, instead of the actor', { flag: '-a, --author <name>' }),
};

export type CommentInput = InputOf<typeof params>;

export const addComment = defineWrite({
  description: 'Add a comment to an item',
  examples: ['comment FEAT-001 "The contrast is too low"'],
  params,
  route: 'POST /api/items/:id/comments',
  plan({ board, actor, now }, given) {
    const item = board.requireWritable(given.id);
    const comment = {
      author: given.author?.trim() ?? actor.name,
      at: now,
      content: cleanText(given.text),
      withOffset: true,
    };
    return {
      files: editFile(board, item, (text) => appendComment(text, comment)),
      message: `Add comment to ${item.id}`,
      summary: `Added comment to ${item.id}`,
      itemId: item.id,
      events: [itemEvent('item.commented', item)],
    };
  },
});
