import { BOARD, ID, NAME, objectWith, optional, orNull } from '@yurtle-kanban/board/catalogue';
import { forecast as forecastOf } from '@yurtle-kanban/board/forecast';
import { defineView } from '../catalogue/entry.ts';

export const forecast = defineView({
  description: 'Say by when the open work is likely done, from the pace of the last 12 weeks',
  examples: ['forecast', 'forecast EPIC-001', 'forecast --milestone v2'],
  params: {
    id: optional(ID, 'One item with its children, instead of the board', { argument: true, conflicts: ['milestone'] }),
    milestone: optional(NAME, 'The items of one milestone'),
    board: BOARD,
  },
  output: objectWith({ open: 'integer', done_by: 'array', at_risk: 'array', reason: orNull('string') }),
  answer({ store, board }, input) {
    const isWhole = input.id === undefined && input.milestone === undefined;
    const name = input.board ?? (isWhole ? store.currentBoardName(board) : undefined);
    return forecastOf(board, { ...input, board: name }, store.now());
  },
});
