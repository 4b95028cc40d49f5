import { type Order, paginate, scanOrder, unknownChoice } from '@yurtle-kanban/board';
import { type ColumnView, KanbanError } from '@yurtle-kanban/core';
import * as z from 'zod/mini';
import { itemRows, pageOptions } from '../answers.ts';
import { item, itemPageInput, optionalText } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';

const columnOutput = z.looseObject({
  id: z.string(),
  wip_limit: z.nullable(z.number()),
  items: z.array(item),
  count: z.number(),
  cursor: z.nullable(z.string()),
});

export const getBoard = defineTool({
  name: 'kanban_get_board',
  title: 'Show the board',
  description:
    "Get an overview: the columns with their WIP limits, true counts and first items. To read on in a column, pass its id as `column` with that column's `cursor`.",
  effect: 'reads',
  input: { board: optionalText, column: option(z.string(), 'Only this column'), ...itemPageInput },
  output: { board: z.looseObject({ name: z.string(), columns: z.array(columnOutput), total_items: z.number() }) },
  async run(service, { board, column, full, ...paging }) {
    const { limit, after } = pageOptions(paging);
    if (after && !column) throw new KanbanError('invalid_input', 'A cursor belongs to one column: give `column` too');
    const view = await service.getBoard({ board });
    const placeOf = scanOrder((await service.lastLoaded()).config);
    const order: Order = ({ path }) => placeOf(path);
    const shown = column ? [columnNamed(view.columns, column)] : view.columns;
    const share = rowsPerColumn(shown, limit);
    const columns = shown.map(async ({ id, name, wipLimit, items }) => {
      const page = paginate(items, order, { limit: share, after });
      const rows = await itemRows(service, page.items, full);
      return { id, name, wip_limit: wipLimit, items: rows, count: page.total, cursor: page.cursor };
    });
    return {
      board: { id: view.id, name: view.name, columns: await Promise.all(columns), total_items: view.totalItems },
    };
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
