import { type Comment, readBody, replaceComment } from '@yurtle-kanban/yurtle';
import { EXPECTED_HASH, type InputOf, ITEM, optional, required, TEXT, wholeNumber } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { sameName } from '../items/fields.ts';
import { cleanText } from './clean.ts';
import { editFile, requireUnchanged } from './edit.ts';
import { currentNumber, pinned } from './numbered.ts';
import type { Actor, Change, Context } from './operation.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  number: required(wholeNumber(), 'Which comment, counting from 1', { argument: true }),
  was: optional(TEXT, 'What the comment said. It is found by that if it has moved, and refused if it has changed', {
    withheld: { cli: 'A command reads the comment and writes it in one go' },
  }),
  expectedHash: EXPECTED_HASH,
};

export const editComment = defineWrite({
  description: 'Change the text of a comment. Its author and time stay',
  examples: ['comment edit FEAT-001 1 "The contrast is fine now"'],
  params: { ...params, text: required(TEXT, 'The new text', { argument: true, fileFlag: '--body-file' }) },
  route: 'PUT /api/items/:id/comments/:number',
  countsAsShown: true,
  plan: (context, given) => planEdit(context, given, cleanText(given.text)),
});

export const deleteComment = defineWrite({
  description: "Delete a comment. Git's history keeps it",
  examples: ['comment delete FEAT-001 1'],
  params,
  countsAsShown: true,
  plan: (context, given) => planEdit(context, given, null),
});

export function isByAnother({ author }: Comment, actor: Actor): boolean {
  return author !== '' && !sameName(author, actor.name);
}

function planEdit({ board, actor }: Context, given: InputOf<typeof params>, content: string | null): Change {
  const item = requireUnchanged(board.requireWritable(given.id), given.expectedHash);
  const { comments } = readBody(board.readText(item));
  const texts = comments.map((each) => each.content);
  const number = currentNumber(texts, given.number, given.was, `Comment ${given.number} of ${item.id}`);
  const comment = comments[number - 1];
  if (!comment) {
    const listed = comments.map((each, index) => `${index + 1}. ${each.author}: ${each.content.split('\n')[0]}`);
    throw new KanbanError('not_found', `${item.id} has no comment ${number}`, { hint: listed.join('\n') || undefined });
  }
  const isAnothers = isByAnother(comment, actor);
  const whose = `Comment ${number} of ${item.id} is by ${comment.author}`;
  if (isAnothers && actor.isAgent)
    throw new KanbanError('refused', whose, { hint: 'An agent changes only its own. Add a comment instead.' });
  const files = editFile(board, item, (text) => replaceComment(text, number - 1, content));
  return {
    files,
    message: `${content === null ? 'Delete' : 'Edit'} comment ${number} of ${item.id}`,
    summary: `${content === null ? 'Deleted' : 'Edited'} comment ${number} of ${item.id}`,
    itemId: item.id,
    events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
    pinnedInput: pinned(given, comment.content),
    warnings: isAnothers ? [whose] : [],
  };
}
