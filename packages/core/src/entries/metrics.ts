import { anyOf, BOARD, COUNT, ID, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import type { BoardMetrics, ItemMetrics } from '@yurtle-kanban/board/process';
import { defineView } from '../catalogue/entry.ts';
import { measureBoard, measureFlow, measureItem } from '../process/metrics.ts';

export const metrics = defineView({
  description: 'Show cycle times, throughput and ageing work, or the times of one item',
  examples: ['metrics', 'metrics FEAT-001'],
  params: {
    id: optional(ID, 'One item, instead of the board', { argument: true }),
    board: BOARD,
    weeks: optional(COUNT, 'Weeks of throughput (default: 12)'),
  },
  output: anyOf(
    objectWith({ total_items: 'integer', throughput: 'array', ageing: 'array' }),
    objectWith({ item_id: 'string', transitions: 'integer', time_in_status: 'object' }),
  ),
  answer: ({ store, board }, { id, board: name, weeks = 12 }): Promise<BoardMetrics | ItemMetrics> =>
    id === undefined ? measureBoard(store, board, name, weeks) : measureItem(store, board, id),
});

export const flow = defineView({
  description: 'Give the series behind the flow charts: items in each status by day, and cycle times',
  withheld: { cli: 'It is the data of a chart. `metrics` sums it up' },
  params: { board: BOARD, days: optional(COUNT, 'How far back (default: 90)') },
  output: objectWith({ days: 'array', cycle_times: 'array' }),
  answer: ({ store, board }, { board: name, days = 90 }) => measureFlow(store, board, name, days),
  json: ({ days, cycleTimes }) => ({ days, cycle_times: cycleTimes }),
});
