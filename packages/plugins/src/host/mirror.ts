// Writes that record what has happened in another tool, which no command of a user may make.
import { itemEvent, KanbanError } from '@yurtle-kanban/board';
import { checkInput, LINK, optional, TEXT } from '@yurtle-kanban/board/catalogue';
import { type Change, type Context, editFile, planTransition } from '@yurtle-kanban/board/operations';
import { appendComment, replaceComment } from '@yurtle-kanban/yurtle';
import type { CommentChange, Ending } from '../api/services.ts';

const ENDING = { resolution: optional(TEXT, 'How it ended'), closedBy: optional(LINK, 'What closed it') };

export async function planFinish(context: Context, id: string, ending: Ending): Promise<Change> {
  const { resolution, closedBy } = checkInput(ENDING, ending);
  const item = context.board.requireWritable(id);
  const move = await planTransition(context, {
    item,
    to: 'done',
    resolution,
    skip: { legality: true, wip: true },
    details: closedBy ? [['closedBy', { iri: closedBy }]] : [],
  });
  return { ...move, message: `Move ${item.id} to done`, summary: `Moved ${item.id} to done`, itemId: item.id };
}

export function planComments({ board }: Context, id: string, changes: readonly CommentChange[]): Change {
  const item = board.requireWritable(id);
  const fault = changes.map(({ text }) => text !== null && TEXT.fault(text)).find(Boolean);
  if (fault) throw new KanbanError('invalid_input', `A comment's text ${fault.complaint}`);
  // From the last to the first, so that a deletion moves none that is still to come.
  const edits = changes.filter((change) => 'number' in change).sort((a, b) => b.number - a.number);
  const added = changes.filter((change) => 'author' in change);
  const files = editFile(board, item, (original) =>
    added.reduce(
      (edited, { author, at, text }) =>
        appendComment(edited, { author, at: new Date(at), content: text, withOffset: true }),
      edits.reduce((edited, { number, text }) => replaceComment(edited, number - 1, text), original),
    ),
  );
  const events = files.length > 0 ? [itemEvent(added.length > 0 ? 'item.commented' : 'item.updated', item)] : [];
  const what = `the comments of ${item.id}`;
  return { files, events, message: `Change ${what}`, summary: `Changed ${what}`, itemId: item.id };
}
