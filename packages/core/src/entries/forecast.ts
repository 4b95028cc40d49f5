import { BOARD, FLAG, ID, NAME, objectWith, optional, orNull } from '@yurtle-kanban/board/catalogue';
import { forecast as forecastOf, timeline as timelineOf } from '@yurtle-kanban/board/forecast';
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

export const timeline = defineView({
  description: 'List the epics and milestones with their progress, due dates and forecasts',
  examples: ['timeline', 'timeline --all'],
  params: { all: optional(FLAG, 'The finished ones too'), board: BOARD },
  output: objectWith({ today: 'string', rows: 'array', reason: orNull('string') }),
  answer: ({ store, board }, input) =>
    timelineOf(board, { ...input, board: input.board ?? store.currentBoardName(board) }, store.now()),
});
