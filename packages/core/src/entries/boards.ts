import {
  type Board,
  type BoardView,
  boardView,
  type ItemFilter,
  itemJson,
  itemsWithDetails,
  lifecycles,
  validateBoard,
} from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  arrayOf,
  BOARD,
  COUNT,
  FILTERS,
  FLAG,
  objectWith,
  optional,
  wholeNumber,
} from '@yurtle-kanban/board/catalogue';
import { type Call, defineView } from '../catalogue/entry.ts';

const COLUMNS_SCHEMA = objectWith({ id: 'string', name: 'string', columns: 'array', total_items: 'integer' });

export const board = defineView({
  description: 'Draw the board',
  examples: ['board', 'board research --limit 20', 'board --campaign EPIC-001'],
  route: 'GET /api/board',
  params: {
    ...FILTERS,
    board: { ...FILTERS.board, description: BOARD.description, argument: 'name' },
    all: optional(FLAG, 'Every board'),
    limit: optional(COUNT, 'Cards in each column (default: 8; all in JSON)'),
    cards: optional(
      wholeNumber(0),
      'Only so many in each column: those to pick first, and the latest of finished work',
      {
        withheld: { cli: '`--limit` sets it when the board is drawn' },
      },
    ),
  },
  output: objectWith({ 'board?': COLUMNS_SCHEMA, 'boards?': arrayOf(COLUMNS_SCHEMA) }),
  answer(call, { all, limit: _, cards, ...filter }) {
    const names = all ? call.board.config.boards.map(({ name }) => name) : [filter.board];
    return names.map((name) => columnsOf(call, { ...filter, board: name }, cards));
  },
  json(views, source, { all, limit }) {
    const each = views.map((view) => boardJson(source, view, limit));
    return all ? { boards: each } : { board: each[0] };
  },
});

export const stats = defineView({
  description: 'Count the items in each column',
  examples: ['stats', 'stats --tag ui --json'],
  params: FILTERS,
  output: objectWith({ board: 'string', by_status: 'object', total: 'integer' }),
  answer: (call, filter) => columnsOf(call, filter, 0),
  json: (view) => ({
    board: view.id,
    by_status: Object.fromEntries(view.columns.map(({ id, count }) => [id, count])),
    total: view.totalItems,
  }),
});

export const boards = defineView({
  description: "List the project's boards",
  examples: ['boards --json'],
  params: {},
  output: objectWith({ boards: 'array', multi_board: 'boolean' }),
  answer: (call) => call.board.config.boards,
  json: (all, { config: { multiBoard, defaultBoard } }) => ({
    boards: all.map(({ name, theme, path, declaredWipLimits }) => ({
      name,
      preset: theme.name,
      path,
      default: !multiBoard || name === defaultBoard,
      ...(multiBoard && { wip_limits: declaredWipLimits }),
    })),
    multi_board: multiBoard,
  }),
});

export const states = defineView({
  description: 'Show the statuses and the legal moves between them',
  examples: ['states --type feature'],
  route: 'GET /api/states',
  params: {
    board: FILTERS.board,
    type: optional(ANY_TEXT, 'For items of this type, whose workflow may differ', { flag: '-t, --type <type>' }),
  },
  output: arrayOf(objectWith({ board: 'string', theme: 'string', states: 'array' })),
  answer: (call, input) => lifecycles(call.board.config, input),
});

export const validate = defineView({
  description: 'Check item files, IDs, dependencies and settings',
  examples: ['validate', 'validate --fix'],
  params: {},
  output: objectWith({ valid: 'boolean', items_checked: 'integer', issues: 'array', warnings: 'array' }),
  read: (store) => store.readLocal(),
  answer: (call) => validateBoard(call.board),
});

/** Of the board that the filter names, else of the one that holds the opened folder, else of the default. */
function columnsOf(
  { store, board }: Call & { board: Board },
  filter: ItemFilter,
  cards: number | undefined,
): BoardView {
  return boardView(
    board,
    { now: store.now(), ...filter, board: filter.board ?? store.currentBoardName(board) },
    { cards },
  );
}

function boardJson(source: Board, view: BoardView, limit: number | undefined): object {
  const columns = view.columns.map(({ id, name, status, wipLimit, typeLimits, exceeded, items, count }) => ({
    id,
    name,
    status,
    wip_limit: wipLimit,
    ...(typeLimits && { type_wip_limits: typeLimits }),
    wip_exceeded: exceeded.length > 0,
    count,
    items: itemsWithDetails(source, items.slice(0, limit)).map(itemJson),
  }));
  return { id: view.id, name: view.name, columns, total_items: view.totalItems };
}
