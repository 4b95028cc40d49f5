import type { Board } from '../board.ts';
import { holdsFinished, mainColumn } from '../columns/find.ts';
import { boardNamed, boardTitle } from '../config/boards.ts';
import type { Column } from '../config/model.ts';
import { groupBy } from '../group-by.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { latestOrder, type Order, pickOrder, type Sortable, sortItems } from '../items/order.ts';
import { inQueueOrder } from '../items/queue.ts';
import { STATUSES } from '../items/status.ts';
import { countByType, exceededLimits, type WipUse } from '../rules/wip.ts';
import { filterHandles, type ItemFilter } from './filter.ts';

export interface BoardView {
  /** `main` for a single board, else its name. */
  id: string;
  name: string;
  theme: string;
  columns: ColumnView[];
  totalItems: number;
}

export interface ColumnView extends Column {
  /** All of them in scan order or that of the queue, or the leading ones if `cards` was given. */
  items: Item[];
  /** How many items it holds, whatever `cards` leaves out. */
  count: number;
  countByType: Record<string, number>;
  /** The theme has no such column. It is shown so that no item is hidden. */
  added: boolean;
  /** Judged on all of the column's items, whatever the filter. */
  exceeded: WipUse[];
}

export interface BoardViewOptions {
  /** Give each column at most this many items: the latest of finished work, and otherwise those to be picked first. */
  cards?: number | undefined;
}

/** One configured board, the default one unless `filter.board` names another. */
export function boardView(board: Board, filter: ItemFilter = {}, { cards }: BoardViewOptions = {}): BoardView {
  const settings = boardNamed(board.config, filter.board);
  const isFiltered = Object.entries(filter).some(
    ([key, value]) => !['board', 'now'].includes(key) && value !== undefined,
  );
  const sample = cards === undefined && !isFiltered ? undefined : board.contents.sample?.(Math.max(cards ?? 1, 1));
  const all = byColumn(
    sample ? [...sample.keys()].filter((each) => each.board === settings.name) : board.handlesOn(settings),
  );
  const weightOf = (handle: ItemHandle): number => sample?.get(handle) ?? 1;
  const shown = isFiltered ? byColumn(filterHandles(board, { ...filter, board: settings.name })) : all;
  const homeless = STATUSES.filter(
    (status) =>
      shown.get(status)?.some((each) => each.status === status) &&
      !settings.columns.some((column) => column.status === status),
  );
  const columns = [...settings.columns, ...homeless.map((status) => mainColumn(settings, status))].map(
    (column, index): ColumnView => {
      const heldIn = (groups: typeof all): ItemHandle[] =>
        groups.get(column.id)?.filter(({ status }) => status === column.status) ?? [];
      const held = heldIn(shown);
      const byType = countByType(held, isFiltered ? () => 1 : weightOf);
      return {
        ...column,
        items: itemsOf(
          cards === undefined ? inQueueOrder(board, held) : sortItems(cards > 0 ? held : [], cardOrder(column), cards),
        ),
        count: Object.values(byType).reduce((sum, count) => sum + count, 0),
        countByType: byType,
        added: index >= settings.columns.length,
        exceeded: exceededLimits(column, isFiltered ? countByType(heldIn(all), weightOf) : byType),
      };
    },
  );
  return {
    id: board.config.multiBoard ? settings.name : 'main',
    name: boardTitle(settings),
    theme: settings.theme.name,
    columns,
    totalItems: columns.reduce((sum, { count }) => sum + count, 0),
  };
}

function cardOrder(column: Column): Order<Sortable> {
  return holdsFinished(column) ? latestOrder : pickOrder;
}

function byColumn(handles: readonly ItemHandle[]): Map<string, ItemHandle[]> {
  return groupBy(handles, ({ column }) => column);
}
