import type { Board } from '../board.ts';
import { columnLabel, columnOf } from '../columns/find.ts';
import { type ItemDetails, itemDetails } from '../items/details.ts';
import type { Item } from '../items/item.ts';
import { type ItemJson, itemJson } from '../items/json.ts';
import { type Status, statusName } from '../items/status.ts';
import { describeDependency, unmetDependencies } from '../rules/dependencies.ts';
import { movesOf } from '../rules/transitions.ts';

/** An item, and where it stands on its board. */
export interface ItemView extends ItemDetails {
  /** The theme's name for its status, or the ID of its extra column. */
  readonly statusLabel: string;
  readonly nextStatuses: readonly Status[];
  readonly nextStatusLabels: readonly string[];
  /** The IDs of the columns that it may move to, and the words that `move` takes for them. */
  readonly nextColumns: readonly string[];
  readonly nextColumnLabels: readonly string[];
  /** Its unmet dependencies, each with the reason. */
  readonly waitingOn: readonly string[];
}

export interface ItemViewJson extends ItemJson {
  next_statuses: readonly Status[];
  next_status_labels: readonly string[];
  next_columns: readonly string[];
  criteria: { number: number; text: string; checked: boolean }[];
}

export function itemView(board: Board, item: Item): ItemView {
  const settings = board.settingsOf(item);
  const column = columnOf(settings, item);
  const { columns, statuses: next } = movesOf(board, item);
  return {
    ...itemDetails(board, item),
    statusLabel: columnLabel(column, settings.theme),
    nextStatuses: next,
    nextStatusLabels: next.map((status) => statusName(status, settings.theme)),
    nextColumns: columns.map(({ id }) => id),
    nextColumnLabels: columns.map((each) => columnLabel(each, settings.theme)),
    waitingOn: item.finished
      ? []
      : unmetDependencies(board, item).map((dependency) => describeDependency(board, dependency)),
  };
}

export function itemViewJson(item: ItemView): ItemViewJson {
  return {
    ...itemJson(item),
    next_statuses: item.nextStatuses,
    next_status_labels: item.nextStatusLabels,
    next_columns: item.nextColumns,
    criteria: item.criteria.map(({ number, text, checked }) => ({ number, text, checked })),
  };
}
