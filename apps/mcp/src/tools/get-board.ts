import { type Order, paginate, scanOrder, shownOrder, unknownChoice } from '@yurtle-kanban/board';
import { ANY_TEXT, arrayOf, ITEM_SCHEMA, objectWith, optional, orNull } from '@yurtle-kanban/board/catalogue';
import { type BoardView, type ColumnView, KanbanError } from '@yurtle-kanban/core';
import { itemRows, pageOptions } from '../answers.ts';
import { CURSOR, itemPageInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

const columnOutput = objectWith({
  id: 'string',
  wip_limit: orNull('number'),
  items: arrayOf(ITEM_SCHEMA),
  count: 'number',
  cursor: orNull('string'),
});

export const getBoard = defineTool({
  name: 'kanban_get_board',
  title: 'Show the board',
  description:
    "The columns with their WIP limits, true counts and first items. To read on in a column, pass its id as `column` with that column's `cursor`.",
  effect: 'reads',
  entry: 'board',
  spellings: CURSOR,
  unlisted: (key) => key !== 'board',
  own: { column: optional(ANY_TEXT, 'Only this column'), ...itemPageInput },
  output: objectWith({ board: objectWith({ name: 'string', columns: arrayOf(columnOutput), total_items: 'number' }) }),
  async run({ service }, { column, full, limit: rows, after: cursor, all: _, ...filter }) {
    const { limit, after } = pageOptions({ limit: rows, after: cursor });
    if (after && !column) throw new KanbanError('invalid_input', 'A cursor belongs to one column: give `column` too');
    const { answer, board } = await service.run('board', filter);
    const view = answer[0] as BoardView;
    const placeOf = scanOrder(board.config);
    const order: Order = shownOrder(board, ({ path }) => placeOf(path));
    const shown = column ? [columnNamed(view.columns, column)] : view.columns;
    const share = rowsPerColumn(shown, limit);
    const columns = shown.map(({ id, name, status, extra, wipLimit, items }) => {
      const page = paginate(items, order, { limit: share, after });
      return {
        id,
        name,
        ...(extra && { status }),
        wip_limit: wipLimit,
        items: itemRows(board, page.items, full),
        count: page.total,
        cursor: page.cursor,
      };
    });
    return { board: { id: view.id, name: view.name, columns, total_items: view.totalItems } };
  },
});

function columnNamed(columns: readonly ColumnView[], name: string): ColumnView {
  const column = columns.find(({ id }) => id === name) ?? columns.find(({ status }) => status === name);
  if (column) return column;
  throw unknownChoice(
    'column',
    name,
    columns.map(({ id }) => id),
  );
}

/** Short columns leave their share of the limit to the long ones. */
function rowsPerColumn(columns: readonly ColumnView[], limit: number): number {
  const rowsAt = (share: number): number => columns.reduce((sum, { items }) => sum + Math.min(items.length, share), 0);
  let share = limit;
  while (share > 1 && rowsAt(share) > limit) share--;
  return share;
}
