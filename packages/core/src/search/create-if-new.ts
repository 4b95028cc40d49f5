import { nativeStatus, requireType } from '@yurtle-kanban/board';
import { type Change, type CreateInput, createItem, type Operation } from '@yurtle-kanban/board/operations';
import type { BoardStore } from '@yurtle-kanban/store';
import { likelyDuplicates } from './duplicates.ts';
import type { IfNewOutcome } from './types.ts';

const SURELY_THE_SAME = 80;

/** The check is part of the plan, so of two writers that race with one title, the second sees the first one's item. */
export function createIfNew(store: BoardStore, threshold = SURELY_THE_SAME): Operation<CreateInput, IfNewOutcome> {
  return {
    input: createItem.input,
    async plan(context, input): Promise<Change<IfNewOutcome>> {
      const { board } = context;
      requireType(input.type, board.config);
      const [existing] = await likelyDuplicates(store, board, input, threshold);
      if (!existing) return { ...(await createItem.plan(context, input)), data: { created: true } };
      const { item, score } = existing;
      const summary = `Already exists as ${item.id}: ${item.title} (${nativeStatus(board, item)}, ${score}% alike)`;
      return { files: [], message: summary, summary, itemId: item.id, data: { created: false, score } };
    },
  };
}
