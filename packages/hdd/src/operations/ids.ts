import { type Board, KanbanError } from '@yurtle-kanban/board';
import { type Context, cleanList, refuseTakenId } from '@yurtle-kanban/board/operations';
import { distinct, type Mention, mentionOf } from '../study/mentions.ts';
import { isPlainId } from '../study/plain-id.ts';
import { wrongType } from '../study/study.ts';
import type { ResearchType } from '../study/vocabulary.ts';

export interface Link extends Mention {
  type: ResearchType;
}

/** Resolves the IDs that a new item links to. One that is not on the board yet is allowed. */
export function linksTo(board: Board, type: ResearchType, ids: string | readonly string[] = []): Link[] {
  const links = cleanList([ids].flat()).map((typed) => {
    const { id, item } = mentionOf(board, type, typed);
    const found = item ?? board.find(typed);
    if (found && found.type !== type) throw wrongType(found, type);
    return { type, id: requirePlainId(id), item };
  });
  return distinct(links);
}

/** An ID that the user chose. Unlike other items' IDs, it needs no number: `M-recall` and `H-DRAFT` will do. */
export function requireFreeId(context: Context, given: string): string {
  const id = requirePlainId(given.trim().normalize('NFC'));
  refuseTakenId(context, id);
  return id;
}

function requirePlainId(id: string): string {
  if (isPlainId(id)) return id;
  throw new KanbanError('invalid_input', `Not an ID: ${id}`, {
    hint: 'An ID holds letters, digits, dots, dashes and underscores, such as M-001 or H7.1.',
  });
}
