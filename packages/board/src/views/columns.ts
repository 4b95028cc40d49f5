import type { Board } from '../board.ts';
import { boardNamed, boardTitle } from '../config/boards.ts';
import type { Column, Theme } from '../config/model.ts';
import { groupBy } from '../group-by.ts';
import type { Item } from '../items/item.ts';
import { LAST, type Order, pickOrder, sortItems } from '../items/order.ts';
import { STATUSES, type Status, statusName } from '../items/status.ts';
import { titleCase } from '../items/types.ts';
import { exceededLimits, type WipUse } from '../rules/wip.ts';
import { parseTime } from '../time.ts';
import { filterItems, type ItemFilter } from './filter.ts';

export interface BoardView {
  /** `main` for a single board, else its name. */
  id: string;
  name: string;
  theme: string;
  columns: ColumnView[];
  totalItems: number;
}

export interface ColumnView extends Column {
  /** In scan order. */
  items: Item[];
  /** The theme has no such column. It is shown so that no item is hidden. */
  added: boolean;
  /** Judged on all of the column's items, whatever the filter. */
  exceeded: WipUse[];
}

/** One configured board, the default one unless `filter.board` names another. */
export function boardView(board: Board, filter: ItemFilter = {}): BoardView {
  const settings = boardNamed(board.config, filter.board);
  const all = byStatus(board.itemsOn(settings));
  const isFiltered = Object.entries(filter).some(([key, value]) => key !== 'board' && value !== undefined);
  const shown = isFiltered ? byStatus(filterItems(board, { ...filter, board: settings.name })) : all;
  const homeless = STATUSES.filter(
    (status) => shown.has(status) && !settings.columns.some((column) => column.status === status),
  );
  const columns = [...settings.columns, ...homeless.map((status) => addedColumn(status, settings.theme))].map(
    (column, index, list) => {
      const holdsItems = list.findIndex(({ status }) => status === column.status) === index;
      const itemsIn = (groups: Map<Status | null, Item[]>): Item[] => (holdsItems && groups.get(column.status)) || [];
      return {
        ...column,
        items: itemsIn(shown),
        added: index >= settings.columns.length,
        exceeded: exceededLimits(column, itemsIn(all)),
      };
    },
  );
  return {
    id: board.config.multiBoard ? settings.name : 'main',
    name: boardTitle(settings),
    theme: settings.theme.name,
    columns,
    totalItems: columns.reduce((sum, { items }) => sum + items.length, 0),
  };
}

/** The cards to show when a column is cut: the latest of finished work, and otherwise those to be picked first. */
export function leadingCards({ items, status, closed }: ColumnView, limit: number): Item[] {
  const latestFirst: Order = (item) => [-(parseTime(item.updated) ?? -LAST), item.path];
  return sortItems(items, status === 'done' || closed ? latestFirst : pickOrder, limit);
}

function addedColumn(status: Status, theme: Theme): Column {
  const order = Math.max(0, ...theme.columns.map((column) => column.order)) + 1;
  return {
    id: status,
    name: titleCase(statusName(status, theme)),
    order,
    status,
    closed: false,
    wipLimit: null,
    typeLimits: null,
  };
}

function byStatus(items: readonly Item[]): Map<Status | null, Item[]> {
  return groupBy(items, (item) => item.status);
}
